//! Turns a [`Note`] into Typst, Markdown or HTML through Tera templates, and into Word through `docx`.
//!
//! `outline` numbers and gathers, a [`Markup`] writes text and maths for one format, and `variables` hands the
//! result to the templates, which own the look of the page.

mod columns;
pub mod docx;
mod fields;
mod glyphs;
mod html;
mod lines;
mod markdown;
mod markup;
mod outline;
mod summary;
mod templates;
mod typst;
mod variables;
mod width;

use std::sync::OnceLock;

use tera::Tera;

use self::variables::Reader;
use crate::note::{Block, Image, ImageFormat};
pub use glyphs::{code_of, missing_glyphs};
use markup::Markup;
pub use outline::Outline;

/// In a comment on the first line of every note, whatever its template.
const SIGNATURE: &str = "Généré par meca : modifiez le fichier .meca, pas celui-ci.";

/// Room for a note, to spare growing it.
const BYTES_PER_BLOCK: usize = 400;
/// HTML also holds its font and its figures, and MathML is wordy.
const BYTES_PER_HTML_BLOCK: usize = 1200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Typst,
    Markdown,
    Html,
}

impl Format {
    const ALL: [Self; 3] = [Self::Typst, Self::Markdown, Self::Html];

    /// Markup that shows `text` as it is, on one line.
    pub fn escape(self, text: &str) -> String {
        let mut escaped = String::new();
        self.markup().text(&mut escaped, text);
        escaped
    }

    fn markup(self) -> &'static dyn Markup {
        match self {
            Self::Typst => &typst::Typst,
            Self::Markdown => &markdown::Markdown,
            Self::Html => &html::Html(None),
        }
    }
}

/// A template of the user's that replaces the embedded one of the same name.
pub struct TemplateOverride {
    /// Relative to the templates folder, with `/` separators.
    pub name: String,
    pub text: String,
}

/// A template that does not parse or render. The message is French.
#[derive(Debug)]
pub struct TemplateError(pub String);

/// A file that the Typst and Markdown notes link to.
#[derive(Clone)]
pub struct Asset {
    /// Relative to the note's folder, with `/` separators: `<stem>.figures/<name>.svg`.
    pub path: String,
    pub bytes: Vec<u8>,
}

/// Built once and shared by all the specs of a run, across threads.
pub struct Renderer {
    engines: [OnceLock<Tera>; Format::ALL.len()],
    readers: [Reader; Format::ALL.len()],
}

impl Renderer {
    /// Parses the overrides at once, so that a faulty one is reported before any note is written.
    pub fn new(overrides: Vec<TemplateOverride>) -> Result<Self, TemplateError> {
        templates::check_names(&overrides)?;
        let mut engines = [const { OnceLock::new() }; Format::ALL.len()];
        let mut readers = [Reader::default(); Format::ALL.len()];
        for format in Format::ALL {
            let own = || overrides.iter().filter(|template| templates::serves(&template.name, format));
            if own().next().is_some() {
                engines[format as usize] = templates::engine(format, &overrides)?.into();
                let has_own_first_page = own().any(|template| template.name.starts_with("note."));
                let ignores = |variable| has_own_first_page && own().all(|template| !template.text.contains(variable));
                readers[format as usize] = Reader {
                    is_the_users: true,
                    ignores_settings: ignores(variables::SETTINGS),
                    ignores_summary: ignores(variables::GROUPS),
                };
            }
        }
        Ok(Self { engines, readers })
    }

    /// The note in UTF-8. `stem` is its file name without the extension.
    pub fn render(&self, outline: &Outline, stem: &str, format: Format) -> Result<Vec<u8>, TemplateError> {
        let html = html::Html(Some(outline));
        let markup = if format == Format::Html { &html } else { format.markup() };
        let variables = variables::of(outline, stem, markup, self.readers[format as usize]);
        let mut text = Vec::with_capacity(match format {
            Format::Html => html::MATHS_FONT.len() + BYTES_PER_HTML_BLOCK * outline.note.blocks.len(),
            _ => BYTES_PER_BLOCK * outline.note.blocks.len(),
        });
        templates::render(self.engine(format)?, format, &variables, &mut text)?;
        let (at, signature) = format.markup().signature(&text, SIGNATURE);
        text.splice(at..at, signature.into_bytes());
        Ok(text)
    }

    fn engine(&self, format: Format) -> Result<&Tera, TemplateError> {
        let slot = &self.engines[format as usize];
        match slot.get() {
            Some(engine) => Ok(engine),
            None => templates::engine(format, &[]).map(|engine| slot.get_or_init(|| engine)),
        }
    }
}

pub fn assets(outline: &Outline, stem: &str) -> Vec<Asset> {
    let note = outline.note;
    let figures = note.blocks.iter().zip(&outline.places).filter_map(|(block, place)| match block {
        Block::Figure(figure) => Some((place.anchor.as_str(), &figure.image)),
        _ => None,
    });
    let logo = note.front.logo.iter().map(|image| (outline::LOGO, image));
    logo.chain(figures)
        .map(|(name, image)| Asset { path: asset_path(stem, name, image), bytes: bytes(image) })
        .collect()
}

fn asset_path(stem: &str, name: &str, image: &Image) -> String {
    let extension = match image.format {
        ImageFormat::Drawing | ImageFormat::Svg => "svg",
        ImageFormat::Png => "png",
        ImageFormat::Jpeg => "jpg",
    };
    format!("{stem}.figures/{name}.{extension}")
}

/// A drawing's labels hold the author's names, which Typst's fonts may lack.
fn bytes(image: &Image) -> Vec<u8> {
    match str::from_utf8(image.bytes()) {
        Ok(drawing) if image.format == ImageFormat::Drawing && !glyphs::are_all_known(drawing) => {
            drawing.split('\n').map(glyphs::printable).collect::<Vec<_>>().join("\n").into_bytes()
        }
        _ => image.bytes().to_vec(),
    }
}

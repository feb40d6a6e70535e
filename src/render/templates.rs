//! The Tera instance of each format: embedded templates, the user's overrides and escaping.

use std::borrow::Cow;
use std::io::{self, Write};

use tera::{Context, ErrorKind, Kwargs, State, Tera, Value};

use super::{Format, TemplateError, TemplateOverride, html, typst};
use crate::spelling;

macro_rules! embed {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../templates/", $name)))),*] };
}

const EMBEDDED: [(&str, &str); 8] =
    embed!("note.typ", "corps.typ", "style.typ", "note.md", "corps.md", "note.html", "corps.html", "style.css");

/// In a comment of each style sheet, after what the other templates cannot do without.
const END_OF_ESSENTIALS: &str = "Fin des définitions dont les gabarits ont besoin";

pub fn serves(name: &str, format: Format) -> bool {
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    matches!((format, extension), (Format::Typst, "typ") | (Format::Markdown, "md") | (Format::Html, "html" | "css"))
}

/// Overrides that replace nothing would silently have no effect.
pub fn check_names(overrides: &[TemplateOverride]) -> Result<(), TemplateError> {
    let names = EMBEDDED.map(|(name, _)| name);
    if overrides.is_empty() || overrides.iter().any(|template| names.contains(&template.name.as_str())) {
        return Ok(());
    }
    let names = spelling::enumerate(names, "ou");
    Err(TemplateError(format!("aucun fichier du dossier de gabarits ne porte le nom d'un gabarit : {names}")))
}

pub fn engine(format: Format, overrides: &[TemplateOverride]) -> Result<Tera, TemplateError> {
    let mut tera = Tera::new();
    tera.autoescape_on([""]);
    tera.set_escape_fn(match format {
        Format::Typst => |text, out| escape(Format::Typst, text, out),
        Format::Markdown => |text, out| escape(Format::Markdown, text, out),
        Format::Html => |text, out| escape(Format::Html, text, out),
    });
    if format == Format::Typst {
        tera.register_filter("chaine", |text: &str, _: Kwargs, _: &State| {
            let mut literal = String::new();
            typst::string(&mut literal, text);
            Value::safe_string(&literal)
        });
    }
    if format == Format::Html {
        tera.global_context().insert_value("police", Value::safe_string(html::MATHS_FONT));
    }
    // The embedded style sheets hold no tag. As values, they spare Tera a fifth of its reading.
    let mut embedded: Vec<_> = EMBEDDED.into_iter().filter(|(name, _)| serves(name, format)).collect();
    for (_, text) in embedded.iter_mut().filter(|(name, _)| name.starts_with("style.")) {
        tera.global_context().insert_value("_style", Value::safe_string(text));
        let essentials = text.split_inclusive('\n').take_while(|line| !line.contains(END_OF_ESSENTIALS));
        tera.global_context().insert_value("_essentiel", Value::safe_string(&essentials.collect::<String>()));
        *text = "{{ _style }}";
    }
    let own = Vec::from_iter(
        overrides.iter().filter(|it| serves(&it.name, format)).map(|it| (it.name.as_str(), completed(it))),
    );
    tera.add_raw_templates(embedded.into_iter().chain(own.iter().map(|(name, text)| (*name, text.as_ref()))))?;
    Ok(tera)
}

/// A style sheet from an earlier release lacks what today's other templates use, and is given it first.
fn completed(TemplateOverride { name, text }: &TemplateOverride) -> Cow<'_, str> {
    let is_incomplete = matches!(name.as_str(), "style.typ" | "style.css") && !text.contains(END_OF_ESSENTIALS);
    if is_incomplete { format!("{{{{ _essentiel }}}}{text}").into() } else { text.into() }
}

pub fn render(engine: &Tera, format: Format, variables: &Context, out: &mut Vec<u8>) -> Result<(), TemplateError> {
    let name = match format {
        Format::Typst => "note.typ",
        Format::Markdown => "note.md",
        Format::Html => "note.html",
    };
    Ok(engine.render_to(name, variables, out)?)
}

fn escape(format: Format, text: &str, out: &mut dyn Write) -> io::Result<()> {
    let mut escaped = String::with_capacity(text.len());
    format.markup().text(&mut escaped, text);
    out.write_all(escaped.as_bytes())
}

impl From<tera::Error> for TemplateError {
    fn from(error: tera::Error) -> Self {
        Self(match error.kind() {
            ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report) => {
                let (name, line) = (report.filename(), report.span().start_line);
                format!("le gabarit {name} est incorrect à la ligne {line} ; Tera indique : {}", report.message())
            }
            _ => format!("un gabarit est incorrect ; Tera indique : {error}"),
        })
    }
}

//! The note as paragraphs and tables. `matter` orders the pages, and `blocks` writes the working.

mod blocks;
mod drawing;
mod first_page;
mod formulas;
mod listing;
mod matter;
mod summary;
mod table;
mod text;

use foldhash::HashMap;

use super::picture::{Picture, Size};
use super::reference::{Draft, ReferenceDoc, Style};
use crate::note::{Block, Image};
use crate::parallel;
use crate::render::Outline;
use crate::source::Problem;

const TWIPS_PER_POINT: f32 = 20.0;
const TWIPS_PER_MM: f32 = 1440.0 / 25.4;
/// The digits of Cambria and Arial are that much wider than those of the font whose widths we know.
const FONT_WIDTH: f32 = 1.12;
/// LibreOffice sets all maths in 12 points of a narrow font, and hides what passes the edge of a cell.
const LEAST_MATHS_EM: f32 = 11.0 * TWIPS_PER_POINT;
/// Left under the tallest figure, for its caption.
const CAPTION_MM: f32 = 30.0;
const LOGO: Size = Size { width: 45.0, height: 20.0 };

pub struct Body {
    pub xml: String,
    pub numbered_lists: usize,
}

pub fn write<'a>(outline: &'a Outline, reference: &'a ReferenceDoc, draft: &mut Draft<'a>) -> Result<Body, Problem> {
    let mut writer = Writer {
        outline,
        reference,
        draft,
        pictures: pictures(outline, reference)?,
        out: String::new(),
        last_id: 0,
        numbered_lists: 0,
    };
    writer.note();
    Ok(Body { xml: writer.out, numbered_lists: writer.numbered_lists })
}

/// The index of a figure's block, or `None` for the logo.
type PictureKey = Option<usize>;

fn pictures(outline: &Outline, reference: &ReferenceDoc) -> Result<HashMap<PictureKey, Picture>, Problem> {
    let mm = |twips: u32| twips as f32 / TWIPS_PER_MM;
    let page = Size { width: mm(reference.page.width), height: mm(reference.page.height) - CAPTION_MM };
    let figures = outline.note.blocks.iter().enumerate().filter_map(|(index, block)| match block {
        Block::Figure(figure) => Some((Some(index), &figure.image, page)),
        _ => None,
    });
    let logo = outline.note.front.logo.iter().map(|image| (None, image, LOGO));
    let wanted: Vec<(PictureKey, &Image, Size)> = logo.chain(figures).collect();
    let made = parallel::map(&wanted, |(key, image, frame)| {
        Picture::new(image, *frame).map(|picture| (*key, picture)).ok_or_else(|| {
            let name = key.map_or("du logo".to_owned(), |index| format!("de la {}", outline.citation(index)));
            Problem::new(
                format!("l'image {name} est illisible pour Word"),
                "exportez-la de nouveau en SVG, PNG ou JPEG",
            )
        })
    });
    made.into_iter().collect()
}

struct Writer<'a, 'd> {
    outline: &'a Outline<'a>,
    reference: &'a ReferenceDoc,
    draft: &'d mut Draft<'a>,
    pictures: HashMap<PictureKey, Picture>,
    out: String,
    /// Of a bookmark or a drawing.
    last_id: u32,
    numbered_lists: usize,
}

impl<'a> Writer<'a, '_> {
    fn id_of(&self, style: Style) -> &'a str {
        &self.reference.styles.of(style).id
    }

    fn new_id(&mut self) -> u32 {
        self.last_id += 1;
        while self.reference.taken_ids.contains(&self.last_id) {
            self.last_id += 1;
        }
        self.last_id
    }

    /// The width of the text, in twips: twentieths of a point, as are all lengths here.
    fn page_width(&self) -> u32 {
        self.reference.page.width
    }

    /// The em in which `render::width` counts, for text in this style.
    fn em(&self, style: Style) -> f32 {
        self.reference.styles.of(style).points * TWIPS_PER_POINT * FONT_WIDTH
    }

    fn maths_em(&self, style: Style) -> f32 {
        self.em(style).max(LEAST_MATHS_EM)
    }
}

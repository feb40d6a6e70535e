//! Headings, sentences, tables and figures, as every part of the shaft's working writes them.

use super::study::{Case, Study};
use crate::eval::{Evaluator, ScopeId, Worksheet, assemble};
use crate::figures::kit::Label;
use crate::figures::shaft::{Part, Scene};
use crate::math::{Math, Symbol, number};
use crate::note::{Block, Column, DataRow, Figure, Heading, Image, Rich, RowMark};
use crate::units::{Quantity, Unit};

/// Abscissas are data more often than results, and must tell close stations apart.
const ABSCISSA_DIGITS: usize = 5;
/// The least that a figure takes, which bounds the work of drawing it before it is done.
const BYTES_PER_PART: usize = 16;

pub type Cells = (Column, Vec<Rich>);

/// A sentence in which `$name$` is a symbol. It must hold no text of the author's but names.
pub fn sentence(text: &str) -> Rich {
    let pieces = text.split('$').enumerate().filter(|(_, piece)| !piece.is_empty());
    pieces.fold(
        Rich::default(),
        |rich, (index, piece)| if index % 2 == 0 { rich.text(piece) } else { rich.math(Math::name(piece)) },
    )
}

pub fn paragraph(text: &str) -> Block {
    Block::Paragraph(sentence(text))
}

pub fn words<T: Into<Rich>>(title: &str, cells: impl IntoIterator<Item = T>) -> Cells {
    (Column { title: title.into(), unit: Math::EMPTY, numeric: false }, cells.into_iter().map(Into::into).collect())
}

/// The title of a diagram: what it shows, its symbol and its unit.
pub fn legend(description: &str, symbol: &str, unit: &str) -> Label {
    Label::from(description).text(" ").symbol(&Symbol::from_name(symbol)).text(&format!(" ({unit})"))
}

/// Highlights the row `chosen` of `count`.
pub fn highlighting(count: usize, chosen: Option<usize>) -> Vec<RowMark> {
    (0..count).map(|row| if Some(row) == chosen { RowMark::Highlighted } else { RowMark::Plain }).collect()
}

pub fn bind(evaluator: &mut Evaluator, sheet: &Worksheet, name: &str, value: f64, unit: &'static str) {
    sheet.bind(evaluator, name, Quantity::si(value, unit));
}

impl Case {
    pub fn title(&self, evaluator: &Evaluator, block: ScopeId) -> String {
        match evaluator.title_of(block) {
            "" => format!("Cas « {} »", self.name),
            title => format!("Cas « {} » : {title}", self.name),
        }
    }

    /// To end a caption or a description with.
    pub fn mention(&self) -> String {
        if self.block.is_some() { format!(", cas « {} »", self.name) } else { String::new() }
    }
}

impl Study {
    pub fn anchor(&self, word: &str, case: Option<&Case>) -> String {
        match case.filter(|case| case.block.is_some()) {
            Some(case) => format!("{}.{}.{word}", self.path, case.name),
            None => format!("{}.{word}", self.path),
        }
    }

    pub fn heading(&self, text: impl Into<String>, case: Option<&Case>) -> Block {
        let text = text.into();
        Block::Heading(Heading { level: 1, anchor: self.anchor(&text, case), text })
    }

    pub fn figure(
        &self,
        word: &str,
        caption: &str,
        case: Option<&Case>,
        draw: impl FnOnce(&Scene) -> Image + Send + 'static,
    ) -> Block {
        let scene = self.scene(case);
        let image = Image::deferred(BYTES_PER_PART * scene.parts.len(), move || draw(&scene));
        Block::Figure(Figure { anchor: self.anchor(word, case), caption: self.caption(caption, case), image })
    }

    pub fn table(
        &self,
        word: &str,
        caption: &str,
        case: Option<&Case>,
        columns: Vec<Cells>,
        chosen: Option<usize>,
    ) -> Block {
        let marks = highlighting(columns.first().map_or(0, |(_, cells)| cells.len()), chosen);
        Block::Table(assemble(self.anchor(word, case), self.caption(caption, case), columns, marks))
    }

    fn caption(&self, caption: &str, case: Option<&Case>) -> String {
        format!("{caption}{}", case.map(Case::mention).unwrap_or_default())
    }

    /// A column of values in SI units, shown in `unit`.
    pub fn numbers(&self, symbol: &str, unit: &'static str, values: impl IntoIterator<Item = f64>) -> Cells {
        let digits = if symbol.starts_with('x') { self.digits.max(ABSCISSA_DIGITS) } else { self.digits };
        let factor = Quantity::si(1.0, unit).shown_value();
        let cells = values.into_iter().map(|value| number::math(value * factor, digits).into()).collect();
        (Column { title: Math::name(symbol).into(), unit: Unit::of(unit).math(), numeric: true }, cells)
    }

    /// The same, unless every value is zero.
    pub fn numbers_if_any(
        &self,
        symbol: &str,
        unit: &'static str,
        values: impl IntoIterator<Item = f64>,
    ) -> Option<Cells> {
        let values: Vec<f64> = values.into_iter().collect();
        values.iter().any(|value| *value != 0.0).then(|| self.numbers(symbol, unit, values))
    }

    /// The column that names the case behind each value, if the shaft has several. No case governs a zero.
    pub fn case_column<'a>(&self, cases: impl IntoIterator<Item = (&'a Case, f64)>) -> Option<Cells> {
        let name = |(case, value): (&'a Case, f64)| if value == 0.0 { "–" } else { case.name.as_str() };
        (self.cases.len() > 1).then(|| words("Cas", cases.into_iter().map(name)))
    }

    pub fn datum(&self, description: &str, symbol: &str, value: f64, unit: &'static str) -> DataRow {
        DataRow {
            description: description.to_owned(),
            symbol: Math::name(symbol),
            value: Quantity::si(value, unit).math(self.digits),
            unit: Unit::of(unit).math(),
            is_default: false,
        }
    }

    pub fn abscissa(&self, x: f64) -> Math {
        Quantity::si(x, "mm").math(self.digits.max(ABSCISSA_DIGITS))
    }

    /// With the parts of one case, or of all.
    fn scene(&self, case: Option<&Case>) -> Scene {
        let acts = |only: Option<usize>| only.zip(case).is_none_or(|(only, case)| only == case.index);
        let parts = self.model.parts.iter().filter(|part| acts(part.case));
        let parts = parts.map(|part| Part { name: part.name.clone(), x: part.x, kind: part.kind }).collect();
        Scene { layout: self.layout().clone(), parts, digits: self.digits }
    }
}

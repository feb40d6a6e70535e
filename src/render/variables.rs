//! The variables that templates see. They are a public contract, described in `docs/manuel/gabarits.md`.
//!
//! Plain strings are escaped by Tera when printed; what is already markup is marked safe.

use std::cell::Cell;

use compact_str::CompactString;
use tera::{Context, Value};

use super::columns::{CELL_ROOM, Fit, Slot};
use super::fields::{Fields, fields, list};
use super::lines::{self, Formula, MOST_LINES_KEPT_TOGETHER, ROOM};
use super::markup::{Markup, Target, plain};
use super::outline::{Gathered, LOGO, Outline, introduces};
use crate::math::{Math, number};
use crate::note::{
    Block, Check, DataRow, Equation, Image, Inline, Note, RemarkKind, Rich, Row, RowMark, Standing, Table,
};
use crate::spelling::capitalised;

/// Widths in ems of the columns that the embedded templates fix.
const SYMBOL_ROOM: f32 = 7.0;
const LISTED_SYMBOL_ROOM: f32 = 5.0;
const VALUE_ROOM: f32 = 14.0;

/// The variable that lists what `--set` changed.
pub const SETTINGS: &str = "remplacements";

/// The templates that the variables are for.
#[derive(Clone, Copy, Default)]
pub struct Reader {
    /// The user's templates may read what the embedded ones do not.
    pub is_the_users: bool,
    /// The title then tells them, since any first page prints it.
    pub ignores_settings: bool,
}

pub fn of(outline: &Outline, stem: &str, markup: &dyn Markup, reader: Reader) -> Context {
    let writer = Writer { note: outline.note, outline, stem, markup, reader, spare: Cell::default() };
    let mut context = Context::new();
    for (name, value) in writer.front_matter().0.into_iter().chain(writer.content().0) {
        context.insert_value(name, value);
    }
    context
}

struct Writer<'a> {
    note: &'a Note,
    outline: &'a Outline<'a>,
    stem: &'a str,
    markup: &'a dyn Markup,
    reader: Reader,
    /// A buffer that each piece of markup uses in turn.
    spare: Cell<String>,
}

impl Writer<'_> {
    fn front_matter(&self) -> Fields {
        let front = &self.note.front;
        let revisions = front.history.iter().map(|revision| {
            Value::from(fields! {
                indice: revision.index.trim(),
                date: revision.date.trim(),
                auteur: revision.author.trim(),
                objet: revision.subject.trim(),
            })
        });
        let title = if self.reader.ignores_settings { front.title_with_settings() } else { front.title.clone() };
        fields! {
            titre: title.trim(),
            remplacements: list(front.settings.iter().map(|setting| setting.trim().into())),
            projet: front.project.trim(),
            auteur: front.author.trim(),
            verificateur: front.checker.trim(),
            indice: front.revision.trim(),
            date: front.date.trim(),
            societe: front.company.trim(),
            reference: front.reference.trim(),
            logo: front.logo.as_ref().map(|logo| self.image(logo, LOGO)),
            revisions: list(revisions),
            longue: self.outline.is_long,
        }
    }

    fn content(&self) -> Fields {
        let blocks: Vec<Value> = (0..self.note.blocks.len()).map(|index| self.block(index)).collect();
        let only = |wanted: fn(&Block) -> bool| {
            list(
                self.note.blocks.iter().zip(&blocks).filter(|(block, _)| wanted(block)).map(|(_, value)| value.clone()),
            )
        };
        fields! {
            titres: only(|block| matches!(block, Block::Heading(_))),
            verifications: only(|block| matches!(block, Block::Check(_))),
            echecs: only(|block| matches!(block, Block::Check(check) if !check.holds)),
            verdict: match self.note.standing() {
                Standing::Passed => "satisfait",
                Standing::Reserved => "reserves",
                Standing::Failed => "echec",
            },
            reserves: self.reservations(false),
            reserves_admises: self.reservations(true),
            avertissements: list(self.note.reservations.iter().filter(|it| !it.is_omission).map(|it| match &it.reason {
                Some(reason) => format!("{} (admis : {reason})", it.text.trim()).into(),
                None => it.text.trim().into(),
            })),
            omissions: self.gathered(RemarkKind::NotChecked),
            hypotheses: self.gathered(RemarkKind::Assumption),
            sources: self.gathered(RemarkKind::Source),
            symboles: self.notations(),
            blocs: blocks,
        }
    }

    fn reservations(&self, accepted: bool) -> Value {
        list(self.note.reservations.iter().filter(|it| it.reason.is_some() == accepted).map(|it| {
            let (text, reason) = (capitalised(it.text.trim()), it.reason.as_deref().unwrap_or_default());
            Value::from(fields! { cle: it.key.as_str(), texte: text, raison: reason })
        }))
    }

    fn gathered(&self, kind: RemarkKind) -> Value {
        let section = |index: &usize| {
            let Block::Heading(heading) = &self.note.blocks[*index] else { return None };
            let mut link = String::new();
            self.reference(&mut link, *index, &heading.text);
            Some(Value::safe_string(&link))
        };
        list(self.outline.gather(kind).into_iter().map(|Gathered { text, sections }| {
            Value::from(fields! { texte: self.rich(text, ROOM), renvois: list(sections.iter().filter_map(section)) })
        }))
    }

    fn notations(&self) -> Value {
        list(self.outline.notations.iter().map(|notation| {
            Value::from(fields! {
                symbole: self.inline(notation.symbol, LISTED_SYMBOL_ROOM),
                description: self.rich(&notation.description, VALUE_ROOM),
                unite: self.inline(notation.unit, SYMBOL_ROOM),
            })
        }))
    }

    fn block(&self, index: usize) -> Value {
        let (block, place) = (&self.note.blocks[index], &self.outline.places[index]);
        let mut fields = match block {
            Block::Heading(heading) => fields! { genre: "titre", niveau: place.level, texte: heading.text.trim() },
            Block::Paragraph(text) => {
                let introduces = introduces(text, self.note.blocks.get(index + 1));
                fields! { genre: "paragraphe", texte: self.rich(text, ROOM), annonce: introduces }
            }
            Block::List { numbered, items } => {
                let items = list(items.iter().map(|item| self.rich(item, ROOM)));
                fields! { genre: "liste", numerotee: *numbered, lignes: items }
            }
            Block::Data(rows) => fields! { genre: "donnees", lignes: list(rows.iter().map(|row| self.data(row))) },
            Block::Equation(equation) => self.equation(equation),
            Block::Check(check) => self.check(check),
            Block::Table(table) => self.table(table),
            Block::Figure(figure) => {
                let image = self.image(&figure.image, &place.anchor);
                fields! { genre: "figure", legende: figure.caption.trim(), image: image }
            }
            Block::Remark(remark) => {
                fields! { genre: "remarque", nature: nature(remark.kind), texte: self.rich(&remark.text, ROOM) }
            }
        };
        if !place.anchor.is_empty() {
            fields.0.extend([
                ("ancre", Value::safe_string(&place.anchor)),
                ("numero", Value::safe_string(&place.number)),
                ("cite", self.outline.is_cited(block).into()),
            ]);
        }
        fields.into()
    }

    fn data(&self, row: &DataRow) -> Value {
        Value::from(fields! {
            description: row.description.trim(),
            symbole: self.inline(&row.symbol, SYMBOL_ROOM),
            valeur: self.inline(&row.value, VALUE_ROOM),
            par_defaut: row.is_default,
        })
    }

    fn equation(&self, equation: &Equation) -> Fields {
        let formula = Formula::new(&equation.members, equation.result_unit.is_some());
        fields! {
            genre: "equation",
            description: self.rich(&equation.description, ROOM),
            formule: self.display(&formula),
            secable: formula.line_count() > MOST_LINES_KEPT_TOGETHER,
        }
    }

    fn check(&self, check: &Check) -> Fields {
        let joined = lines::on_one_row(check, ROOM);
        let lines = joined.as_ref().map_or(check.lines.as_slice(), std::slice::from_ref);
        let formulas: Vec<Formula> = lines.chunks(1).map(|line| Formula::new(line, false)).collect();
        fields! {
            genre: "verification",
            libelle: check.label.trim(),
            element: check.element.trim(),
            formules: list(formulas.iter().map(|formula| self.display(formula))),
            secable: formulas.iter().map(Formula::line_count).sum::<usize>() > MOST_LINES_KEPT_TOGETHER,
            condition: self.inline(&check.summary, VALUE_ROOM),
            satisfaite: check.holds,
            taux: check.utilisation.filter(|ratio| ratio.is_finite()).map(number::percentage).unwrap_or_default(),
        }
    }

    fn table(&self, table: &Table) -> Fields {
        let fit = if self.markup.is_paged() { Fit::to_page(table) } else { Fit::whole(table) };
        let parts = fit.parts.iter().map(|slots| {
            let columns = slots.iter().map(|slot| {
                let column = &table.columns[slot.column];
                Value::from(fields! {
                    titre: self.rich(&column.title, CELL_ROOM),
                    unite: self.inline(&column.unit, CELL_ROOM),
                    numerique: column.numeric,
                    largeur: slot.share,
                })
            });
            Value::from(
                fields! { colonnes: list(columns), lignes: list(table.rows.iter().map(|row| self.row(row, slots))) },
            )
        });
        fields! { genre: "tableau", legende: table.caption.trim(), serre: fit.dense, parties: list(parts) }
    }

    fn row(&self, row: &Row, slots: &[Slot]) -> Value {
        let cell =
            |slot: &Slot| row.cells.get(slot.column).map_or_else(|| "".into(), |cell| self.rich(cell, CELL_ROOM));
        let mark = match row.mark {
            RowMark::Plain => "",
            RowMark::Highlighted => "retenue",
            RowMark::Rejected => "rejetee",
        };
        Value::from(fields! { cellules: list(slots.iter().map(cell)), marque: mark })
    }

    fn image(&self, image: &Image, name: &str) -> Value {
        let inline = self.markup.inline_image(image).unwrap_or_default();
        let source = || self.markup.image_source(image, &super::asset_path(self.stem, name, image));
        let source = (inline.is_empty() || self.reader.is_the_users).then(source).unwrap_or_default();
        Value::from(fields! { source: Value::safe_string(&source), svg: Value::safe_string(inline) })
    }

    fn written(&self, write: impl FnOnce(&mut String)) -> Value {
        let mut out = self.spare.take();
        out.clear();
        write(&mut out);
        let value = Value::safe_string(out.trim());
        self.spare.set(out);
        value
    }

    fn display(&self, formula: &Formula) -> Value {
        self.written(|out| self.markup.display(out, formula))
    }

    fn inline(&self, math: &Math, room: f32) -> Value {
        self.written(|out| match plain(math) {
            Some(text) => self.markup.text(out, text.trim()),
            None => self.markup.inline(out, math, room),
        })
    }

    fn rich(&self, text: &Rich, room: f32) -> Value {
        self.written(|out| match text.0.as_slice() {
            [Inline::Text(text)] => self.markup.text(out, text),
            inlines => self.mark_up(out, inlines, room),
        })
    }

    /// Adjoining text is escaped in one piece, since two harmless halves can make a piece of syntax.
    fn mark_up(&self, out: &mut String, inlines: &[Inline], room: f32) {
        let mut pending = CompactString::default();
        for inline in inlines {
            if let Some(text) = self.as_text(inline) {
                pending.push_str(&text);
                continue;
            }
            if !pending.is_empty() {
                self.markup.text(out, &std::mem::take(&mut pending));
            }
            match inline {
                Inline::Strong(text) => {
                    let mut inner = String::new();
                    self.mark_up(&mut inner, &text.0, room);
                    self.markup.strong(out, &inner);
                }
                Inline::Math(math) => self.markup.inline(out, math, room),
                Inline::Reference { anchor, label } => {
                    self.outline.find(anchor).into_iter().for_each(|index| self.reference(out, index, label));
                }
                Inline::Text(_) => {}
            }
        }
        if !pending.is_empty() {
            self.markup.text(out, &pending);
        }
    }

    fn as_text(&self, inline: &Inline) -> Option<CompactString> {
        match inline {
            Inline::Text(text) => Some(text.into()),
            Inline::Math(math) => plain(math),
            Inline::Reference { anchor, label } => self.outline.find(anchor).is_none().then(|| label.into()),
            Inline::Strong(_) => None,
        }
    }

    fn reference(&self, out: &mut String, index: usize, label: &str) {
        let target = Target { anchor: &self.outline.places[index].anchor, citation: &self.outline.citation(index) };
        self.markup.reference(out, &target, label);
    }
}

fn nature(kind: RemarkKind) -> &'static str {
    match kind {
        RemarkKind::Assumption => "hypothese",
        RemarkKind::Source => "source",
        RemarkKind::Warning => "avertissement",
        RemarkKind::NotChecked => "omission",
    }
}

//! What comes before and after the working, in the order and the words of `templates/note.typ`.

use super::Writer;
use super::blocks::rate;
use super::listing::{Entry, Line, figures, mention, words};
use super::table::{Cell, Rank};
use super::text::{Align, Look, Paragraph, bookmark_of};
use crate::note::{Block, Check, RemarkKind, RowMark, Standing};
use crate::render::docx::reference::{Marks, Style};
use crate::render::outline::Gathered;
use crate::spelling::capitalised;

/// The cover names no more of the checks that fail.
const FAILURES_NAMED: usize = 12;
/// The style of each level of the contents, and the tab stop after its number.
const CONTENTS: [(Style, u32); 2] = [(Style::TOC1, 400), (Style::TOC2, 1000)];

impl<'a> Writer<'a, '_> {
    pub(super) fn note(&mut self) {
        let has_cover = self.outline.is_long && !self.reference.shows_title;
        if !self.reference.shows_title {
            if has_cover {
                self.cover()
            } else {
                self.head()
            }
            self.title_block();
        }
        self.settings();
        self.verdict();
        self.revisions();
        if has_cover {
            self.say(Paragraph { starts_page: true, ..Style::Gap.plain() }, "");
        }
        self.reservations();
        self.summary();
        if self.outline.is_long {
            self.contents();
            self.gathered("Hypothèses", RemarkKind::Assumption, self.dash());
        }
        self.blocks();
        if self.outline.is_long {
            let number = Some((self.reference.numbering.list(Marks::Brackets), 0));
            self.gathered("Bibliographie", RemarkKind::Source, Paragraph { number, ..Style::ListNumber.plain() });
            self.notations();
        }
        self.end_table();
    }

    fn cover(&mut self) {
        let (front, fifth) = (&self.outline.note.front, Some(self.reference.page.height / 5));
        self.beside_logo(|writer| writer.say(Style::Kicker.plain(), &front.company));
        self.say(Paragraph { space_before: fifth, align: Align::Centre, ..Style::Kicker.plain() }, "Note de calcul");
        self.say(Style::CoverTitle.plain(), &front.title);
        self.say(Paragraph { align: Align::Centre, ..Style::Subtitle.plain() }, &front.project);
        self.say(Paragraph { space_before: fifth, ..Style::Gap.plain() }, "");
    }

    fn head(&mut self) {
        let front = &self.outline.note.front;
        let kicker = match front.company.trim() {
            "" => "Note de calcul".to_owned(),
            company => format!("{company} – Note de calcul"),
        };
        self.beside_logo(|writer| {
            writer.say(Style::Kicker.plain(), &kicker);
            writer.say(Style::Title.plain(), &front.title);
        });
    }

    fn beside_logo(&mut self, paragraphs: impl FnOnce(&mut Self)) {
        if self.outline.note.front.logo.is_none() {
            return paragraphs(self);
        }
        let logo_width = (super::LOGO.width * super::TWIPS_PER_MM).ceil() as u32;
        let widths = [self.page_width() - logo_width, logo_width];
        self.table(Style::FormulaTable, &widths, |writer| {
            writer.row(Rank::Breakable, |writer| {
                writer.cell(Cell::centred(widths[0]), paragraphs);
                writer.cell(Cell::centred(widths[1]), |writer| {
                    let paragraph = Paragraph { align: Align::Right, ..Style::CellText.plain() };
                    writer.paragraph(paragraph, |writer| writer.drawing(None, "logo", "Logo"));
                });
            });
        });
    }

    fn title_block(&mut self) {
        let (front, widths) = (&self.outline.note.front, self.shares([30, 30, 12, 18]));
        let field = |writer: &mut Self, columns: &[u32], name: &str, value: &str| {
            writer.cell(Cell::across(columns), |writer| {
                writer.say(Style::FieldName.plain(), name);
                writer.say(Style::Formula.plain(), value);
            });
        };
        self.table(Style::TitleBlock, &widths, |writer| {
            writer.row(Rank::Whole, |writer| match front.reference.trim() {
                "" => field(writer, &widths, "Projet", &front.project),
                reference => {
                    field(writer, &widths[..2], "Projet", &front.project);
                    field(writer, &widths[2..], "Référence", reference);
                }
            });
            writer.row(Rank::Whole, |writer| {
                let values = [&front.author, &front.checker, &front.revision, &front.date];
                for ((name, value), width) in
                    ["Auteur", "Vérificateur", "Indice", "Date"].iter().zip(values).zip(widths)
                {
                    field(writer, &[width], name, value);
                }
            });
        });
        self.end_table();
    }

    fn notice(&mut self, lead: &str, text: &str) {
        self.paragraph(Style::Notice.plain(), |writer| {
            writer.text(Look::BOLD, lead);
            writer.text(Look::PLAIN, text);
        });
    }

    fn settings(&mut self) {
        let settings: Vec<&str> = self.outline.note.front.settings.iter().map(|setting| setting.trim()).collect();
        if !settings.is_empty() {
            let warning = "Cette note n'est pas celle du fichier tel qu'il est écrit.";
            let text = format!("{warning} Elle est calculée avec {}.", settings.join("\u{A0}; "));
            self.notice("Données remplacées. ", &text);
        }
    }

    /// Each with the index of its block.
    fn checks(&self) -> Vec<(usize, &'a Check)> {
        let blocks = self.outline.note.blocks.iter().enumerate();
        blocks
            .filter_map(|(index, block)| if let Block::Check(check) = block { Some((index, check)) } else { None })
            .collect()
    }

    fn verdict(&mut self) {
        let (note, checks) = (self.outline.note, self.checks());
        let failures: Vec<_> = checks.iter().filter(|(_, check)| !check.holds).collect();
        let (total, open) = (checks.len(), note.reservations.iter().filter(|it| it.reason.is_none()).count());
        let (style, sentence) = match note.standing() {
            Standing::Failed => (Style::VerdictFailed, failed(failures.len(), total)),
            Standing::Reserved => (Style::VerdictReserved, reserved(open, total)),
            Standing::Passed if total == 0 => (Style::Notice, "Cette note ne comporte aucune vérification.".to_owned()),
            Standing::Passed => (Style::VerdictPassed, passed(total, !note.reservations.is_empty())),
        };
        self.paragraph(style.plain(), |writer| writer.text(Look::BOLD, &sentence));
        if self.outline.is_long {
            for (index, check) in failures.iter().take(FAILURES_NAMED) {
                self.paragraph(self.dash(), |writer| {
                    writer.link(*index, |writer| writer.text(Look::PLAIN, &name(check)))
                });
            }
            if failures.len() > FAILURES_NAMED {
                self.say(self.dash(), &format!("et {} de plus, dans la synthèse", failures.len() - FAILURES_NAMED));
            }
        }
    }

    fn revisions(&mut self) {
        let history = self.outline.note.front.history.iter();
        let lines =
            history.map(|it| Line::from([&it.index, &it.date, &it.author, &it.subject].map(|it| Entry::Text(it))));
        let (lines, columns) = (Vec::from_iter(lines), ["Indice", "Date", "Auteur", "Objet de la révision"].map(words));
        if !lines.is_empty() {
            self.listing(Style::CellText, &columns, &self.shares([16, 26, 38, 90]), &lines);
        }
    }

    fn reservations(&mut self) {
        let reservations = &self.outline.note.reservations;
        if !reservations.is_empty() {
            self.say(Style::Intertitle.plain(), "Réserves");
        }
        for reservation in reservations.iter().filter(|it| it.reason.is_none()) {
            self.notice("Ouverte. ", &format!("{}.", capitalised(reservation.text.trim())));
        }
        for (text, reason) in reservations.iter().filter_map(|it| Some((&it.text, it.reason.as_ref()?))) {
            self.paragraph(Style::BodyText.plain(), |writer| {
                writer.text(Look::PLAIN, &format!("{}. ", capitalised(text.trim())));
                writer.text(Look::ITALIC, "Admise\u{A0}: ");
                writer.text(Look::PLAIN, reason);
            });
        }
    }

    /// It gives each check's section, since only Word will know its page.
    fn summary(&mut self) {
        let checks = self.checks();
        if checks.is_empty() {
            return;
        }
        let rates: Vec<String> = checks.iter().map(|(_, check)| rate(check).unwrap_or_default()).collect();
        let lines = checks.iter().zip(&rates).map(|((index, check), rate)| Line {
            entries: vec![
                Entry::Link(*index, name(check)),
                Entry::Math(&check.summary),
                Entry::Text(rate),
                Entry::Verdict(check.holds),
                Entry::Section(self.outline.places[*index].section),
            ],
            mark: if check.holds { RowMark::Plain } else { RowMark::Highlighted },
        });
        let lines = Vec::from_iter(lines);
        let rate = self.fitting(rates.iter().map(String::as_str).chain(["Taux"]));
        let verdict = self.fitting(checks.iter().map(|(_, check)| mention(check.holds)).chain(["Verdict"]));
        let sections = checks.iter().filter_map(|(index, _)| self.outline.places[*index].section);
        let citations: Vec<String> = sections.map(|section| self.outline.citation(section)).collect();
        let section = self.fitting(citations.iter().map(String::as_str).chain(["Voir"]));
        let rest = self.page_width() - rate - verdict - section;
        let columns = [words("Vérification"), words("Condition"), figures("Taux"), words("Verdict"), figures("Voir")];
        self.say(Style::Intertitle.plain(), "Synthèse des vérifications");
        self.listing(Style::CellText, &columns, &[rest * 3 / 5, rest * 2 / 5, rate, verdict, section], &lines);
    }

    /// The page numbers are left to Word, rather than guessed.
    fn contents(&mut self) {
        let blocks = self.outline.note.blocks.iter().zip(&self.outline.places).enumerate();
        let listed = blocks.filter_map(|(index, (block, place))| match block {
            Block::Heading(heading) => Some((index, heading, &place.number, *CONTENTS.get(place.level - 1)?)),
            _ => None,
        });
        let listed: Vec<_> = listed.collect();
        if !listed.is_empty() {
            self.say(Style::Intertitle.plain(), "Sommaire");
        }
        for (rank, (index, heading, number, (style, tab))) in listed.iter().enumerate() {
            self.paragraph(Paragraph { tabs: Some((*tab, self.page_width())), ..style.plain() }, |writer| {
                if rank == 0 {
                    writer.open_field(Look::PLAIN, &format!("TOC \\o \"1-{}\" \\h \\z", CONTENTS.len()));
                }
                writer.link(*index, |writer| {
                    writer.text(Look::PLAIN, number);
                    writer.tab();
                    writer.text(Look::PLAIN, heading.text.trim());
                    writer.tab();
                    writer.field(Look::PLAIN, &format!("PAGEREF {} \\h", bookmark_of(*index)), "");
                });
            });
        }
        if !listed.is_empty() {
            self.paragraph(Style::Gap.plain(), Self::close_field);
        }
    }

    fn gathered(&mut self, title: &str, kind: RemarkKind, item: Paragraph) {
        let remarks = self.outline.gather(kind);
        if !remarks.is_empty() {
            self.say(Style::Intertitle.plain(), title);
        }
        for Gathered { text, sections } in remarks {
            self.paragraph(item, |writer| {
                writer.rich(Look::PLAIN, text);
                for (rank, section) in sections.iter().enumerate() {
                    writer.text(Look::PLAIN, if rank == 0 { " (" } else { ", " });
                    writer.cite(Look::PLAIN, *section, "");
                }
                writer.text(Look::PLAIN, if sections.is_empty() { "" } else { ")" });
            });
        }
    }

    fn notations(&mut self) {
        let notations = self.outline.notations.iter();
        let lines = notations
            .map(|it| Line::from([Entry::Math(it.symbol), Entry::Rich(&it.description), Entry::Math(it.unit)]));
        let (lines, columns) = (Vec::from_iter(lines), ["Symbole", "Désignation", "Unité"].map(words));
        if !lines.is_empty() {
            self.say(Style::Intertitle.plain(), "Liste des symboles");
            self.listing(Style::DenseCellText, &columns, &self.shares([28, 118, 24]), &lines);
        }
    }
}

fn name(check: &Check) -> String {
    match check.element.trim() {
        "" => check.label.trim().to_owned(),
        element => format!("{} ({element})", check.label.trim()),
    }
}

fn failed(count: usize, total: usize) -> String {
    match count {
        1 => format!("✗ NON VÉRIFIÉ\u{A0}: 1 vérification sur {total} n'est pas satisfaite."),
        _ => format!("✗ NON VÉRIFIÉ\u{A0}: {count} vérifications sur {total} ne sont pas satisfaites."),
    }
}

fn reserved(open: usize, total: usize) -> String {
    let checks = if total > 0 { "les vérifications faites sont satisfaites, mais " } else { "" };
    let remain = if open > 1 { "réserves restent ouvertes" } else { "réserve reste ouverte" };
    format!("AVEC RÉSERVES\u{A0}: {checks}{open} {remain}.")
}

fn passed(total: usize, has_reservations: bool) -> String {
    let but = if has_reservations { ", hors les réserves admises" } else { "" };
    match total {
        1 => format!("✓ La vérification est satisfaite{but}."),
        _ => format!("✓ Les {total} vérifications sont satisfaites{but}."),
    }
}

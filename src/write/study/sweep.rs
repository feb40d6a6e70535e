//! `balayage`: a table, with each row's verdict.

use super::{Study, count, symbol};
use crate::math::Math;
use crate::note::{Block, Detail, Rich, RowMark};
use crate::run::study::{Examined, State, Sweep};
use crate::spelling::enumerate;
use crate::units::Quantity;
use crate::write::assemble;

/// How many failing stretches a sentence names.
const STRETCHES_NAMED: usize = 3;

impl Study<'_> {
    pub(super) fn sweep(&self, sweep: &Sweep) -> Vec<Block> {
        let Sweep { variable, columns, rows, shown, design, .. } = sweep;
        let lead = Rich::from(format!("Tout le calcul est refait pour {} valeurs de ", count(rows.len())));
        let mut lead = self.described(lead, variable).text(format!(".{}{}", self.choices(), self.outcome(sweep)));
        if shown.len() < rows.len() && self.writer.detail.get() > Detail::Summary {
            lead = lead.text(format!(" Le tableau donne {} de ces valeurs.", shown.len()));
        }
        let mut table =
            vec![self.cells(Math::from(symbol(variable)).into(), shown.iter().map(|it| Some(it.point[0].clone())))];
        for (rank, column) in columns.iter().enumerate() {
            table.push(self.cells(Math::name(&column.name).into(), shown.iter().map(|it| it.values[rank].clone())));
        }
        if shown.iter().any(|it| it.state != State::Holds || !it.checks.is_empty()) {
            table.extend(self.verdict_columns(&Vec::from_iter(shown)));
        }
        let mark = |trial: &Examined| match trial.state {
            State::Holds if variable.is_as_designed(&trial.point[0]) => RowMark::Highlighted,
            State::Holds => RowMark::Plain,
            State::Fails | State::Impossible => RowMark::Rejected,
        };
        let table = assemble(self.name.to_owned(), self.title("Balayage"), table, shown.iter().map(mark).collect());
        let mut blocks = vec![Block::Paragraph(lead)];
        if self.writer.detail.get() > Detail::Summary {
            blocks.extend(self.definitions(columns));
        }
        blocks.push(Block::Table(table));
        let doubtful = shown.iter().find(|it| it.state == State::Holds && !it.reservations.is_empty());
        let lead = doubtful.map(|it| format!("Pour {}", self.value(&it.point[0]))).unwrap_or_default();
        blocks.extend(self.cautions(&lead, doubtful, design));
        blocks
    }

    fn outcome(&self, Sweep { rows, failing, shown, .. }: &Sweep) -> String {
        let unmet = rows.iter().filter(|(_, state, _)| *state != State::Holds).count();
        let about = |end: &Quantity| self.shown(&end.with_value(end.value)).math(3);
        let stretches = failing.iter().map(|[from, to]| format!("de {} à {}", about(from), about(to)));
        match unmet {
            0 if shown.iter().all(|it| it.checks.is_empty()) => String::new(),
            0 => " Toutes les vérifications sont satisfaites pour chaque valeur essayée.".to_owned(),
            _ if unmet == rows.len() => " Aucune valeur essayée ne convient.".to_owned(),
            _ if (1..=STRETCHES_NAMED).contains(&failing.len()) => {
                format!(" Le calcul n'est pas vérifié {}, environ.", enumerate(stretches, "et"))
            }
            _ => format!(" Il n'est pas vérifié pour {} d'entre elles.", count(unmet)),
        }
    }
}

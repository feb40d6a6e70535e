//! Whether a variant is admitted, and why not.

use crate::eval::{Evaluator, Failure, Outcome, ScopeId};
use crate::note::{Block, Check, RemarkKind, Rich};
use crate::source::Diagnostic;

pub struct Verdict {
    pub working: Vec<Block>,
    /// Refusals and values that cannot be computed.
    impossibilities: Vec<String>,
}

impl Verdict {
    fn checks(&self) -> impl Iterator<Item = &Check> {
        self.working.iter().filter_map(|block| if let Block::Check(check) = block { Some(check) } else { None })
    }

    fn failed_checks(&self) -> impl Iterator<Item = &Check> {
        self.checks().filter(|check| !check.holds)
    }

    pub fn is_possible(&self) -> bool {
        self.impossibilities.is_empty()
    }

    pub fn is_admitted(&self) -> bool {
        self.is_possible() && self.failed_checks().next().is_none()
    }

    /// Admitted, with no check left out for want of data.
    pub fn is_proven(&self) -> bool {
        self.is_admitted() && !self.working.iter().any(Block::is_omission)
    }

    /// A few words, for the table.
    pub fn summary(&self, is_retained: bool) -> String {
        let cause = match self.failed_checks().next() {
            _ if !self.is_possible() => Some("données impossibles".to_owned()),
            check => check.map(|check| uncapitalised(&check.label)),
        };
        match (cause, is_retained) {
            (Some(cause), true) => format!("Retenue, mais échoue : {cause}"),
            (Some(cause), false) => format!("Rejetée : {cause}"),
            (None, true) => "Retenue".into(),
            (None, false) if self.reservations().next().is_some() => "Admise sous réserve".into(),
            (None, false) => "Admise".into(),
        }
    }

    fn reservations(&self) -> impl Iterator<Item = Rich> {
        self.working.iter().filter_map(|block| match block {
            Block::Remark(remark) if remark.kind == RemarkKind::Warning => Some(remark.text.clone()),
            Block::Remark(remark) if remark.kind == RemarkKind::NotChecked => {
                Some(Rich([Rich::from("Non vérifié pour ").0, remark.text.0.clone()].concat()))
            }
            _ => None,
        })
    }

    /// Each reason for a rejection with its figures, or else what the admission leaves open; a sentence each.
    pub fn reasons(&self) -> Vec<Rich> {
        if !self.is_possible() {
            return self.impossibilities.iter().map(|message| format!("{message}.").into()).collect();
        }
        if self.is_admitted() {
            return self.reservations().collect();
        }
        let failure = |check: &Check| Rich::from(format!("{} : ", check.label)).math(check.summary.clone()).text(".");
        self.failed_checks().map(failure).collect()
    }
}

/// A label that starts with a word rather than with a symbol or an acronym, to go on a sentence.
pub fn uncapitalised(label: &str) -> String {
    let mut letters = label.chars();
    match (letters.next(), letters.clone().take(2).all(char::is_lowercase)) {
        (Some(first), true) => first.to_lowercase().chain(letters).collect(),
        _ => label.to_owned(),
    }
}

impl Evaluator<'_> {
    /// A fault of the text, such as a misspelt name or a wrong unit, is an error whatever the variant.
    pub(super) fn judge(&mut self, variant: ScopeId) -> Outcome<Verdict> {
        let outer = std::mem::take(&mut self.trial_errors);
        let working = self.write_working(variant);
        let met = std::mem::replace(&mut self.trial_errors, outer);
        let (impossible, errors): (Vec<Diagnostic>, Vec<Diagnostic>) = met.into_iter().partition(|error| error.numeric);
        if !errors.is_empty() {
            return Err(Failure { errors, ..Failure::REPORTED });
        }
        let owner = self.designation(variant);
        let mut impossibilities = Vec::new();
        for error in impossible {
            let message = error.message.trim_start_matches(&owner).trim_start_matches([',', ' ', ':']);
            let message = crate::eval::write::capitalised(message);
            if !impossibilities.contains(&message) {
                impossibilities.push(message);
            }
        }
        Ok(Verdict { working, impossibilities })
    }
}

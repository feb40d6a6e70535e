//! One cause gives one warning, and each cause has a key of its own.

use foldhash::HashMap;

use crate::source::{Diagnostic, Key, Span};

/// What one rule says of one place, however many rows of a table it was tried on.
struct Cause {
    /// Before it is told apart from its namesakes.
    shared_key: String,
    key: String,
    warnings: Vec<Diagnostic>,
}

impl Cause {
    fn first(&self) -> &Diagnostic {
        &self.warnings[0]
    }

    fn details(&self) -> &Key {
        static NONE: Key = Key::NONE;
        self.first().key.as_deref().unwrap_or(&NONE)
    }

    fn owner(&self) -> &str {
        self.shared_key.rsplit_once('.').map_or("", |(owner, _)| owner)
    }

    /// Whether mending `other` may well mend this too.
    fn follows_from(&self, other: &Self) -> bool {
        let (own, its) = (self.details(), other.details());
        if self.owner().is_empty() || self.owner() != other.owner() {
            return false;
        }
        let is_on_a_field = its.owner.is_some() && its.rule.is_none();
        let has_same_remedy = own.has_own_hint
            && its.has_own_hint
            && self.first().hints.first() == other.first().hints.first()
            && its.rule.map(|it| it.start) < own.rule.map(|it| it.start);
        has_same_remedy
            || is_on_a_field && own.rule.is_some() && self.shared_key == other.shared_key
            || own.topic == "table" && its.topic != "table"
    }

    /// As a wheel does that is written again in each load case.
    fn repeats(&self, other: &Self) -> bool {
        let outermost = |cause: &'_ Self| cause.owner().split('.').next().map(str::to_owned);
        self.first().message == other.first().message
            && self.owner() != other.owner()
            && outermost(self) == outermost(other)
    }
}

/// Takes the warnings with their keys, in the order of the files, and gives back those to tell, with their final keys.
/// A consequence waits until its cause is mended or accepted, so that accepting one thing never hides another.
pub fn sift(warnings: Vec<(String, Diagnostic)>, is_accepted: impl Fn(&str) -> bool) -> Vec<Diagnostic> {
    let causes = gathered(warnings);
    let is_told = |(rank, cause): &(usize, &Cause)| {
        let is_withheld = || causes.iter().any(|other| cause.follows_from(other) && !is_accepted(&other.key));
        is_accepted(&cause.key) || !(causes[..*rank].iter().any(|other| cause.repeats(other)) || is_withheld())
    };
    let told = causes.iter().enumerate().filter(is_told).flat_map(|(_, cause)| {
        cause.warnings.iter().cloned().map(|mut warning| {
            if let Some(key) = warning.key.as_mut().filter(|_| cause.key != cause.shared_key) {
                (key.owner, key.topic) = (Some(String::new()), cause.key.clone());
            }
            warning
        })
    });
    told.collect()
}

fn gathered(mut warnings: Vec<(String, Diagnostic)>) -> Vec<Cause> {
    let rule_of = |warning: &Diagnostic| warning.key.as_ref().and_then(|key| key.rule);
    // A field keeps its own name for a key.
    warnings.sort_by_key(|(_, warning)| rule_of(warning).is_some());
    let mut causes: Vec<Cause> = Vec::new();
    let mut ranks: HashMap<(String, Span, Option<Span>), usize> = HashMap::default();
    let mut counts: HashMap<String, usize> = HashMap::default();
    for (shared_key, warning) in warnings {
        let rank = *ranks.entry((shared_key.clone(), warning.span, rule_of(&warning))).or_insert(causes.len());
        match causes.get_mut(rank) {
            Some(cause) if warning.gravity() > cause.first().gravity() => cause.warnings = vec![warning],
            Some(cause) if cause.first().gravity() == 0.0 => cause.warnings.push(warning),
            Some(_) => {}
            None => {
                let count = counts.entry(shared_key.clone()).and_modify(|count| *count += 1).or_insert(1);
                let key = if *count == 1 { shared_key.clone() } else { format!("{shared_key}_{count}") };
                causes.push(Cause { shared_key, key, warnings: vec![warning] });
            }
        }
    }
    causes
}

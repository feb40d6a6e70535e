//! A shaft and a beam share one solver. These are the words that differ.

use super::errors::ADD_SEGMENT;
use crate::run::{Failure, Scopes};
use crate::value::ScopeId;

#[derive(Clone, Copy)]
pub struct Member {
    pub is_beam: bool,
    /// With its article.
    pub noun: &'static str,
    pub pronoun: &'static str,
    /// Of an adjective that agrees with it.
    pub ending: &'static str,
    /// What gives its sections, the field or block that holds that, and the hint to add it.
    pub sizes: &'static str,
    pub sizes_field: &'static str,
    pub add_sizes: &'static str,
}

const SHAFT: Member = Member {
    is_beam: false,
    noun: "l'arbre",
    pronoun: "il",
    ending: "",
    sizes: "diamètres",
    sizes_field: "tronçon",
    add_sizes: ADD_SEGMENT,
};

const BEAM: Member = Member {
    is_beam: true,
    noun: "la poutre",
    pronoun: "elle",
    ending: "e",
    sizes: "sections",
    sizes_field: "profilé",
    add_sizes: "ajoutez par exemple « profilé = \"IPE 200\" » à la poutre",
};

impl Member {
    pub fn of(scopes: &Scopes, element: ScopeId) -> Self {
        if scopes.declares(element, BEAM.sizes_field) { BEAM } else { SHAFT }
    }

    pub fn lacks_sizes(self, scopes: &Scopes, element: ScopeId) -> Failure {
        match self.is_beam {
            true => scopes.missing_field(element, self.sizes_field),
            false => scopes.missing_block(element, self.sizes_field),
        }
    }
}

//! The reference of the built-in elements, read from their definitions.

mod example;
mod page;
mod sections;

use std::sync::Arc;

pub use page::Page;

use crate::library::{self, ELEMENTS};
use crate::source::Span;
use crate::spelling::fold;
use crate::syntax::{Statement, StatementKind as Kind};

/// An element of the library, or a kind of inner block.
#[derive(Clone)]
pub struct Definition {
    statement: Arc<Statement>,
    /// The text of its file.
    pub text: &'static str,
}

impl Definition {
    /// In alphabetical order.
    pub fn all() -> Vec<Self> {
        let mut all: Vec<Self> = ELEMENTS.iter().filter_map(|element| Self::of_library(element.name)).collect();
        all.sort_by_key(|definition| fold(definition.name()));
        all
    }

    pub fn of_library(kind: &str) -> Option<Self> {
        let listed = library::element(&fold(kind))?;
        Self::of(listed.definition(), listed.file().text)
    }

    fn of(statement: &Arc<Statement>, text: &'static str) -> Option<Self> {
        matches!(statement.kind, Kind::Element(_)).then(|| Self { statement: statement.clone(), text })
    }

    pub fn name(&self) -> &str {
        self.statement.name.as_ref().map_or("", |name| &name.text)
    }

    /// The kinds of inner block that it defines itself.
    pub fn inner(&self) -> Vec<Self> {
        self.lines().into_iter().filter_map(|line| Self::of(line, self.text)).collect()
    }

    /// Its statements, with those of every branch.
    fn lines(&self) -> Vec<&Arc<Statement>> {
        fn flatten(body: &[Arc<Statement>]) -> Vec<&Arc<Statement>> {
            let lines = body.iter().flat_map(|line| match &line.kind {
                Kind::Branch { then, otherwise, .. } => [flatten(then), flatten(otherwise)].concat(),
                _ => vec![line],
            });
            lines.collect()
        }
        if let Kind::Element(body) = &self.statement.kind { flatten(body) } else { Vec::new() }
    }

    /// As written, on one line.
    fn quote(&self, span: Span) -> String {
        self.text.get(span.range()).unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ")
    }

    pub fn page(&self) -> Page {
        let mut page = Page::default();
        sections::describe(self, 1, &mut page);
        page
    }
}

/// Each element's name and title.
pub fn index() -> Page {
    let mut page = Page::default();
    sections::list(&Definition::all(), &mut page);
    page.text("`meca doc ÉLÉMENT` décrit un élément.");
    page
}

pub fn manual() -> Page {
    let (all, mut page) = (Definition::all(), Page::default());
    page.heading(1, "Référence des éléments");
    page.text(
        "Cette page est écrite par `meca doc --markdown` à partir des définitions : ne la modifiez pas. `meca doc ÉLÉMENT` \
         en affiche une section, `--exemple` l'exemple seul, et `--definition` les formules, prêtes à être copiées.",
    );
    page.text(
        "Un champ omis retire les résultats et les vérifications qui en dépendent. Tout bloc accepte aussi `détail = non`, \
         qui n'imprime que ses résultats. Un champ ou un résultat se lit avec un point : `S.P`.",
    );
    sections::list(&all, &mut page);
    all.iter().for_each(|definition| sections::describe(definition, 2, &mut page));
    page
}

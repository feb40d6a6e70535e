use crate::cli::status::{Failure, Outcome, Status};
use crate::cli::terminal;
use crate::reference::{self, Definition, Page};
use crate::source::did_you_mean;
use crate::spelling::{nearest, same_word};

#[derive(clap::Args)]
pub struct Doc {
    /// L'élément à décrire ; sans lui, la liste des éléments
    #[arg(value_name = "ÉLÉMENT")]
    element: Option<String>,
    /// Écrit en Markdown ; sans élément, la référence entière
    #[arg(long)]
    markdown: bool,
    /// N'affiche que l'exemple, qui est un fichier .meca complet
    #[arg(long = "exemple", requires = "element", conflicts_with_all = ["markdown", "definition"])]
    example: bool,
    /// Affiche le fichier qui définit l'élément, avec toutes ses formules
    #[arg(long, alias = "définition", requires = "element", conflicts_with = "markdown")]
    definition: bool,
}

impl Doc {
    pub fn run(self) -> Outcome {
        let text = match &self.element {
            None if self.markdown => reference::manual().markdown(),
            None => reference::index().plain(),
            Some(kind) => self.describe(kind)?,
        };
        terminal::print(&text)?;
        Ok(Status::Success)
    }

    fn describe(&self, kind: &str) -> Result<String, Failure> {
        let (element, container) = find(kind)?;
        if self.definition {
            return Ok(element.text.to_owned());
        }
        if self.example {
            let example = element.example().or_else(|| container?.example());
            let none = || Failure::input(format!("« {kind} » n'a pas d'exemple")).hint("il s'écrit dans un autre bloc");
            return example.map(|example| example.spec).ok_or_else(none);
        }
        Ok(if self.markdown { Page::markdown } else { Page::plain }(&element.page()))
    }
}

/// An element of the library, or else a kind of inner block and the element that defines it.
fn find(kind: &str) -> Result<(Definition, Option<Definition>), Failure> {
    if let Some(element) = Definition::of_library(kind) {
        return Ok((element, None));
    }
    let all = Definition::all();
    let inner: Vec<(Definition, &Definition)> =
        all.iter().flat_map(|container| container.inner().into_iter().map(move |inner| (inner, container))).collect();
    if let Some((element, container)) = inner.iter().find(|(inner, _)| same_word(inner.name(), kind)) {
        return Ok((element.clone(), Some((*container).clone())));
    }
    let near = nearest(kind, all.iter().chain(inner.iter().map(|(inner, _)| inner)).map(Definition::name));
    let hints = near.map(did_you_mean).into_iter().collect();
    let unknown = Failure::input(format!("élément inconnu : « {} »", terminal::printable(kind)));
    Err(Failure { hints, ..unknown }.hint("« meca doc » liste les éléments"))
}

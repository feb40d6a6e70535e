use crate::cli::status::{Failure, Outcome, Status};
use crate::cli::terminal;
use crate::library::{self, FAMILIES, Family};
use crate::reference::{self, Definition, Page};
use crate::source::did_you_mean;
use crate::spelling::{enumerate, nearest, same_word};

#[derive(clap::Args)]
pub struct Doc {
    /// L'élément à décrire ; sans lui, la liste des éléments, par famille
    #[arg(value_name = "ÉLÉMENT")]
    element: Option<String>,
    /// Décrit tous les éléments de cette famille
    #[arg(long = "famille", value_name = "FAMILLE", conflicts_with_all = ["element", "example", "definition"])]
    family: Option<String>,
    /// Écrit en Markdown ; sans élément ni famille, la référence entière
    #[arg(long)]
    markdown: bool,
    /// Écrit en Markdown le sommaire de la référence, qui renvoie à la page de chaque famille
    #[arg(long = "sommaire", conflicts_with_all = ["element", "family", "example", "definition"])]
    contents: bool,
    /// Écrit en Markdown ce que chaque élément vérifie, et ce qu'il ne vérifie pas
    #[arg(long = "defaillances", alias = "défaillances", exclusive = true)]
    failure_modes: bool,
    /// Affiche un fichier CSV de la bibliothèque
    #[arg(long, value_name = "FICHIER", exclusive = true)]
    catalogue: Option<String>,
    /// N'affiche que l'exemple, qui est un fichier .meca complet
    #[arg(long = "exemple", requires = "element", conflicts_with_all = ["markdown", "definition"])]
    example: bool,
    /// Affiche le fichier qui définit l'élément, avec toutes ses formules
    #[arg(long, alias = "définition", requires = "element", conflicts_with = "markdown")]
    definition: bool,
}

impl Doc {
    pub fn run(self) -> Outcome {
        let text = match (&self.element, &self.family) {
            (Some(kind), _) => self.describe(kind)?,
            (_, Some(name)) => self.written(&reference::family_page(find_family(name)?)),
            _ if let Some(name) = &self.catalogue => find_catalogue(name)?.to_owned(),
            _ if self.contents => reference::contents().markdown(),
            _ if self.failure_modes => reference::failure_modes().markdown(),
            _ if self.markdown => reference::manual().markdown(),
            _ => reference::index().plain(),
        };
        terminal::print(&text)?;
        Ok(Status::Success)
    }

    fn describe(&self, kind: &str) -> Result<String, Failure> {
        let (element, container) = find(kind)?;
        if self.definition {
            return Ok(element.copy());
        }
        if self.example {
            let example = element.example().or_else(|| container?.example());
            let none = || Failure::input(format!("« {kind} » n'a pas d'exemple")).hint("il s'écrit dans un autre bloc");
            return example.map(|example| example.spec).ok_or_else(none);
        }
        Ok(self.written(&element.page()))
    }

    fn written(&self, page: &Page) -> String {
        if self.markdown { page.markdown() } else { page.plain() }
    }
}

fn find_catalogue(name: &str) -> Result<&'static str, Failure> {
    let catalogues = || library::files().iter().filter(|file| file.name.ends_with(".csv"));
    catalogues().find(|file| file.name == name).map(|file| file.text).ok_or_else(|| {
        let names = enumerate(catalogues().map(|file| file.name), "et");
        Failure::input(format!("catalogue inconnu : « {} »", terminal::printable(name)))
            .hint(format!("la bibliothèque contient {names}"))
    })
}

fn find_family(name: &str) -> Result<&'static Family, Failure> {
    FAMILIES.iter().find(|family| same_word(family.name, name)).ok_or_else(|| {
        let names = enumerate(FAMILIES.iter().map(|family| family.name), "et");
        Failure::input(format!("famille inconnue : « {} »", terminal::printable(name)))
            .hint(format!("les familles sont {names}"))
    })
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

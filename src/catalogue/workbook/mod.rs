//! Reads one sheet of an `.xlsx` or `.ods` workbook into the records that a CSV file would give.

mod archive;
mod grid;
mod ods;
mod xlsx;

use archive::{Archive, Format};
use grid::Grid;
pub use grid::{Page, place_in};

use crate::source::{Problem, did_you_mean};
use crate::spelling::{enumerate, fold, nearest};

const EXTENSIONS: [&str; 5] = [".xlsx", ".xlsm", ".ods", ".xls", ".xlsb"];
/// Sheets that are opened in search of a table, and that a message lists.
const SHEETS_TRIED: usize = 32;

struct Tab {
    name: String,
    is_visible: bool,
}

pub fn has_extension(path: &str) -> bool {
    let path = path.to_ascii_lowercase();
    EXTENSIONS.iter().any(|extension| path.ends_with(extension))
}

/// The file and the sheet of `tarif.xlsx#Roulements`. In any other path, `#` is a letter of the name.
pub fn split_path(written: &str) -> (&str, Option<&str>) {
    match written.match_indices('#').find(|(at, _)| has_extension(&written[..*at])) {
        Some((at, _)) => (&written[..at], Some(written[at + 1..].trim()).filter(|sheet| !sheet.is_empty())),
        None => (written, None),
    }
}

/// By its content, since exporters also name a CSV text `.xls`.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(archive::ZIP) || bytes.starts_with(archive::COMPOUND)
}

pub fn damaged() -> Problem {
    Problem::new(
        "ce classeur est abîmé ou incomplet",
        "reprenez-en une copie, ou ouvrez-le dans un tableur et enregistrez-le de nouveau",
    )
}

/// The sheet that is `wanted`, else the first visible one with figures, else the first with anything.
pub fn open(bytes: &[u8], wanted: Option<&str>) -> Result<Page, Problem> {
    let (mut archive, format) = Archive::open(bytes)?;
    match format {
        Format::Xlsx => {
            let mut book = xlsx::Book::open(bytes, &mut archive)?;
            choose(&book.tabs(), wanted, |_, tab| book.grid(&tab.name))
        }
        Format::Ods => {
            let content = archive.text("content.xml")?;
            let book = ods::Book::open(&content, &archive.text("styles.xml").unwrap_or_default())?;
            choose(&book.tabs, wanted, |rank, _| book.grid(rank))
        }
    }
}

fn choose(
    tabs: &[Tab],
    wanted: Option<&str>,
    mut read: impl FnMut(usize, &Tab) -> Result<Grid, Problem>,
) -> Result<Page, Problem> {
    let mut read = |rank: usize| {
        let Tab { name, .. } = &tabs[rank];
        let in_sheet =
            |problem: Problem| Problem { message: format!("feuille « {name} » : {}", problem.message), ..problem };
        read(rank, &tabs[rank]).and_then(|grid| grid.into_page(name)).map_err(in_sheet)
    };
    let listed = || {
        let shown = |tab: &Tab| format!("« {} »{}", tab.name, if tab.is_visible { "" } else { " (masquée)" });
        format!("ses feuilles sont {}", enumerate(tabs.iter().take(SHEETS_TRIED).map(shown), "et"))
    };
    if tabs.is_empty() {
        return Err(damaged());
    }
    let Some(wanted) = wanted else {
        let mut first_filled = None;
        for rank in (0..tabs.len()).filter(|rank| tabs[*rank].is_visible || tabs.len() == 1).take(SHEETS_TRIED) {
            let page = read(rank)?;
            if page.has_figures() {
                return Ok(page);
            }
            first_filled = first_filled.or(Some(page).filter(|page| !page.text.is_empty()));
        }
        return first_filled.ok_or_else(|| {
            Problem::new("ce classeur n'a aucune feuille visible qui soit remplie", listed())
                .hint("nommez une feuille après le fichier : \"fichier.xlsx#Feuille\"")
        });
    };
    let exact = tabs.iter().position(|tab| tab.name == wanted);
    match exact.or_else(|| tabs.iter().position(|tab| fold(tab.name.trim()) == fold(wanted))) {
        Some(rank) => read(rank),
        None => {
            let problem = Problem::new(format!("ce classeur n'a pas de feuille « {wanted} »"), listed());
            Err(match nearest(wanted, tabs.iter().map(|tab| tab.name.as_str())) {
                Some(name) => problem.hint(did_you_mean(name)).rewording(wanted, name),
                None => problem,
            })
        }
    }
}

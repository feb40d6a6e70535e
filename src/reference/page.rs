//! A page of the reference, in Markdown or as plain text. Code is marked with backquotes.

#[derive(Default)]
pub struct Page(Vec<Part>);

enum Part {
    Heading(usize, String),
    Text(String),
    List(Vec<String>),
    /// The first column names the row.
    Table(Vec<&'static str>, Vec<Vec<String>>),
    /// Names, each with what it stands for.
    Glossary(Vec<[String; 2]>),
    Spec(String),
}

impl Page {
    pub fn heading(&mut self, level: usize, text: impl Into<String>) {
        self.0.push(Part::Heading(level, text.into()));
    }

    pub fn text(&mut self, text: impl Into<String>) {
        self.0.push(Part::Text(text.into()));
    }

    pub fn spec(&mut self, spec: &str) {
        self.0.push(Part::Spec(spec.to_owned()));
    }

    pub fn glossary(&mut self, entries: Vec<[String; 2]>) {
        self.0.push(Part::Glossary(entries));
    }

    /// Nothing if there is no item; an item is listed once.
    pub fn list(&mut self, lead: &str, items: impl IntoIterator<Item = String>) {
        let mut distinct = Vec::new();
        for item in items {
            if !distinct.contains(&item) {
                distinct.push(item);
            }
        }
        if !distinct.is_empty() {
            self.text(lead);
            self.0.push(Part::List(distinct));
        }
    }

    /// Nothing if there is no row; an empty column is left out.
    pub fn table<const N: usize>(&mut self, titles: [&'static str; N], rows: Vec<[String; N]>) {
        let filled: Vec<usize> = (0..N).filter(|column| rows.iter().any(|row| !row[*column].is_empty())).collect();
        if !filled.is_empty() {
            let rows = rows.iter().map(|row| filled.iter().map(|column| row[*column].clone()).collect());
            self.0.push(Part::Table(filled.iter().map(|column| titles[*column]).collect(), rows.collect()));
        }
    }

    pub fn markdown(&self) -> String {
        let row = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        self.joined(|part| match part {
            Part::Heading(level, text) => format!("{} {text}\n", "#".repeat(*level)),
            Part::Text(text) => format!("{text}\n"),
            Part::List(items) => items.iter().map(|item| format!("- {item}\n")).collect(),
            Part::Table(titles, rows) => {
                let head = row(titles.iter().map(ToString::to_string).collect());
                let body = rows.iter().map(|cells| row(cells.iter().map(|cell| cell.replace('|', "\\|")).collect()));
                format!("{head}|{}\n{}", "---|".repeat(titles.len()), body.collect::<String>())
            }
            Part::Glossary(entries) => {
                entries.iter().map(|[name, meaning]| format!("- {name} : {meaning}\n")).collect()
            }
            Part::Spec(spec) => format!("```meca\n{spec}```\n"),
        })
    }

    pub fn plain(&self) -> String {
        self.joined(|part| match part {
            Part::Heading(level, text) => {
                let text = text.replace('`', "");
                format!("{text}\n{}\n", if *level == 1 { "=" } else { "-" }.repeat(text.chars().count()))
            }
            Part::Text(text) => format!("{}\n", text.replace('`', "")),
            Part::List(items) => items.iter().map(|item| format!("  - {}\n", item.replace('`', ""))).collect(),
            Part::Table(titles, rows) => format!("{}s :\n{}", titles[0], plain_rows(titles, rows)),
            Part::Glossary(entries) => plain_rows(&[], entries),
            Part::Spec(spec) => spec.lines().map(|line| format!("    {line}\n")).collect(),
        })
    }

    fn joined(&self, write: impl Fn(&Part) -> String) -> String {
        self.0.iter().map(write).collect::<Vec<_>>().join("\n")
    }
}

/// The name and the description of each row, then its other cells on a line below.
fn plain_rows(titles: &[&str], rows: &[impl AsRef<[String]>]) -> String {
    let rows: Vec<Vec<String>> =
        rows.iter().map(|row| row.as_ref().iter().map(|it| it.replace('`', "")).collect()).collect();
    let width = rows.iter().map(|row| row[0].chars().count()).max().unwrap_or(0);
    let mut text = String::new();
    for row in &rows {
        let others = titles.iter().zip(row).skip(2).filter(|(_, cell)| !cell.is_empty());
        let details: Vec<String> = others.map(|(title, cell)| format!("{} : {cell}", title.to_lowercase())).collect();
        text += format!("  {:width$}  {}", row[0], row.get(1).map_or("", String::as_str)).trim_end();
        match details.len() {
            0 => text += "\n",
            _ if titles.len() == 3 => text += &format!(" [{}]\n", row[2]),
            _ => text += &format!("\n  {:width$}    {}\n", "", details.join(" ; ")),
        }
    }
    text
}

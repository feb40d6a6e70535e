//! What every format holds.

use std::collections::BTreeSet;

use super::{FORMATS, html_text, shaft, steps};
use crate::support::note;

/// The numbers with a decimal comma, which no piece of markup resembles.
fn decimals(text: &str) -> BTreeSet<String> {
    let words = text.split(|c: char| !c.is_ascii_digit() && c != ',').map(|word| word.trim_matches(','));
    words.filter(|word| word.contains(',')).map(str::to_owned).collect()
}

#[test]
fn every_format_shows_the_same_numbers() {
    let [typst, markdown, html] = FORMATS.map(|format| note(&shaft(), format));
    let without_drawings: String = html.split("<svg").map(|part| part.rsplit("</svg>").next().unwrap()).collect();
    let numbers = decimals(&typst);
    // 20 kW at 1000 tr/min is 190,99 N·m.
    assert!(numbers.contains("191,0"), "{numbers:?}");
    assert_eq!(numbers, decimals(&markdown.replace("{,}", ",")));
    assert_eq!(numbers, decimals(&html_text(&without_drawings, " ")));
}

#[test]
fn every_format_says_where_it_comes_from_and_what_failed() {
    for format in FORMATS {
        let note = note("vérifier 2 mm <= 1 mm \"Jeu\"", format);
        assert!(note.lines().next().unwrap().contains("Généré par meca"), "{note}");
        assert!(note.contains("NON VÉRIFIÉ") && note.contains("200,0\u{202F}%"), "{note}");
    }
}

#[test]
fn only_a_long_note_has_contents_and_symbols() {
    for format in FORMATS {
        let (short, long) = (note(&shaft(), format), note(&steps(250), format));
        // On a screen, any note has its contents at the side.
        for part in [if format == "html" { "sommaire imprime" } else { "Sommaire" }, "Liste des symboles"] {
            assert!(long.contains(part) && !short.contains(part), "{part} in {format}");
        }
    }
}

#[test]
fn a_source_is_listed_once_however_often_it_is_used() {
    let element = "élément cale \"Cale\" {\nsource = \"Règle de la cale\"\nentrée e : mm \"Épaisseur\"\nj = e / 10\n}";
    let spec = format!("{}{element}\ncale A {{ e = 1 mm }}\ncale B {{ e = 2 mm }}", steps(250));
    for format in FORMATS {
        let note = note(&spec, format);
        assert_eq!(note.split_once("Bibliographie").unwrap().1.matches("Règle de la cale").count(), 1, "{format}");
    }
}

#[test]
fn every_link_leads_somewhere_and_none_to_the_network() {
    let spec = format!("{}\n{}", shaft(), steps(250).replace("L = 200 mm \"Portée\"", ""));
    for (format, link, end) in [("md", "](#", ')'), ("html", "href=\"", '"')] {
        let note = note(&spec, format);
        assert!(note.matches(link).count() > 25);
        for target in note.split(link).skip(1).map(|rest| rest.split(end).next().unwrap().trim_start_matches('#')) {
            assert_eq!(note.matches(&format!(" id=\"{target}\"")).count(), 1, "{target} in {format}");
        }
        assert!(!note.replace("http://www.w3.org/2000/svg", "").contains("://"));
    }
}

#[test]
fn headings_that_skip_a_level_are_numbered_without_a_gap() {
    let text = html_text(&note("## Un\n#### Deux\n### Trois\n# Quatre", "html"), "");
    assert!(text.contains("1 Un\n1.1 Deux\n1.2 Trois\n2 Quatre"), "{text}");
}

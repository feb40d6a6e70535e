//! Specs, imports and catalogues as people save them.

use crate::support::Project;

const SPEC: &str =
    "importer \"données.meca\"\nchoisir r dans \"roulements.csv\" où C >= charge minimisant C\nC_été = r.C -> N\n";
const IMPORT: &str = "// Relevé à 20 °C\ncharge = 12 kN\n";
const CATALOGUE: &str = "désignation;C [daN]\nléger;1020\nmoyen;1500,5\nrenforcé;2160\n";

fn project(save: fn(&str) -> Vec<u8>) -> Project {
    Project::with_spec(save(SPEC)).file("données.meca", save(IMPORT)).file("roulements.csv", save(CATALOGUE))
}

#[test]
fn encodings_line_ends_and_accents_change_nothing() {
    let ways: [fn(&str) -> Vec<u8>; 7] = [
        |text| format!("\u{FEFF}{text}").into_bytes(),
        |text| format!("\u{FEFF}{text}").replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.chars().map(|latin| u8::try_from(latin).unwrap()).collect(),
        |text| text.replace('\n', "\r").into_bytes(),
        |text| text.replace('é', "e\u{301}").replace('ù', "u\u{300}").into_bytes(),
        |text| text.trim_end().replace(' ', "\u{A0}").into_bytes(),
    ];
    let clean = project(|text| text.into()).check();
    clean.is_clean().has_value("C_été", 15_005.0, "N");
    for save in ways {
        assert_eq!(project(save).check().is_clean().json()["values"], clean.json()["values"]);
    }
}

#[test]
fn a_path_written_on_another_system_is_found() {
    let project =
        Project::with_spec(r#"importer "pièces\\été.meca""#).file("pie\u{300}ces/e\u{301}te\u{301}.meca", "x = 2");
    project.check().is_clean().has_value("x", 2.0, "");
}

#[test]
fn a_fault_in_a_catalogue_is_shown_at_its_line() {
    let project = project(|text| text.into()).file("roulements.csv", "désignation;C [daN]\nléger;980\nmoyen;1,500\n");
    project.run("check spec.meca").exits(2).complains("roulements.csv:3:7").complains("« 1,500 » est ambigu");
}

#[test]
fn what_is_not_a_readable_text_is_refused_where_it_is_named() {
    let importing = |content: Vec<u8>| Project::with_spec("\nimporter \"a.meca\"").file("a.meca", content).check();
    importing(b"PK\x03\x04\0\0".to_vec()).has_error(2, 0, "« a.meca » : ce fichier est un classeur");
    project(|text| text.into()).file("roulements.csv", b"\xC3\xA9\n\xE9").check().has_error(
        2,
        0,
        "« roulements.csv » : ",
    );
    importing(vec![b' '; 8 * 1024 * 1024 + 1]).has_error(2, 0, "8 Mio");
    let misspelt = Project::with_spec("importer \"donees.meca\"").file("données.meca", "");
    misspelt.check().has_error(1, 0, "introuvable").has_hint("données.meca");
}

#[test]
fn a_spec_reads_only_under_its_project() {
    let project = Project::new().file("étude/a.meca", "importer \"../commun/b.meca\"").file("commun/b.meca", "x = 2");
    project.run("check étude/a.meca --json").has_error(1, 0, "hors du projet").has_hint("--root");
    project.run("check étude/a.meca --json --root commun").is_clean();
    project.git("init");
    project.run("check étude/a.meca --json").is_clean();
    project.write("étude/a.meca", "importer \"../.git/config\"");
    project.run("check étude/a.meca --json").has_error(1, 0, "hors du projet");
}

#[test]
fn a_refusal_does_not_tell_whether_the_file_exists() {
    let project = Project::new().file("privé.meca", "x = 2");
    for name in ["privé.meca", "absent.meca"] {
        project.write("étude/a.meca", format!("importer \"../{name}\""));
        project.run("check étude/a.meca --json").has_error(1, 0, "hors du projet");
    }
}

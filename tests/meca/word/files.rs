//! When a Word note is written, and when one is spared.

use super::{Docx, MAIN, SPEC, project};
use crate::support::{Running, eventually};

const BUILD: &str = "build spec.meca --format docx";

#[test]
fn it_is_written_only_when_asked_for_by_name() {
    let project = project(SPEC);
    project.run("build spec.meca").succeeds();
    assert!(!project.path("out/spec.docx").exists());
    project.run(&format!("{BUILD} --out word")).succeeds();
    assert_eq!(project.list("word"), ["spec.docx"]);
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let line = format!("{BUILD} --reference-doc maison.docx");
    let [first, second] = ["UTC", "Asia/Tokyo"].map(|zone| {
        let project = project(SPEC).file("maison.docx", Docx::company().zip()).env("TZ", zone);
        project.run(&line).succeeds();
        project.run(&format!("{line} --check")).succeeds().prints("à jour");
        project.run(&format!("{BUILD} --check")).exits(1).complains("périmé");
        project.bytes("out/spec.docx")
    });
    assert!(first == second);
}

#[test]
fn an_untouched_note_is_replaced_without_a_word() {
    let project = project(SPEC);
    project.run(BUILD).succeeds();
    project.write("spec.meca", SPEC.replace("12 kN", "13 kN"));
    assert_eq!(project.run(BUILD).succeeds().stderr, "");
    assert_eq!(project.list("out"), ["spec.docx"]);
    assert!(Docx::unzip(&project.bytes("out/spec.docx")).text(MAIN).contains("13 kN"));
}

#[test]
fn a_note_that_somebody_has_changed_is_set_aside() {
    let note = Docx::built(&project(SPEC), "");
    let mut signed = note.clone();
    signed.0.insert("_xmlsignatures/sig1.xml".into(), b"<Signature/>".to_vec());
    let edits = [
        note.clone().replacing(MAIN, "Contrainte", "Contrainte, revue").zip(),
        note.clone().replacing("docProps/app.xml", "Ateliers", "Forges").zip(),
        signed.zip(),
        b"autre chose".to_vec(),
    ];
    for edited in edits {
        let project = project(SPEC).file("out/spec.docx", &edited);
        project.run(BUILD).succeeds().complains("retouché").complains("spec.docx.ancien");
        assert!(project.bytes("out/spec.docx.ancien") == edited);
    }
}

#[test]
fn the_watcher_follows_the_reference_document() {
    let project = project(SPEC).file("maison.docx", Docx::company().zip());
    let arguments = "watch spec.meca --port 0 --format docx --reference-doc maison.docx";
    let _meca = Running::start(&mut project.command(arguments.split(' ')));
    let shows = |text| {
        let header = |bytes: Vec<u8>| Docx::unzip(&bytes).text("word/header1.xml");
        eventually(text, || {
            std::fs::read(project.path("out/spec.docx")).is_ok_and(|bytes| header(bytes).contains(text))
        });
    };
    shows("Forges du Nord");
    project.write("maison.docx", Docx::company().replacing("word/header1.xml", "du Nord", "du Sud").zip());
    shows("Forges du Sud");
}

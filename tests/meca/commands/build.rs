//! `meca build`: which files it writes, keeps and removes.

use std::fs::File;
use std::time::SystemTime;

use super::{SKETCH, contents, pin};
use crate::support::{Project, Run};

#[test]
fn a_folder_is_mirrored_and_a_named_file_keeps_only_its_name() {
    let project = Project::new().file("specs/a/b é.v2.MECA", pin("30 mm")).file("specs/.caché.meca", "?");
    project.run("build").succeeds().complains("cargo install --locked typst-cli");
    assert_eq!(project.list("out"), ["a/b é.v2.html", "a/b é.v2.md", "a/b é.v2.typ"]);
    Run::of(&mut project.command(["build", "specs/a/b é.v2.MECA", "--out", "x/y", "--format", "md"])).succeeds();
    assert_eq!(project.list("x"), ["y/b é.v2.md"]);
}

#[test]
fn every_text_output_is_signed_on_its_first_line() {
    let project = Project::with_spec(pin("30 mm"));
    for format in ["typ", "md", "html", "json"] {
        assert!(project.note(format).lines().next().unwrap().contains("Généré par meca"), "{format}");
    }
}

#[test]
fn a_wrong_spec_keeps_its_notes_while_the_others_are_built() {
    let project = Project::new().file("specs/a.meca", pin("30 mm")).file("specs/b.meca", pin("30 mm"));
    project.run("build --format md").succeeds();
    let earlier = project.read("out/a.md");
    project.write("specs/a.meca", pin("30 kg"));
    project.write("specs/b.meca", pin("21 mm"));
    project.run("build --format md").exits(2).complains("a.meca:3:").complains("non vérifié");
    assert_eq!(project.read("out/a.md"), earlier);
    assert!(project.read("out/b.md").contains("441"));
}

#[test]
fn an_imported_file_has_a_note_only_if_it_declares_one() {
    let project = Project::new()
        .file("specs/machine.meca", "F = 2 N\nimporter \"parties/tambour.meca\"")
        .file("specs/parties/tambour.meca", "importer \"câble.meca\"\nT = 2 * F")
        .file("specs/parties/câble.meca", "R = 6 * F")
        .file("specs/axe.meca", pin("30 mm"))
        .file("specs/reprise.meca", "importer \"axe.meca\"")
        .file("specs/seul.meca", "x = 1");
    project.run("build --format md").succeeds();
    assert_eq!(project.list("out"), ["axe.md", "machine.md", "reprise.md", "seul.md"]);
}

#[test]
fn files_that_only_import_each_other_are_not_passed_over() {
    let project =
        Project::new().file("specs/a.meca", "importer \"b.meca\"\nx = 1").file("specs/b.meca", "importer \"a.meca\"");
    project.run("check").prints("a.meca").prints("b.meca");
}

#[test]
fn two_specs_cannot_write_the_same_note() {
    let project = Project::new().file("a/axe.meca", "x = 1").file("b/Axe.meca", "x = 2");
    project.run("build a b").exits(2).complains("la même note");
    assert!(project.list("out").is_empty());
    project.run("build a a/axe.meca ./a --format md").succeeds();
}

#[test]
fn an_unchanged_file_is_left_alone() {
    let project = Project::with_spec(pin("30 mm"));
    project.note("md");
    File::options()
        .write(true)
        .open(project.path("out/spec.md"))
        .unwrap()
        .set_modified(SystemTime::UNIX_EPOCH)
        .unwrap();
    project.run("build spec.meca --format md").succeeds().prints("à jour");
    assert_eq!(project.path("out/spec.md").metadata().unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);
}

#[test]
fn check_writes_nothing_and_names_what_is_missing_or_stale() {
    let project = Project::with_spec(pin("30 mm"));
    let check = || project.run("build spec.meca --format md --check");
    check().exits(1).complains("spec.md : manquant");
    assert!(!project.path("out").exists());
    let earlier = project.note("md");
    check().succeeds();
    project.write("spec.meca", pin("31 mm"));
    check().exits(1).complains("spec.md : périmé");
    assert_eq!(project.read("out/spec.md"), earlier);
}

#[test]
fn an_unused_figure_is_removed_but_not_its_neighbours() {
    let project = Project::with_spec("figure \"a.svg\" \"Vue\"").file("a.svg", SKETCH);
    project.note("md");
    let figure = project.list("out").into_iter().find(|name| name.ends_with(".svg")).unwrap();
    project.write("out/spec.figures/croquis.svg", SKETCH);
    project.write("spec.meca", "x = 1");
    project.run("build spec.meca --format md --check").exits(1).complains("vue.svg : ne sert plus");
    project.note("html");
    assert!(project.list("out").contains(&figure), "the Markdown note still links to it");
    project.note("md");
    assert_eq!(project.list("out"), ["spec.figures/croquis.svg", "spec.html", "spec.md"]);
}

#[test]
fn a_figure_stays_while_a_note_of_another_format_links_to_it() {
    for (first, second) in [("md", "typ"), ("typ", "md")] {
        let project = Project::new().file("specs/a é.meca", "figure \"v.svg\" \"Vue\"").file("specs/v.svg", SKETCH);
        project.run("build --format typ,md").succeeds();
        project.write("specs/a é.meca", "x = 1");
        project.run(&format!("build --format {first}")).succeeds();
        assert_eq!(project.read("out/a é.figures/vue.svg"), SKETCH);
        project.run(&format!("build --format {first} --check")).succeeds();
        project.run(&format!("build --format {second}")).succeeds();
        assert_eq!(project.list("out"), ["a é.md", "a é.typ"]);
    }
}

#[test]
fn check_names_the_notes_whose_spec_is_gone() {
    let project = Project::new().file("specs/a.meca", "x = 1").file("specs/vieux/b.v2.meca", "x = 2");
    project.write("out/remarques.md", "Les miennes");
    project.run("build --format md,html").succeeds();
    assert_eq!(project.run("build --format md --check").succeeds().stderr, "");
    std::fs::remove_file(project.path("specs/vieux/b.v2.meca")).unwrap();
    let earlier = contents(&project);
    let run = project.run("build --format md --check");
    run.succeeds().complains("b.v2.md » est une note orpheline").complains("b.v2.html");
    assert_eq!(run.stderr.matches("orpheline").count(), 2);
    assert_eq!(project.run("build specs/a.meca --format md --check").succeeds().stderr, "");
    assert!(contents(&project) == earlier);
}

#[test]
fn wildcards_are_expanded_where_no_shell_did_it() {
    let project = Project::new().file("études [1]/a.meca", "x = 1").file("études [1]/b2.meca", "x=2");
    project.write("études [1]/.c.meca", "?");
    project.write("études [1]/d/e.meca", "?");
    Run::of(&mut project.command(["build", "études [1]/*.meca", "-f", "md"])).succeeds();
    assert_eq!(project.list("out"), ["a.md", "b2.md"]);
    project.run("check */?.meca --json").has_value("x", 1.0, "");
    project.run("fmt --check */*.meca").exits(1).prints("b2.meca");
    project.run("diff */*.meca").exits(1).prints("1 → 2");
    project.run("check *.meca").exits(2).complains("aucun fichier ne correspond à « *.meca »");
}

#[cfg(windows)]
#[test]
fn a_document_open_in_a_viewer_leaves_the_whole_note_as_it_was() {
    use std::os::windows::fs::OpenOptionsExt;
    const SHARE_READ: u32 = 1;
    let project = Project::with_spec(pin("30 mm"));
    project.run("build spec.meca --format md,docx").succeeds();
    let earlier = contents(&project);
    project.write("spec.meca", pin("31 mm"));
    let viewer = File::options().read(true).share_mode(SHARE_READ).open(project.path("out/spec.docx")).unwrap();
    project.run("build spec.meca --format md,docx").exits(3).complains("spec.docx").complains("fermez-le");
    assert!(contents(&project) == earlier);
    drop(viewer);
    project.run("build spec.meca --format md,docx").succeeds();
}

#[test]
fn a_file_that_is_not_mecas_is_set_aside() {
    let project = Project::with_spec(pin("30 mm"));
    for (text, refuge) in [("mes remarques", "out/spec.md.ancien"), ("d'autres", "out/spec.md.ancien-2")] {
        project.write("out/spec.md", text);
        project.run("build spec.meca --format md").succeeds().complains("conservé sous");
        assert_eq!(project.read(refuge), text);
    }
}

#[test]
fn a_template_of_the_user_replaces_the_built_in_one() {
    let project =
        Project::with_spec(pin("30 mm")).file("g/note.md", b"\xC9tude {{ titre }}").file("g/logo.png", [0; 9]);
    project.run("build spec.meca --format md --templates g").succeeds();
    assert!(project.read("out/spec.md").contains("Étude Axe"));
    project.write("g/note.md", "{% if %}");
    project.run("build spec.meca --templates g").exits(2).complains("note.md");
    project.run("build spec.meca --templates absent").exits(2).complains("introuvable");
}

#[test]
fn a_pdf_asked_for_by_name_needs_typst() {
    Project::with_spec(pin("30 mm")).run("build spec.meca --format pdf").exits(3).complains("MECA_TYPST");
}

fn illustrated(folder: &str) -> Project {
    let spec = pin("30 mm") + "figure \"vue.svg\" \"Vue\"";
    Project::new().file(&format!("{folder}/axe.meca"), spec).file(&format!("{folder}/vue.svg"), SKETCH).with_typst()
}

#[test]
#[ignore = "needs Typst"]
fn the_bytes_do_not_depend_on_folder_locale_or_time() {
    let here = illustrated("specs").env("TZ", "UTC").env("LC_ALL", "C");
    let there =
        illustrated("été/x").env("TZ", "Pacific/Honolulu").env("LC_ALL", "fr_FR.UTF-8").env("SOURCE_DATE_EPOCH", "9");
    here.run("build --format typ,pdf,md,html,json").succeeds();
    there.run("build été/x/axe.meca --format typ,pdf,md,html,json").succeeds();
    assert_eq!(here.list("out"), there.list("out"));
    for name in here.list("out").iter().map(|name| format!("out/{name}")) {
        assert!(here.bytes(&name) == there.bytes(&name), "{name}");
    }
    here.run("build --check").succeeds();
}

#[test]
#[ignore = "needs Typst"]
fn a_pdf_alone_is_archival_and_leaves_no_other_file() {
    let project = illustrated("specs");
    project.run("build --format pdf").succeeds();
    assert_eq!(project.list("out"), ["axe.pdf"]);
    assert!(String::from_utf8_lossy(&project.bytes("out/axe.pdf")).contains("<pdfaid:part>2</pdfaid:part>"));
}

#[test]
#[ignore = "needs Typst"]
fn a_pdf_is_replaced_unless_somebody_has_added_to_it() {
    let project = Project::with_spec(pin("30 mm")).with_typst();
    for d in ["31 mm", "32 mm"] {
        project.write("spec.meca", pin(d));
        assert_eq!(project.run("build spec.meca --format pdf").succeeds().stderr, "");
    }
    let signed = [project.bytes("out/spec.pdf"), b"\n99 0 obj <</Type /Sig>> endobj\n%%EOF".to_vec()].concat();
    project.write("out/spec.pdf", &signed);
    project.run("build spec.meca --format pdf").succeeds().complains("spec.pdf.ancien");
    assert!(project.bytes("out/spec.pdf.ancien") == signed);
}

#[test]
#[ignore = "needs Typst"]
fn an_unchanged_pdf_is_kept_without_running_typst_but_a_retouched_one_is_stale() {
    let project = illustrated("specs").file("pas-typst", "");
    project.run("build --format pdf").succeeds();
    let pdf = project.bytes("out/axe.pdf");
    let read = Run::of(project.tool("pdftotext").args(["out/axe.pdf", "-"]));
    assert_eq!(read.succeeds().prints("Section").stderr, "");
    let without_typst = || Run::of(project.command(["build", "-f", "pdf"]).env("MECA_TYPST", "./pas-typst"));
    without_typst().succeeds().prints("à jour");
    let mut retouched = pdf.clone();
    retouched[pdf.len() / 2] ^= 1;
    project.write("out/axe.pdf", retouched);
    project.run("build --format pdf --check").exits(1).complains("axe.pdf : périmé");
    project.run("build --format pdf").succeeds();
    assert!(project.bytes("out/axe.pdf") == pdf);
    project.write("specs/vue.svg", SKETCH.replace("v20", "v10"));
    without_typst().exits(3).complains("lancer Typst");
}

#[test]
#[ignore = "needs Typst"]
fn typst_sees_none_of_the_projects_files() {
    let project =
        Project::with_spec("x = 1").file("out/privé.txt", "x").file("g/note.typ", "#read(\"privé.txt\")").with_typst();
    project.run("build spec.meca --templates g").exits(3).complains("Typst n'a pas produit le PDF");
}

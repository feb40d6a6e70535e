//! `--templates`.

use crate::support::{Project, repository};

const SPEC: &str = "note \"<b> #a\" { }\nvérifier 1 mm <= 2 mm \"Jeu\"";
const BUILD: &str = "build spec.meca --templates gabarits --format typ,md,html";

#[test]
fn a_users_template_is_escaped_and_signed() {
    let project = Project::with_spec(SPEC);
    let expected = [("typ", r"T \<b\> \#a"), ("md", r"T \<b\> \#a"), ("html", "T &lt;b&gt; #a")];
    expected.iter().for_each(|(format, _)| project.write(&format!("gabarits/note.{format}"), "T {{ titre }}"));
    project.run(BUILD).succeeds();
    for (format, text) in expected {
        let note = project.read(&format!("out/spec.{format}"));
        assert!(note.ends_with(text) && note.lines().next().unwrap().contains("Généré par meca"), "{note}");
    }
}

#[test]
fn one_template_can_be_replaced_alone() {
    let project = Project::with_spec(SPEC).file("gabarits/style.css", "h1 { color: teal }");
    project.run(BUILD).succeeds();
    let html = project.read("out/spec.html");
    assert!(html.contains("color: teal") && html.contains("Synthèse des vérifications") && !html.contains("@page"));
}

#[test]
fn the_manuals_example_works() {
    let manual = std::fs::read_to_string(repository("docs/manuel/gabarits.md")).unwrap();
    let example = manual.split_once("```jinja\n").unwrap().1.split_once("```").unwrap().0;
    let project = Project::with_spec(SPEC).file("gabarits/note.md", example);
    project.run(BUILD).succeeds();
    assert!(project.read("out/spec.md").contains("mm, conforme\n"));
}

#[test]
fn a_faulty_template_is_named_with_its_line() {
    for fault in ["\n{% if %}", "\n{{ inconnue }}"] {
        let project = Project::with_spec(SPEC).file("gabarits/corps.md", fault);
        project.run(BUILD).exits(2).complains("corps.md est incorrect à la ligne 2");
        assert_eq!(project.list("out"), [""; 0]);
    }
}

#[test]
fn a_folder_that_replaces_nothing_is_an_error() {
    Project::with_spec(SPEC).file("gabarits/notes.typ", "").run(BUILD).exits(2).complains("note.typ, corps.typ");
}

#[test]
fn copies_of_the_embedded_templates_give_the_same_notes() {
    let project = Project::with_spec(std::fs::read(repository("specs/arbre-de-renvoi.meca")).unwrap());
    for template in std::fs::read_dir(repository("templates")).unwrap().map(Result::unwrap) {
        project.write(&format!("gabarits/{}", template.file_name().display()), std::fs::read(template.path()).unwrap());
    }
    project.run("build spec.meca --format typ,md,html").succeeds();
    project.run(&format!("{BUILD} --check")).succeeds();

    project
        .write("gabarits/note.html", "{% for b in blocs %}{% if b.image %}{{ b.image.source }}{% endif %}{% endfor %}");
    project.run(BUILD).succeeds();
    assert!(project.read("out/spec.html").contains("data:image/svg+xml;base64,PHN2Zy"));
}

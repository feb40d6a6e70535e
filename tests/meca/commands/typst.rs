//! Which Typst is run, where and when, with scripts that stand in for it.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};

use super::{contents, pin, shell};
use crate::support::{Project, Run, Running, eventually};

const PINNED: &str = "0.15.1";
const CACHED: &str = "cache/meca/typst-0.15.1/bin/typst";

/// A shell copies it to `path`, since a file that this process holds open cannot be run.
fn fake_typst(project: &Project, path: &str, version: &str, script: &str) {
    project.write("script", format!("#!/bin/sh\n[ $1 = --version ] && echo typst {version} && exit\n{script}\n"));
    shell(project, &format!("mkdir -p \"$(dirname {path})\" && cp script {path}")).succeeds();
    fs::set_permissions(project.path(path), Permissions::from_mode(0o755)).unwrap();
}

/// Each time it typesets, it adds its version and its folder to the project's `runs`. Typst 0.14 writes the first `%%EOF`.
fn working_typst(project: &Project, path: &str, version: &str) {
    let pdf =
        format!("%PDF-1.7 Généré par meca %%EOF <xmp:CreatorTool>Typst {version}</xmp:CreatorTool> startxref %%EOF");
    let script = format!("echo '{pdf}' > note.pdf; echo {version} $PWD >> '{}'", project.path("runs").display());
    fake_typst(project, path, version, &script);
}

fn runs(project: &Project) -> Vec<String> {
    project.read("runs").lines().map(|line| line.split(' ').next().unwrap().to_owned()).collect()
}

/// With no other Typst than those of the project's `bin` and `cache`.
fn build(project: &Project, flags: &str) -> Run {
    let places = "MECA_TYPST= PATH=$PWD/bin XDG_CACHE_HOME=$PWD/cache HOME=$PWD TMPDIR=$PWD/tmp";
    shell(project, &format!("{places} $0 build spec.meca --format pdf {flags}"))
}

#[test]
fn a_failing_typst_leaves_the_earlier_notes() {
    let project = Project::with_spec(pin("30 mm")).env("MECA_TYPST", "bin/typst");
    working_typst(&project, "bin/typst", PINNED);
    project.run("build spec.meca").succeeds();
    let earlier = contents(&project);
    project.write("spec.meca", pin("31 mm"));
    for ending in ["echo panne >&2; exit 1", "kill -9 $$", "exit 0"] {
        fake_typst(&project, "bin/typst", PINNED, &format!("echo %PDF-1.7 > note.pdf; {ending}"));
        project.run("build spec.meca").exits(3).complains("Typst n'a pas produit le PDF");
        assert!(contents(&project) == earlier, "{ending}");
    }
    fs::remove_file(project.path("bin/typst")).unwrap();
    project.run("build spec.meca").succeeds().complains("date d'un calcul antérieur");
}

#[test]
fn the_pinned_typst_is_preferred_and_that_of_the_path_first() {
    let project = Project::with_spec("x = 1");
    build(&project, "").exits(3).complains("introuvable").complains("conda-forge").complains("releases/tag/v0.15.1");
    working_typst(&project, CACHED, PINNED);
    fake_typst(&project, "bin/typst", "0.11.1", "echo celui du PATH >&2");
    assert_eq!(build(&project, "--out a").succeeds().stderr, "");
    fake_typst(&project, "bin/typst", PINNED, "echo celui du PATH >&2");
    build(&project, "--out b").exits(3).complains("celui du PATH");
}

#[test]
fn a_typst_too_old_for_the_flags_is_named() {
    let project = Project::with_spec("x = 1");
    fake_typst(&project, "bin/typst", "0.11.1", "echo unexpected argument >&2; exit 2");
    build(&project, "").exits(3).complains("meca attend Typst 0.15.1").complains("version 0.11.1").complains("conda");
}

#[test]
fn typst_runs_only_when_the_sources_have_changed() {
    let project = Project::with_spec(pin("30 mm"));
    working_typst(&project, "bin/typst", PINNED);
    build(&project, "").succeeds();
    project.write("spec.meca", pin("30 mm") + "// relu");
    build(&project, "").succeeds().prints("à jour");
    build(&project, "--check").succeeds();
    assert_eq!(runs(&project).len(), 1);
    project.write("spec.meca", pin("31 mm"));
    build(&project, "--check").exits(1).complains("spec.pdf : périmé");
}

#[test]
fn the_pdf_of_another_typst_is_explained_and_is_not_stale() {
    let project = Project::with_spec("x = 1");
    working_typst(&project, "bin/typst", "0.14.2");
    build(&project, "").succeeds().complains("Typst 0.14.2, et non 0.15.1").complains("conda");
    build(&project, "").succeeds().prints("à jour");
    working_typst(&project, "bin/typst", PINNED);
    build(&project, "--check").succeeds().complains("Typst 0.14.2").complains("meca build le refait");
    assert_eq!(build(&project, "").succeeds().stderr, "");
    working_typst(&project, "bin/typst", "0.14.2");
    assert_eq!(build(&project, "--check").succeeds().stderr, "");
    build(&project, "").succeeds().prints("à jour");
    assert_eq!(runs(&project), ["0.14.2", PINNED]);
}

#[test]
fn a_snap_works_in_the_folder_that_it_shares_with_its_user() {
    let project = Project::with_spec("x = 1").file("bin/autre", "");
    working_typst(&project, "usr/snap", PINNED);
    symlink("../usr/snap", project.path("bin/typst")).unwrap();
    build(&project, "").succeeds();
    assert!(project.read("runs").contains("/snap/typst/common/meca-typst-"));
    assert!(project.list("snap").is_empty());
}

#[test]
fn the_stage_of_a_killed_build_is_cleared_but_not_that_of_a_living_one() {
    let project = Project::with_spec("x = 1").file("tmp/meca-typst-mes-notes/note.typ", "").env("MECA_TYPST", "./slow");
    let stages = || project.list("tmp").iter().filter(|name| name.ends_with("note.typ")).count();
    // It ends by itself once its folder is gone.
    fake_typst(&project, "slow", PINNED, "while [ -e note.typ ]; do sleep 0.1; done");
    working_typst(&project, "bin/typst", PINNED);
    let slow = Running::start(project.command(["build", "spec.meca"]).env("TMPDIR", project.path("tmp")));
    eventually("the stage", || stages() == 2);
    build(&project, "--out a").succeeds();
    assert_eq!(stages(), 2);
    drop(slow);
    eventually("its removal", || {
        _ = fs::remove_file(project.path("b/spec.pdf"));
        build(&project, "--out b").succeeds();
        project.list("tmp") == ["meca-typst-mes-notes/note.typ"]
    });
}

//! Links, pipes, full disks and kills: nothing leaks and nothing is lost.

use std::fs;
use std::os::unix::fs::symlink;
use std::process::Stdio;
use std::time::SystemTime;

use super::{SKETCH, contents, pin, shell};
use crate::support::Project;

#[test]
fn a_link_does_not_lead_out_of_the_project() {
    let project = Project::new().file("privé.meca", "x = 2").file("étude/a.meca", "importer \"lien.meca\"");
    symlink("../privé.meca", project.path("étude/lien.meca")).unwrap();
    project.run("check étude/a.meca --json").has_error(1, 0, "hors du projet");
    project.run("check étude/lien.meca --json").has_error(1, 0, "hors du projet");
}

#[test]
fn a_pipe_is_refused_without_waiting_for_it() {
    let project = Project::with_spec("importer \"tube.meca\"");
    shell(&project, "mkfifo tube.meca").succeeds();
    project.check().has_error(1, 0, "fichier ordinaire");
}

#[test]
fn nothing_is_written_through_a_link() {
    for link in ["out", "out/a", "out/a/b.figures", "out/a/b.md", "out/a/.meca-b.md.tmp"] {
        let project = Project::new().file("specs/a/b.meca", "figure \"v.svg\" \"Vue\"").file("specs/a/v.svg", SKETCH);
        project.write("ailleurs/précieux", "intact");
        let is_file = link.ends_with(".md") || link.ends_with(".tmp");
        fs::create_dir_all(project.path(link).parent().unwrap()).unwrap();
        symlink(project.path(if is_file { "ailleurs/précieux" } else { "ailleurs" }), project.path(link)).unwrap();
        project.run("build --format md").exits(if is_file { 0 } else { 3 });
        assert_eq!(project.list("ailleurs"), ["précieux"], "{link}");
        assert_eq!(project.read("ailleurs/précieux"), "intact", "{link}");
    }
}

#[test]
fn a_forged_list_of_figures_removes_nothing_outside_its_folder() {
    let project = Project::with_spec("x = 1").file("out/spec.figures/.liste", "Généré par meca\n../../spec.meca\n");
    project.note("md");
    assert_eq!(project.read("spec.meca"), "x = 1");
}

#[test]
fn a_write_that_fails_or_is_killed_half_way_leaves_the_earlier_notes() {
    let project = Project::with_spec(pin("30 mm"));
    project.run("build spec.meca --format md,html").succeeds();
    let earlier = contents(&project);
    project.write("spec.meca", pin("31 mm"));
    // 2 KiB let the Markdown through but not the HTML. Past them the system kills, unless the signal is ignored.
    let build = "ulimit -f 4; exec $0 build spec.meca --format md,html";
    shell(&project, &format!("trap '' XFSZ; {build}")).exits(3).complains("impossible d'écrire");
    assert!(contents(&project) == earlier);
    shell(&project, build).exits(-1);
    assert!(contents(&project).ends_with(&earlier));
    project.run("build spec.meca --format md,html").succeeds();
    assert_eq!(project.list("out"), ["spec.html", "spec.md"]);
}

#[test]
fn a_folder_that_cannot_be_made_is_a_fault_of_the_environment() {
    Project::with_spec("x = 1").file("out", "").run("build spec.meca").exits(3).complains("un fichier occupe la place");
}

#[test]
fn builds_at_once_leave_the_files_of_one_of_them() {
    let project = Project::new();
    let versions = ["30", "31", "32", "33", "34", "35"];
    for d in versions {
        project.write(&format!("{d}/axe.meca"), pin(&format!("{d} mm")));
    }
    let builds =
        versions.map(|d| project.command(["build", d, "-f", "typ,md,html"]).stdout(Stdio::null()).spawn().unwrap());
    assert!(builds.into_iter().all(|mut build| build.wait().unwrap().success()));
    assert_eq!(project.list("out"), ["axe.html", "axe.md", "axe.typ"]);
    assert_eq!(versions.iter().filter(|d| project.run(&format!("build {d} --check")).code == 0).count(), 1);
}

#[test]
fn a_closed_pipe_changes_neither_the_notes_nor_the_exit_code() {
    let project = Project::with_spec(pin("20 mm"));
    for (line, code) in [("build spec.meca", 1), ("check spec.meca --json", 1), ("completions bash", 0), ("--help", 0)]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let status =
            project.command(line.split(' ')).stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap();
        assert_eq!(status.code(), Some(code), "{line}");
    }
    assert!(project.read("out/spec.md").contains("Section"));
}

#[test]
fn the_drafts_of_a_build_killed_long_ago_are_cleared() {
    let project = Project::with_spec("x = 1").file("out/.meca-7-a.md.tmp", "").file("out/.meca-8-b.md.tmp", "");
    let old = fs::File::options().write(true).open(project.path("out/.meca-7-a.md.tmp")).unwrap();
    old.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    project.note("md");
    assert_eq!(project.list("out"), [".meca-8-b.md.tmp", "spec.md"]);
}

//! Git as teams use it: moves, submodules, LFS and hooks.

use std::fs;

use serde_json::json;

use super::{SKETCH, pin};
use crate::support::{Project, Run};

fn commit(project: &Project, folder: &str) {
    for step in ["init", "add .", "commit -m version"] {
        project.git(&format!("-C {folder} {step}"));
    }
}

fn moved(project: &Project, from: &str, to: &str) {
    project.write(to, project.bytes(from));
    fs::remove_file(project.path(from)).unwrap();
}

#[test]
fn a_moved_spec_is_compared_with_what_it_was() {
    let project = Project::new().file("specs/axe.meca", pin("30 mm")).file("specs/autre.meca", "x = 1");
    commit(&project, ".");
    moved(&project, "specs/axe.meca", "specs/pivots/broche.meca");
    project.run("diff --rev HEAD").succeeds();
    project.write("specs/pivots/broche.meca", pin("33 mm"));
    for (paths, count) in [("specs", 2), ("specs/pivots/broche.meca", 1), ("specs/axe.meca specs/pivots", 1)] {
        let run = project.run(&format!("diff --rev HEAD {paths} --json"));
        let specs = run.exits(1).json()["specs"].as_array().unwrap();
        let spec = specs.last().unwrap();
        assert_eq!(
            (specs.len(), &spec["status"], &spec["old_path"]),
            (count, &json!("changed"), &json!("specs/axe.meca"))
        );
        assert_eq!(spec["inputs"][0]["old"]["value"], 30.0);
    }
    let mut from_inside = project.command(["diff", "--rev", "HEAD", "broche.meca"]);
    Run::of(from_inside.current_dir(project.path("specs/pivots"))).exits(1).prints("axe.meca → broche.meca");
}

#[test]
fn a_moved_spec_had_its_imports_where_it_was_and_a_copy_is_new() {
    let spec = pin("2 * r") + "importer \"r.meca\"";
    let project = Project::new().file("a/axe.meca", &spec).file("a/r.meca", "r = 15 mm").file("b/r.meca", "r = 16 mm");
    commit(&project, ".");
    project.write("b/axe.meca", &spec);
    project.run("diff --rev HEAD b/axe.meca").exits(1).prints("nouveau calcul");
    fs::remove_file(project.path("a/axe.meca")).unwrap();
    project.run("diff --rev HEAD b/axe.meca").exits(1).prints("+6,67");
}

#[test]
fn a_name_in_another_case_is_found_where_the_disk_ignores_case() {
    let project = Project::with_spec("importer \"données/p.meca\"").file("Données/P.meca", "P = 1");
    commit(&project, ".");
    project.write("spec.meca", "P = 2");
    project.git("config core.ignorecase true");
    project.run("diff --rev HEAD spec.meca").exits(1).prints("1 → 2");
    project.git("config core.ignorecase false");
    project.run("diff --rev HEAD spec.meca").exits(2).complains("n'est pas dans la révision");
}

/// `étude` imports its load from a submodule, which gave 1 kN at its first commit and gives 2 kN now.
fn with_submodule() -> Project {
    let project = Project::new().file("commun/charge.meca", "F = 1 kN");
    project.write("étude/specs/axe.meca", "importer \"../commun/charge.meca\"\nT = 2 * F");
    commit(&project, "commun");
    project.git("-C étude init");
    project.git("-C étude -c protocol.file.allow=always submodule add ../commun");
    commit(&project, "étude");
    project.write("commun/charge.meca", "F = 2 kN");
    commit(&project, "commun");
    project.git("-C étude/commun pull");
    commit(&project, "étude");
    project
}

#[test]
fn a_submodule_is_read_at_its_commit_of_that_time_or_says_why_not() {
    let project = with_submodule();
    let diff = |folder: &str| project.run(&format!("diff --rev HEAD~1 {folder}"));
    diff("étude/specs").exits(1).prints("+100");
    project.git("clone étude copie");
    project.write("copie/specs/axe.meca", "T = 4 kN");
    diff("copie/specs").exits(2).complains("le sous-module « commun » n'est pas installé");
    project.git("clone --no-local --depth 1 commun copie/commun");
    diff("copie/specs")
        .exits(2)
        .complains("« commun » est un clone superficiel")
        .complains("git -C commun fetch --unshallow");
    assert!(!diff("copie").exits(2).stdout.contains("nouveau calcul"));
    project.git("-C copie/commun fetch --unshallow");
    diff("copie/specs").exits(1).prints("+100");
}

#[test]
fn a_revision_beyond_a_shallow_clone_says_so() {
    let project = with_submodule();
    project.git("clone --no-local --depth 1 étude copie");
    project.run("diff --rev HEAD~1 copie").exits(2).complains("git fetch --unshallow");
}

fn under_lfs() -> Project {
    let spec = "figure \"vue.svg\" \"Vue\"\nchoisir r dans \"c.csv\" où d > 0 mm";
    let project = Project::new().file("specs/a.meca", spec).file("specs/vue.svg", SKETCH);
    project.write("specs/c.csv", "nom;d [mm]\nA;1");
    for step in ["init", "lfs install --local", "lfs track *.svg *.csv"] {
        project.git(step);
    }
    project
}

#[test]
#[ignore = "needs Git LFS"]
fn files_under_lfs_are_read_at_a_revision() {
    let project = under_lfs();
    commit(&project, ".");
    let pointer = Run::of(project.tool("git").args(["show", "HEAD:specs/vue.svg"])).stdout;
    project.write("specs/c.csv", "nom;d [mm]\nB;1");
    project.run("diff --rev HEAD").exits(1).prints("A").prints("B");
    fs::remove_dir_all(project.path(".git/lfs/objects")).unwrap();
    project.run("diff --rev HEAD").exits(2).complains("git lfs fetch");
    project.write("specs/vue.svg", pointer);
    project.run("check").exits(2).complains("pointeur de Git LFS").complains("git lfs pull");
}

#[cfg(unix)]
mod hook {
    use super::super::shell;
    use super::*;

    /// Commits in `folder`, through the hook that the manual gives.
    fn commit_checked(project: &Project, folder: &str, flags: &str) -> Run {
        let manual = fs::read_to_string(crate::support::repository("docs/manuel/git.md")).unwrap();
        let hook = manual.split("```sh\n").find(|block| block.starts_with("#!")).unwrap().split("```").next().unwrap();
        project.write(&format!("{folder}/.git/hook"), hook);
        let install = "cp .git/hook .git/hooks/pre-commit && chmod +x .git/hooks/pre-commit";
        let git = "git -c user.name=meca -c user.email=meca@example.invalid -c commit.gpgsign=false";
        shell(project, &format!("cd {folder} && {install} && PATH=$(dirname $0):$PATH {git} commit -m note {flags}"))
    }

    #[test]
    fn it_refuses_a_commit_whose_note_is_stale() {
        let project = Project::new().file("specs/axe.meca", pin("30 mm"));
        project.git("init");
        project.run("build").succeeds();
        project.git("add specs");
        commit_checked(&project, ".", "").exits(1).complains("axe.md : manquant");
        project.git("add out");
        commit_checked(&project, ".", "").succeeds();
    }

    #[test]
    fn it_reads_a_submodule_at_the_commit_that_is_being_recorded() {
        let project = with_submodule();
        let build = || project.run("build étude/specs --out étude/out --format typ,md");
        build().succeeds();
        project.git("-C étude add out");
        project.write("étude/commun/charge.meca", "F = 9 kN");
        commit_checked(&project, "étude", "").succeeds();
        commit(&project, "étude/commun");
        commit_checked(&project, "étude", "-a").exits(1).complains("axe.md : périmé");
        build().succeeds();
        commit_checked(&project, "étude", "-a").succeeds();
        assert_eq!(Run::of(project.tool("git").args(["-C", "étude", "status", "--short"])).stdout, "");
    }

    #[test]
    #[ignore = "needs Git LFS"]
    fn it_reads_files_under_lfs() {
        let project = under_lfs();
        project.run("build --format typ,md").succeeds();
        project.git("add .");
        commit_checked(&project, ".", "").succeeds();
    }
}

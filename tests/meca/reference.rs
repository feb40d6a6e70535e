//! `meca doc`, and the reference that it writes.

use std::fs;

use crate::support::{Project, check, repository};

#[test]
fn the_committed_reference_is_fresh() {
    let project = Project::new();
    let fresh = |page: &str, command: &str| {
        let committed = fs::read_to_string(repository("docs/manuel").join(page)).unwrap_or_default();
        assert!(project.run(command).succeeds().stdout == committed, "{page} is stale: run `make reference`");
        committed
    };
    let contents = fresh("elements.md", "doc --sommaire");
    let families: Vec<&str> = contents.split("(elements/").skip(1).filter_map(|it| it.split('.').next()).collect();
    for family in &families {
        fresh(&format!("elements/{family}.md"), &format!("doc --markdown --famille {family}"));
    }
    let pages = fs::read_dir(repository("docs/manuel/elements")).unwrap().count();
    assert_eq!(pages, families.len(), "a page has no family: run `make reference`");
}

#[test]
fn elements_are_listed_and_described_by_family() {
    let project = Project::new();
    project.run("doc").succeeds().prints("Freins et embrayages (freins)");
    let family = project.run("doc --famille Résistance");
    family.succeeds().prints("fatigue_marin : Fatigue").prints("section : Section");
    assert!(!family.stdout.contains("roulement"));
    project.run("doc --famille vis").exits(2).complains("famille inconnue").complains("assemblages");
}

#[test]
fn every_example_compiles_cleanly() {
    let reference = Project::new().run("doc --markdown").stdout;
    let examples: Vec<&str> = reference.split("```meca\n").skip(1).filter_map(|it| it.split("```").next()).collect();
    assert!(examples.len() > 20, "only {} examples", examples.len());
    let runs = examples.iter().map(|example| (example, check(example)));
    let faulty = runs.filter(|(_, run)| run.code != 0 || !run.diagnostics().is_empty());
    let faults: String = faulty.map(|(example, run)| format!("{example}{run}\n\n")).collect();
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn an_element_is_described_from_its_definition() {
    let project = Project::new();
    project.run("doc").succeeds().prints("courroie").prints("Courroies trapézoïdales");
    project
        .run("doc ROULEMENT")
        .succeeds()
        .prints("ISO 281")
        .prints("symbole : N ; valeur : tr/min, > 0")
        .prints("L10h")
        .prints("Durée de vie : C >= C_requis")
        .prints("P <= 0,5 * C")
        .prints("régime");
    project.run("doc appui").succeeds().prints("linéaire_annulaire");
    project.run("doc roulemant").exits(2).complains("vouliez-vous écrire « roulement »");
}

#[test]
fn a_definition_can_be_copied_and_changed() {
    let project = Project::new();
    let definition = project.run("doc courroie --definition").stdout.replace("v_max = 42 m/s", "v_max = 20 m/s");
    let example = project.run("doc courroie --exemple").stdout;
    check(&format!("{definition}{example}")).has_check("Vitesse maximale", false);
}

#[test]
fn a_formula_can_be_changed_in_the_copy_of_a_part_or_of_a_table() {
    let changed = |kind: &str, old: &str, new: &str| {
        let printed = |option: &str| Project::new().run(&format!("doc {kind} --{option}")).stdout;
        check(&(printed("definition").replace(old, new) + &printed("exemple")))
    };
    changed("engrenage", "vérifier c >= c_min", "vérifier c >= 3 * c_min").has_check("Vide à fond de dent", false);
    changed("clavette", "14 mm; 16 mm; 18 mm; 20 mm", "14 mm; 15 mm; 18 mm; 20 mm").has_value("E.b", 15.0, "mm");
}

#[test]
fn the_copy_of_any_definition_gives_the_librarys_values() {
    let listed = Project::new().run("doc").stdout;
    let kinds: Vec<&str> = listed.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next()).collect();
    assert!(kinds.len() > 40);
    for kind in kinds {
        let project = Project::new();
        let [copy, example] = ["definition", "exemple"].map(|it| project.run(&format!("doc {kind} --{it}")).stdout);
        check(&copy).is_clean();
        project.write("spec.meca", copy + &example);
        let (copied, original) = (project.check(), check(&example));
        assert!(copied.diagnostics().is_empty(), "{kind}: {copied}");
        for (name, value) in original.json()["values"].as_object().unwrap() {
            assert_eq!(copied.json()["values"][name], *value, "{kind}: {name}");
        }
    }
}

#[test]
fn a_copy_reads_the_librarys_catalogue_until_the_author_has_one_of_that_name() {
    let copy = fs::read_to_string(repository("tests/stored/format-1/definitions/moteur.meca")).unwrap();
    let project = Project::with_spec(copy + "\nmoteur M { puissance_requise = 7 kW }");
    project.check().has_value("M.P_n", 7.5, "kW");
    project.write("moteurs-cei.csv", "désignation;puissance [kW]\nA;9");
    project.check().has_value("M.P_n", 9.0, "kW");
    project.write("moteurs-cei.csv", b"\0\x01\0\0");
    project.check().has_error(0, 0, "pas du texte");
    check("moteur M { puissance_requise = 7 kW; catalogue = \"moteurs-cei.csv\" }").has_error(1, 0, "introuvable");
}

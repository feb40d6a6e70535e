//! The definition of an element that nothing uses.

use crate::support::{Project, Run, check, repository};

fn unused(lines: &str) -> Run {
    check(&format!("élément e {{\n entrée charge F : N\n entrée d : mm\n entrée s : service\n{lines}\n}}\nQ = 2 kN"))
}

#[test]
fn its_faults_are_warnings() {
    for (line, fault) in [
        ("p = F / dd", "nom inconnu : « dd »"),
        ("p = POWER(d; 2)", "fonction inconnue"),
        ("f(x) = x * y", "nom inconnu : « y »"),
        ("si F > 0 { p = zz }", "nom inconnu : « zz »"),
        ("tableau t pour i dans 1..2 { p = i * j }", "nom inconnu : « j »"),
        ("entrée a : servise", "élément inconnu : « servise »"),
        ("clavete K { d = d }", "élément inconnu : « clavete »"),
        ("service S { puisance = 1 kW }", "pas de champ « puisance »"),
        ("service S { puissance = F }", "il faut une puissance"),
        ("p = s.puisance", "pas de résultat « puisance »"),
        ("solveur = \"zzz\"", "solveur inconnu"),
        ("p = F + d", "unités incompatibles"),
        ("S = π * d² / 4; vérifier Q / S <= 5 kN", "unités incompatibles"),
        ("p = F / d -> MPa", "ne s'exprime pas en MPa"),
        ("p = sin(d)", "sans unité"),
    ] {
        let run = unused(line);
        run.succeeds().has_warning(5, 0, fault).has_warning(5, 0, "« e », qui n'est pas employé");
        assert_eq!(run.diagnostics().len(), 1, "{run}");
    }
}

#[test]
fn what_depends_on_the_caller_raises_nothing() {
    for line in [
        "entrée n : nombre; p = d^n + d²",
        "entrée v : valeur; p = v + d",
        "p = 1 mm² / (d - d) + racine(-d * d)",
        "si F > 0 { k = d; p = k + d } sinon { k = F; p = k + F }",
        "choisir r dans \"absent.csv\" où colonne >= F et d >= 1 kN",
        "entrée genre : (plein | creux) = plein; si genre = creux { p = charge + Q }",
        "a = b + d; b = a",
        "matériau M { nuance = C45 }",
    ] {
        unused(line).is_clean();
    }
}

#[test]
fn once_it_is_used_a_fault_is_one_error() {
    let run = check("élément e {\n p = dd\n}\ne A {}");
    assert_eq!(run.has_error(2, 6, "nom inconnu").diagnostics().len(), 1);
}

#[test]
fn the_stored_copy_of_the_library_raises_nothing() {
    for file in std::fs::read_dir(repository("tests/stored/format-1/definitions")).unwrap() {
        let path = file.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "meca") {
            Project::with_spec(std::fs::read(path).unwrap()).check().is_clean();
        }
    }
}

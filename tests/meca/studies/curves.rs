use super::ROD;
use crate::support::{Project, check};

/// The words of the figure, each with plain spaces, and the whole drawing.
fn drawing(spec: &str) -> (Vec<String>, String) {
    let project = Project::with_spec(spec);
    project.note("md");
    let svg = project.read("out/spec.figures/c.svg").replace(['\u{202F}', '\u{A0}'], " ");
    let plain =
        |text: &str| text.split('<').map(|piece| piece.split_once('>').map_or("", |it| it.1)).collect::<String>();
    (svg.lines().filter(|line| line.contains("<text")).map(plain).collect(), svg)
}

#[track_caller]
fn has_all(words: &[String], expected: &[&str]) {
    let lacking = Vec::from_iter(expected.iter().filter(|it| !words.iter().any(|word| word == **it)));
    assert!(lacking.is_empty(), "no {lacking:?} in {words:?}");
}

#[test]
fn a_sweeps_curve_has_units_a_threshold_the_design_and_the_failing_zone() {
    let (words, svg) = drawing(&format!(
        "{ROD}balayage B pour F dans 1 kN..11 kN pas 2,5 kN {{ s = σ \"Contrainte\" }}
         courbe C {{ x = B.F; y = B.s; seuil = σ_adm }}"
    ));
    has_all(
        &words,
        &["Charge F (kN)", "Contrainte s (MPa)", "σadm = 100 MPa", "projet : 2 kN ; 25,46 MPa", "non vérifié", "150"],
    );
    // The zone starts at 7,854 kN, on an axis of 140 mm.
    let edges =
        svg.lines().filter_map(|line| line.strip_prefix("<path d=\"M")?.split_once(" 0 ")?.0.parse::<f64>().ok());
    assert!(edges.into_iter().any(|x| (x - 95.96).abs() < 0.15), "{svg}");
}

#[test]
fn tables_functions_and_logarithmic_scales_are_drawn() {
    let table = "tableau T pour i dans 1..4 { a = 10^i * 1 N; b = 2 * a }\n";
    let (words, _) = drawing(&format!(
        "{table}courbe C {{ x = T.i; y = [T.a; T.b]; échelle_y = log; légendes = [\"<un>\"; \"deux\"] }}"
    ));
    has_all(&words, &["10", "100", "1 000", "10 000", "&lt;un&gt;", "deux"]);
    let (words, svg) = drawing("F(θ) = 1 kN * racine(cos(θ))\ncourbe C { y = F; de = 0°; à = 120°; point = 60° }");
    has_all(&words, &["θ (°)", "F (N)", "projet : 60° ; 707,1 N"]);
    assert!(!svg.contains("NaN"));
}

#[test]
fn what_cannot_be_drawn_is_an_error_at_its_field() {
    for (fields, message) in [
        ("x = [1; 2]; y = [1; 2; 3]", "2 abscisses et 3"),
        ("y = [1; 2]", "« x »"),
        ("x = [1; 2]; y = [[1 N; 2 N]; [1 m; 2 m]]", "longueur"),
        ("x = [1; 2]; y = [1 N; 2 N]; seuil = 1 m", "longueur"),
        ("x = [1; 2]; y = [-1; -2]; échelle_y = log", "logarithmique"),
        ("y = f", "deux abscisses"),
        ("y = f; de = 1; à = 1", "vide"),
    ] {
        check(&format!("f(x) = x\ncourbe {{ {fields} }}")).has_error(2, 0, message);
    }
}

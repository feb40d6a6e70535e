//! Inline results, hovers, the outline, formatting and quick fixes.

use serde_json::json;

use super::client::{Editor, SPEC, apply, offset, texts};

const BUSH: &str = r#"élément bague "Bague" {
  source = "Pression diamétrale"
  entrée charge F : N "Charge *radiale*"
  entrée diamètre d : mm "Alésage"
  p = F / d² -> MPa "Pression"
  vérifier p <= 5 MPa "Matage"
}
"#;

/// The text with each hint in its place.
fn with_hints(spec: &str) -> String {
    let mut editor = Editor::with(spec);
    let mut text = spec.to_owned();
    for hint in editor.result("textDocument/inlayHint", editor.whole(SPEC)).as_array().unwrap().iter().rev() {
        text.insert_str(offset(spec, &hint["position"]), &format!(" ‹{}›", hint["label"].as_str().unwrap()));
    }
    text.replace(['\u{A0}', '\u{202F}'], " ")
}

#[track_caller]
fn shows(hinted: &str) {
    let bare: String = hinted.split(" ‹").map(|piece| piece.rsplit('›').next().unwrap()).collect();
    assert_eq!(with_hints(&bare), hinted);
}

#[test]
fn results_and_verdicts_follow_their_statements() {
    shows(
        "a = 20 mm\nσ = 3 * a \"🔩\" ‹= 60 mm› // triple\nb = (1 +\n\
         vérifier σ <= 80 mm ‹✓ vérifié, 75,0 %›\nadopter d = 30 mm >= σ ‹✗ non vérifié, 200,0 %›\n\
         > Soit {σ -> cm} ‹= 6 cm›.\nrésoudre x entre 0 et 9 tel que x² = 2 ‹= 1,414›\n\
         tableau t pour i dans 1..3 { y = 2 * i ‹= [2 ; 4 ; 6]› }\n",
    );
}

#[test]
fn a_block_shows_its_results_its_verdict_and_its_computed_fields() {
    let hinted = "bague A { ‹p = 4 MPa› ‹✓ vérifié, 80,0 %›\n  charge = 2 * 200 N ‹= 400 N›\n  diamètre = 10 mm\n}\n\
        bague B { charge = 600 N; diamètre = 10 mm } ‹p = 6 MPa› ‹✗ non vérifié, 120,0 %›\n";
    shows(&format!("{BUSH}{hinted}"));
}

#[test]
fn the_results_that_the_spec_reads_come_first() {
    shows("élément e { a = 0; b = 1; c = 2 }\ne A {} ‹c = 2 ; b = 1 ; a = 0›\nvérifier A.c <= 4 ‹✓ vérifié, 50,0 %›");
}

#[test]
fn a_hover_gives_formula_value_description_and_source() {
    let uses = "bague A { charge = 400 N; diamètre = 10 mm }\nq = 2 * A.p \"Double\"\nvérifier q < 9 MPa\nf(x) = x + q";
    let mut editor = Editor::with(&format!("{BUSH}{uses}"));
    let expectations: [(&str, &[&str]); 7] = [
        ("A.|p", &["A.p = F / ", "400 N", "= 4 MPa", "Pression", "Source : Pression diamétrale", "ligne 5"]),
        ("|q < 9", &["= 8 MPa", "Double"]),
        ("|A.p", &["`p = 4 MPa` Pression", "✓ Matage"]),
        ("|bague A", &["Bague", "`charge : N` Charge \\*radiale\\*", "Pression diamétrale"]),
        ("|charge = 400", &["400 N", "Charge"]),
        ("vé|rifier q", &["✓", "8 MPa"]),
        ("|f(x)", &["f(x) = x + q"]),
    ];
    for (place, pieces) in expectations {
        let hover =
            editor.ask("hover", place)["contents"]["value"].as_str().unwrap().replace(['\u{A0}', '\u{202F}'], " ");
        assert!(pieces.iter().all(|piece| hover.contains(piece)), "{place}: {hover}");
    }
}

#[test]
fn the_outline_nests_sections_and_blocks() {
    let mut editor =
        Editor::with("a = 1\n# Un\n## Deux\narbre r { appui A { x = 0 } }\nb = (\n# Trois\nvérifier a > 0 \"Signe\"");
    let outline = editor.result("textDocument/documentSymbol", editor.document(SPEC));
    assert_eq!(texts(&outline, "name"), ["a", "Un", "Trois"]);
    let shaft = &outline[1]["children"][0]["children"][0];
    assert_eq!((&shaft["detail"], &shaft["children"][0]["name"]), (&json!("arbre"), &json!("A")));
    assert_eq!(outline[1]["range"]["end"]["line"], 3);
    assert_eq!(texts(&outline[2]["children"], "name"), ["Signe"]);
}

#[test]
fn formatting_edits_the_buffer_unless_it_is_broken() {
    for (text, tidy) in [("a = 1\r\nσ=2 // 🔩\r\nc = 3\r\n", "a = 1\r\nσ = 2 // 🔩\r\nc = 3\r\n"), ("a=(", "a=(")]
    {
        let mut editor = Editor::with(text);
        assert_eq!(apply(text, &editor.result("textDocument/formatting", editor.document(SPEC))), tidy);
    }
}

#[test]
fn a_quick_fix_mends_a_name_a_field_a_kind_or_a_unit() {
    let samples = [
        ("portée = 1\nb = 2 * portee", "portée = 1\nb = 2 * portée"),
        ("note { projte = \"a\" }", "note { projet = \"a\" }"),
        ("servise S {}", "service S {}"),
        ("n = 2 tr/min -> tours/s", "n = 2 tr/min -> tr/s"),
        ("n = 2 tr/mn", "n = 2 tr/min"),
        ("a = 2 ** 3", "a = 2 ^ 3"),
        ("a = sin(20)", "a = sin(20°)"),
        ("a = 2 + 2 mm", "a = 2 mm + 2 mm"),
        ("a = 12 mm + 2", "a = 12 mm + 2 mm"),
        ("engrenage E { module = 2; z1 = 20; z2 = 40 }", "engrenage E { module = 2 mm; z1 = 20; z2 = 40 }"),
    ];
    for (text, mended) in samples {
        let mut editor = Editor::with(text);
        let actions = editor.result("textDocument/codeAction", editor.whole(SPEC));
        assert_eq!(editor.edited(&actions[0]["edit"])[SPEC], mended);
    }
}

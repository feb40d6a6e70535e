//! Studies in the background, and `meca adopt` as an action.

use serde_json::{Value, json};

use super::client::{Editor, SPEC, texts};
use crate::support::eventually;

/// Minutes of trials.
const ENDLESS: &str = "a = 1; b = 1; vérifier a + b < 0\noptimiser O minimisant a { varier a dans 1..1 000 pas 1; varier b dans 1..1 000 pas 1 }\n";

fn actions(editor: &mut Editor) -> Value {
    let mut params = editor.whole(SPEC);
    params["context"] = json!({ "diagnostics": [] });
    editor.result("textDocument/codeAction", params)
}

#[test]
fn a_study_comes_after_the_diagnostics_and_gives_way_to_a_keystroke() {
    let mut editor = Editor::with(ENDLESS);
    assert_eq!(editor.underlined(SPEC), ["vérifier a + b < 0"]);
    editor.change(SPEC, "x = 1; vérifier x <= 2\nlimite l pour x dans 0,5..9\nvérifier l >= 3\n");
    eventually("the check that reads the study", || editor.underlined(SPEC) == ["vérifier l >= 3"]);
    let hints = editor.result("textDocument/inlayHint", editor.whole(SPEC));
    assert!(texts(&hints, "label").iter().any(|hint| hint.ends_with("= 2")), "{hints}");
    editor.change(SPEC, ENDLESS);
    editor.result("shutdown", Value::Null);
    assert_eq!(editor.exit_code(), 0);
}

#[test]
fn a_choice_or_an_optimum_is_adopted_by_an_action() {
    let mut editor = Editor::with("x = 2,5\nn = plafond(x)\n");
    let found = actions(&mut editor);
    assert_eq!(texts(&found, "title"), ["Adopter n = 3"]);
    assert_eq!(editor.edited(&found[0]["edit"])[SPEC], "x = 2,5\nadopter n = 3 >= x\n");

    editor.change(SPEC, "x = 5\nvérifier x >= 2\noptimiser O minimisant x { varier x dans 1..9 pas 1 }\n");
    eventually("the optimum", || texts(&actions(&mut editor), "title") == ["Adopter l'optimum : x = 2"]);
}

#[test]
fn renaming_a_datum_follows_it_through_a_study() {
    let mut editor = Editor::with("Q = 1\nbalayage B pour Q dans 1..3 { y = 2 * Q }\nm = max(B.Q) + max(B.y)\n");
    let mut params = editor.at(SPEC, "|Q = 1");
    params["newName"] = json!("R");
    let edit = editor.result("textDocument/rename", params);
    assert_eq!(
        editor.edited(&edit)[SPEC],
        "R = 1\nbalayage B pour R dans 1..3 { y = 2 * R }\nm = max(B.R) + max(B.y)\n"
    );
}

//! An editor gets what it says it can show, and only what it asks for.

use serde_json::{Value, json};

use super::client::{Editor, SPEC, texts};
use crate::support::Project;

fn editor(text_document: Value, spec: &str) -> Editor {
    let mut editor = Editor::able_to(json!({ "textDocument": text_document }), Project::new());
    editor.open(SPEC, spec);
    editor
}

#[test]
fn a_hover_takes_the_first_format_that_the_editor_lists() {
    let hover = |formats: Value| {
        let mut editor = editor(json!({ "hover": { "contentFormat": formats } }), "a = 2 \"Jeu *libre*\"");
        editor.ask("hover", "|a")["contents"].take()
    };
    for formats in [json!(["plaintext"]), json!(["plaintext", "markdown"]), json!([]), Value::Null] {
        assert_eq!(
            hover(formats),
            json!({ "kind": "plaintext", "value": "a = 2\n\nJeu *libre*\n\nspec.meca, ligne 1" })
        );
    }
    let markdown = "```meca\na = 2\n```\n\nJeu \\*libre\\*\n\n*spec.meca, ligne 1*";
    assert_eq!(hover(json!(["html", "markdown", "plaintext"])), json!({ "kind": "markdown", "value": markdown }));
}

#[test]
fn the_outline_is_flat_for_an_editor_that_cannot_nest_it() {
    let mut editor = editor(json!({}), "# Un\narbre r {\n  appui A { x = 0 }\n}\n# Deux");
    let symbols = editor.result("textDocument/documentSymbol", editor.document(SPEC));
    assert_eq!(texts(&symbols, "name"), ["Un", "r", "A", "x", "Deux"]);
    let containers = Vec::from_iter((0..5).map(|rank| symbols[rank]["containerName"].as_str()));
    assert_eq!(containers, [None, Some("Un"), Some("r"), Some("A"), None]);
    assert_eq!(symbols[2]["location"]["uri"], editor.uri(SPEC));
    assert_eq!(editor.excerpt(SPEC, &symbols[2]["location"]["range"]), "appui A { x = 0 }");
}

#[test]
fn quick_fixes_are_not_offered_for_another_kind_of_action() {
    let mut editor = Editor::with("portée = 1\nb = portee");
    let samples: [(&[&str], usize); 5] = [
        (&["source.organizeImports"], 0),
        (&["quickfix.other"], 0),
        (&[], 0),
        (&["refactor", "quickfix"], 1),
        (&[""], 1),
    ];
    for (only, count) in samples {
        let mut params = editor.whole(SPEC);
        params["context"]["only"] = json!(only);
        assert_eq!(editor.result("textDocument/codeAction", params).as_array().unwrap().len(), count, "{only:?}");
    }
}

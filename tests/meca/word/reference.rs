//! A note written into the company's document.

use super::{Docx, MAIN, SPEC, W, all, project, text_of, value};

const OLD_TEXT: &str = "<w:p><w:r><w:t>Ancien texte</w:t></w:r></w:p>";
const NOTE: &str = "<w:p><w:r><w:t>{{ no</w:t></w:r><w:r><w:t>te }}</w:t></w:r></w:p>";

#[track_caller]
fn after(reference: &Docx) -> Docx {
    Docx::built(&project(SPEC).file("maison.docx", reference.zip()), "--reference-doc maison.docx")
}

/// With a cover, then the note, then a last word.
pub fn with_cover() -> Docx {
    let cover = r#"<w:p><w:bookmarkStart w:id="1" w:name="garde"/><w:r><w:t>Dossier {{ titre }}</w:t></w:r><w:bookmarkEnd w:id="1"/></w:p>"#;
    Docx::company().replacing(MAIN, OLD_TEXT, &format!("{cover}{NOTE}<w:p><w:r><w:t>Fin</w:t></w:r></w:p>"))
}

/// The list that numbers the first heading.
fn heading_list(note: &Docx) -> String {
    let tree = note.tree(MAIN);
    value(all(tree.root(), "p").find(|it| text_of(*it) == "Données").unwrap(), "numId").unwrap().to_owned()
}

#[test]
fn its_styles_are_found_by_name_and_the_missing_ones_added() {
    let note = after(&Docx::company());
    assert_eq!((note.styled("Titre1"), note.styled("Titre2")), (vec!["Données".into()], vec!["Cisaillement".into()]));
    assert_eq!(note.styled("Lgende").len(), 2);
    let tree = note.tree("word/styles.xml");
    let named =
        |name| all(tree.root(), "style").filter(|style| value(*style, "name") == Some(name)).collect::<Vec<_>>();
    assert!(matches!(named("heading 1")[..], [own] if value(own, "color") == Some("C00000")));
    assert_eq!(value(named("Intertitre")[0], "basedOn"), Some("Titre1"));
    // The company's « Source » is another style than ours, under the same id.
    assert_eq!(named("Source")[0].attribute((W, "styleId")), Some("Source-2"));
}

#[test]
fn the_note_fits_its_page() {
    let note = after(&Docx::company());
    assert!(note.xml(MAIN).contains(r#"w:left="1985""#));
    let tree = note.tree(MAIN);
    let width = |table| all(table, "gridCol").map(|it| it.attribute((W, "w")).unwrap().parse::<u32>().unwrap()).sum();
    assert_eq!(all(tree.root(), "tbl").map(width).max(), Some(11_906_u32 - 1985 - 1417));
    let settings = note.xml("word/settings.xml");
    assert!(settings.contains("mirrorMargins") && !settings.contains("trackRevisions"));
}

#[test]
fn every_kind_of_field_is_filled_in() {
    let note = after(&Docx::company());
    let expected = "Forges du Nord\nAxe & chape (NC-17)\nÉtabli par A. Martin\nB. Durand\nIndice C\nGrue G4\nAteliers <Nord>\n2026-03-02\n";
    assert_eq!(note.text("word/header1.xml"), expected);
    assert_eq!(note.text("word/footer1.xml"), "Diffusion restreinte, 01/01/2020, page 1\n");
    assert!(!note.xml("word/header1.xml").contains("showingPlcHdr"));
    let tree = note.tree("docProps/custom.xml");
    let property =
        |name| all(tree.root(), "property").find(|it| it.attribute("name") == Some(name))?.first_child()?.text();
    assert_eq!((property("Indice"), property("indice")), (Some("C"), None));
    assert_eq!(property("Diffusion"), Some("restreinte"));
}

#[test]
fn its_old_text_pictures_and_notes_are_left_behind() {
    let note = after(&Docx::company());
    for (name, content) in &note.0 {
        assert!(!String::from_utf8_lossy(content).contains("Ancien"), "{name}");
    }
    assert_eq!(note.0["word/media/image1.png"], Docx::company().0["word/media/image1.png"]);
}

#[test]
fn the_text_around_the_note_field_stays() {
    let text = after(&with_cover()).text(MAIN);
    assert!(
        text.starts_with("Dossier Axe & chape\n✓ La vérification") && text.contains("Figure 1 – Vue\nFin\n"),
        "{text}"
    );
    let untitled = after(&with_cover().replacing(MAIN, "{{ titre }}", "technique"));
    assert_eq!(untitled.styled("Title"), ["Axe & chape"]);
}

#[test]
fn a_cover_says_what_was_set_and_keeps_its_page_break() {
    let cover = with_cover().replacing(MAIN, "<w:t>{{ no", r#"<w:br w:type="page"/><w:t>{{ no"#);
    let note = Docx::built(&project(SPEC).file("a.docx", cover.zip()), "--reference-doc a.docx --set F=11kN");
    let (first_page, _) = note.xml(MAIN).split_once(r#"<w:br w:type="page"/>"#).unwrap();
    assert!(first_page.contains("chape (données remplacées : F") && !first_page.contains("vérification"));
}

#[test]
fn a_field_in_a_text_box_is_filled_in() {
    let frame = r#"<w:pict><v:shape xmlns:v="urn:schemas-microsoft-com:vml"><v:textbox><w:txbxContent>"#;
    let boxed = format!(
        "{frame}<w:p><w:r><w:t>[{{{{ indice }}}}]</w:t></w:r></w:p></w:txbxContent></v:textbox></v:shape></w:pict>"
    );
    let run = format!("<w:r>{boxed}</w:r><w:proofErr");
    let note = after(&Docx::company().replacing("word/header1.xml", "<w:proofErr", &run));
    assert!(note.text("word/header1.xml").contains("Axe & chape[C] (NC-17)"));
}

#[test]
fn its_heading_numbers_are_used_only_if_references_can_quote_them() {
    assert_eq!(heading_list(&after(&Docx::company())), "7");
    let preface = r#"<w:p><w:pPr><w:pStyle w:val="Titre1"/></w:pPr><w:r><w:t>Objet</w:t></w:r></w:p>"#;
    for reference in [
        Docx::company().replacing("word/numbering.xml", "decimal", "upperRoman"),
        Docx::company().replacing("word/numbering.xml", "%1.%2.", "%2)"),
        Docx::company().replacing(MAIN, OLD_TEXT, &format!("{preface}{NOTE}")),
    ] {
        assert_eq!(heading_list(&after(&reference)), "8");
    }
}

#[test]
fn the_last_section_keeps_the_header_that_it_inherits() {
    let link = r#"<w:headerReference w:type="default" r:id="rId4"/>"#;
    let first = format!("<w:p><w:pPr><w:sectPr>{link}</w:sectPr></w:pPr></w:p>");
    let note = after(&Docx::company().replacing(MAIN, link, "").replacing(MAIN, OLD_TEXT, &first));
    assert_eq!((note.xml(MAIN).matches("<w:sectPr").count(), note.xml(MAIN).matches(link).count()), (1, 1));
}

#[test]
fn a_dotx_gives_a_document() {
    let template = Docx::company().replacing("[Content_Types].xml", "document.main", "template.main");
    let note = after(&template);
    assert!(
        note.xml("[Content_Types].xml").contains("document.main")
            && !note.xml("[Content_Types].xml").contains("template")
    );
}

#[test]
fn a_note_of_meca_serves_as_a_reference() {
    let earlier = Docx::built(&project(&SPEC.replace("Axe & chape", "Ancien").replace("NC-17", "Ancien")), "");
    let (note, plain) = (after(&earlier), Docx::built(&project(SPEC), ""));
    for part in [MAIN, "word/header1.xml", "word/footer1.xml"] {
        assert_eq!(note.text(part), plain.text(part));
    }
    assert_eq!(Vec::from_iter(note.0.keys()), Vec::from_iter(plain.0.keys()));
}

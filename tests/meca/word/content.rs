//! What a Word note holds.

use super::{Docx, MAIN, SPEC, SQUARE, W, all, project, text_of, value};
use crate::support::{Project, Run, repository};

fn long(spec: &str) -> String {
    spec.replacen("projet =", "présentation = longue; projet =", 1)
}

#[test]
fn headings_captions_and_tables_have_real_styles() {
    let note = Docx::built(&project(SPEC), "");
    assert_eq!(note.styled("Title"), ["Axe & chape"]);
    assert_eq!(
        (note.styled("Heading1"), note.styled("Heading2")),
        (vec!["Données".into()], vec!["Cisaillement".into()])
    );
    assert_eq!(note.styled("Caption"), ["Tableau 1 – Sections", "Figure 1 – Vue"]);
    assert_eq!(note.styled("ListBullet"), ["un", "deux"]);
    let tree = note.tree(MAIN);
    let listings: Vec<_> =
        all(tree.root(), "tbl").filter(|table| value(*table, "tblStyle") == Some("Listing")).collect();
    assert!(listings.len() >= 2);
    for table in listings {
        let repeated: Vec<bool> = all(table, "tr").map(|row| all(row, "tblHeader").next().is_some()).collect();
        assert!(repeated[0] && !repeated[1..].contains(&true), "{}", text_of(table));
    }
}

#[test]
fn an_equation_is_native() {
    let note = Docx::built(&project(SPEC), "");
    let tree = note.tree(MAIN);
    let fractions =
        all(tree.root(), "f").map(|it| all(it, "num").chain(all(it, "den")).map(text_of).collect::<Vec<_>>());
    assert_eq!(Vec::from_iter(fractions), [["4⋅F", "π⋅d2"], ["4×12 kN", "π×20 mm2"]]);
    assert!(note.text(MAIN).contains("=38,20 MPa\n(1)\n"), "{}", note.text(MAIN));
}

#[test]
fn a_long_formula_is_broken_and_loses_no_term() {
    let terms: Vec<String> = (1001..1041).map(|term| format!("{term} mm")).collect();
    let lines = Docx::built(&project(&format!("x = 2 * racine(({})^2)", terms.join(" + "))), "");
    let tree = lines.tree(MAIN);
    assert!(all(tree.root(), "mr").count() >= 5 && all(tree.root(), "mr").all(|row| text_of(row).chars().count() < 90));
    assert!((1..=40).all(|rank| lines.text(MAIN).contains(&format!("1 {rank:03} mm"))));
}

#[test]
fn each_reference_quotes_the_number_of_its_target() {
    let note = Docx::built(&project(SPEC), "");
    assert!(note.text(MAIN).contains("Voir § 1, (1), tableau 1, figure 1 et Tenue."), "{}", note.text(MAIN));
    let tree = note.tree(MAIN);
    let sentence = all(tree.root(), "p").find(|it| text_of(*it).starts_with("Voir §")).unwrap();
    let names = all(sentence, "instrText").map(|it| it.text().unwrap().split_whitespace().nth(1).unwrap());
    let links = all(sentence, "hyperlink").map(|it| it.attribute((W, "anchor")).unwrap());
    let target = |name| all(tree.root(), "bookmarkStart").find(|it| it.attribute((W, "name")) == Some(name)).unwrap();
    let targets: Vec<String> = names.chain(links).map(|name| text_of(target(name).parent().unwrap())).collect();
    assert_eq!(targets, ["Données", "(1)", "Tableau 1 – Sections", "Figure 1 – Vue", "Tenue"]);
}

#[test]
fn a_long_note_has_its_contents_filled_in() {
    let note = Docx::built(&project(&long(SPEC)), "");
    assert_eq!((note.styled("TOC1"), note.styled("TOC2")), (vec!["1Données".into()], vec!["1.1Cisaillement".into()]));
    assert!(note.xml(MAIN).contains(r"TOC \o"));
    assert!(!Docx::built(&project(SPEC), "").xml(MAIN).contains(r"TOC \o"));
}

#[test]
fn the_header_and_the_footer_name_the_note_and_count_its_pages() {
    let note = Docx::built(&project(SPEC), "");
    assert_eq!(note.text("word/header1.xml"), "Axe & chapeGrue G4\n");
    assert!(note.text("word/footer1.xml").starts_with("NC-17 – Indice C"));
    assert!(note.xml("word/footer1.xml").contains(" PAGE ") && note.xml("word/footer1.xml").contains(" NUMPAGES "));
    assert!(note.xml("docProps/core.xml").contains("<dc:creator>A. Martin<"));
}

#[test]
fn the_first_page_gives_the_verdict_and_what_was_set() {
    assert_eq!(Docx::built(&project(SPEC), "").styled("VerdictPassed"), ["✓ La vérification est satisfaite."]);
    let failed = Docx::built(&project(SPEC), "--set F=20kN");
    assert_eq!(failed.styled("VerdictFailed"), ["✗ NON VÉRIFIÉ : 1 vérification sur 1 n'est pas satisfaite."]);
    assert!(failed.styled("Notice")[0].contains("calculée avec F") && !failed.text(MAIN).contains('✓'));
    let reserved = Docx::built(&project("x = sin(20)"), "");
    assert_eq!(reserved.styled("VerdictReserved"), ["AVEC RÉSERVES : 1 réserve reste ouverte."]);
    assert!(reserved.styled("Notice")[0].starts_with("Ouverte. "));
}

#[test]
fn each_numbered_list_starts_again() {
    let note = Docx::built(&project("> 1. a\n> 2. b\n\nx = 1\n\n> 1. c\n"), "");
    let tree = note.tree(MAIN);
    let items = all(tree.root(), "p").filter(|it| value(*it, "pStyle") == Some("ListNumber"));
    let lists: Vec<_> = items.map(|item| value(item, "numId").unwrap()).collect();
    assert!(matches!(lists[..], [a, b, c] if a == b && b != c), "{lists:?}");
    assert_eq!(note.xml("word/numbering.xml").matches("startOverride").count(), 2);
}

#[test]
fn the_authors_text_stays_text() {
    for text in [
        r"50 % #1 $a_b$ <i> \ @x *y* {{ z }} | fin",
        "</w:t></w:r><w:fldChar/>&amp; ]]>",
        "{{ titre }} <!--meca:note--> 漢",
    ] {
        let quoted = format!("\"{}\"", text.replace('\\', "\\\\"));
        let spec = format!(
            "note {quoted} {{ projet = {quoted}; société = {quoted} }}\na = 1 mm {quoted}\nb = 2 * a {quoted}\n\
             vérifier b >= a {quoted}\ntableau t {quoted} pour i dans 1..2 {{ c = i * a }}\nfigure \"vue.svg\" {quoted}\n"
        );
        let note = Docx::built(&project(&spec), "");
        assert!(note.text(MAIN).matches(text).count() >= 8, "{text}\n{}", note.text(MAIN));
        assert_eq!(note.text("word/header1.xml"), format!("{text}{text}\n"));
        for part in ["docProps/core.xml", "docProps/custom.xml", "docProps/app.xml"] {
            assert!(note.tree(part).descendants().any(|node| node.text() == Some(text)), "{part}");
        }
    }
}

fn pixels(png: &[u8]) -> (png::OutputInfo, Vec<u8>) {
    let mut reader = png::Decoder::new(std::io::Cursor::new(png)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    (reader.next_frame(&mut pixels).unwrap(), pixels)
}

#[test]
fn a_figure_is_an_svg_with_a_png_that_shows_its_text() {
    let label = SQUARE.replace(r#"<path d="M0 0h96v48z"/>"#, r#"<text y="30" font-family="Arial">Arbre σ</text>"#);
    let note = Docx::built(&project(SPEC).file("vue.svg", &label), "");
    assert_eq!(note.xml("word/media/figure-1.svg"), label);
    assert!(note.xml(MAIN).contains("svgBlip") && note.xml(MAIN).contains(r#"cx="914400" cy="457200""#));
    assert!(note.xml("[Content_Types].xml").contains(r#"Extension="svg" ContentType="image/svg+xml""#));
    let (frame, pixels) = pixels(&note.0["word/media/figure-1.png"]);
    assert_eq!((frame.width, frame.height), (200, 100));
    assert!(pixels.chunks(4).filter(|pixel| pixel[3] > 128).count() > 100);
}

#[test]
fn a_drawings_labels_are_outlines_unless_the_font_lacks_a_letter() {
    let spec = std::fs::read_to_string(repository("specs/arbre-de-renvoi.meca")).unwrap();
    let labelled = |spec: &str| {
        let note = Docx::built(&Project::with_spec(spec), "");
        let drawings: Vec<&String> = note.0.keys().filter(|name| name.ends_with(".svg")).collect();
        assert!(!drawings.is_empty());
        drawings.iter().filter(|name| note.xml(name).contains("<text")).count()
    };
    assert_eq!(labelled(&spec), 0);
    assert!(labelled(&spec.replace("roue R", "roue Ж")) > 0);
}

#[test]
fn a_bitmap_is_kept_as_it_is_and_shrunk_to_the_page() {
    let mut wide = Vec::new();
    png::Encoder::new(&mut wide, 4000, 100).write_header().unwrap().write_image_data(&vec![0; 400_000]).unwrap();
    let note = Docx::built(&Project::with_spec("figure \"a.png\" \"Vue\"").file("a.png", &wide), "");
    assert_eq!(note.0["word/media/figure-1.png"], wide);
    let tree = note.tree(MAIN);
    let mm = |side| all(tree.root(), "extent").next().unwrap().attribute(side).unwrap().parse::<f64>().unwrap() / 36e3;
    assert!((mm("cx") - 170.0).abs() < 0.1 && (mm("cy") - 4.25).abs() < 0.1);
}

#[test]
fn a_figure_that_cannot_be_drawn_is_named() {
    let deep = SQUARE.replace("<path", &format!("{}{}<path", "<g>".repeat(50_000), "</g>".repeat(50_000)));
    for svg in [SQUARE.replace("width=\"96\"", "width=\"0\""), deep] {
        let project = project(SPEC).file("vue.svg", svg);
        Run::of(&mut project.command(["build", "spec.meca", "--format", "docx"]))
            .exits(2)
            .complains("l'image de la figure");
        assert!(project.list("out").is_empty());
    }
}

#[test]
fn a_wide_table_stays_within_the_margins_and_breaks_no_number() {
    let columns: Vec<String> = (1..=15).map(|rank| format!("colonne_{rank} = i * {rank}001 mm")).collect();
    let note = Docx::built(&project(&format!("tableau t pour i dans 1..70 {{ {} }}", columns.join("; "))), "");
    let tree = note.tree(MAIN);
    let parts: Vec<_> = all(tree.root(), "tbl").filter(|it| value(*it, "pStyle") == Some("DenseCellText")).collect();
    assert!(parts.len() > 1);
    for part in parts {
        let widths = Vec::from_iter(all(part, "gridCol").map(|it| it.attribute((W, "w")).unwrap().parse().unwrap()));
        assert!(widths.iter().sum::<usize>() <= 9638);
        // In twips, a digit of Cambria in 7,5 points takes 83, and the margins of a cell 140.
        let digits = |cell| text_of(cell).matches(char::is_numeric).count();
        assert!(
            all(all(part, "tr").last().unwrap(), "tc")
                .zip(widths)
                .all(|(cell, width)| 83 * digits(cell) + 140 <= width)
        );
    }
}

#[test]
fn a_summary_has_its_boxes_to_sign_and_no_link_to_what_it_leaves_out() {
    let spec = SPEC.replace("indice =", "approbateur = \"C. Petit\"; indice =") + "adopter D = 25 mm >= d \"Axe\"\n";
    let note = Docx::built(&project(&spec), "--detail synthèse");
    let text = note.text(MAIN);
    for expected in
        ["Approbateur\nC. Petit\nDate et visa\n", "composants retenus\nAxe\nD = 25 mm\n", "La plus sollicitée : Axe"]
    {
        assert!(text.contains(expected), "{expected}\n{text}");
    }
    assert!(text.contains("les formules sont dans la note détaillée"));
    let belt = Docx::built(
        &project(&std::fs::read_to_string(repository("specs/courroie.meca")).unwrap()),
        "--detail synthèse",
    );
    assert!(belt.text(MAIN).contains("✓ Vérifié") && !belt.xml(MAIN).contains("CheckHolds"));
}

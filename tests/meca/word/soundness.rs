//! What Word requires of a file and no schema says. Every note that these tests build is held to it.

use std::collections::BTreeSet;

use roxmltree::Node;

use super::{Docx, MAIN, W, all};

const R: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

pub fn check(note: &Docx) {
    parts_are_typed_and_related(note);
    for part in note.0.keys().filter(|name| name.starts_with("word/") && name.ends_with(".xml")) {
        let tree = note.tree(part);
        for cell in all(tree.root(), "tc") {
            assert!(cell.last_element_child().unwrap().has_tag_name((W, "p")), "a cell of {part} lacks its paragraph");
        }
        fields_are_closed(tree.root());
        styles_and_lists_exist(note, tree.root());
    }
    let tree = note.tree(MAIN);
    references_have_targets(tree.root());
    for table in all(tree.root(), "tbl") {
        assert!(table.next_sibling_element().unwrap().has_tag_name((W, "p")), "a table touches what follows it");
    }
    assert!(!note.xml("word/settings.xml").contains("updateFields"), "Word would prompt the reader");
}

fn parts_are_typed_and_related(note: &Docx) {
    let types = note.xml("[Content_Types].xml");
    for name in note.0.keys() {
        let extension = name.rsplit('.').next().unwrap();
        assert!(
            types.contains(&format!("\"/{name}\"")) || types.contains(&format!("Extension=\"{extension}\"")),
            "{name}"
        );
    }
    let (listing, main) = (note.tree("word/_rels/document.xml.rels"), note.tree(MAIN));
    let ids = unique(all(listing.root(), "Relationship").map(|it| it.attribute("Id").unwrap()));
    for relation in all(listing.root(), "Relationship").filter(|it| !it.has_attribute("TargetMode")) {
        let target = format!("word/{}", relation.attribute("Target").unwrap()).replace("word/../", "");
        assert!(note.0.contains_key(&target), "{target} is missing");
    }
    for link in main.descendants().flat_map(|node| node.attributes()).filter(|it| it.namespace() == Some(R)) {
        assert!(ids.contains(link.value()), "{} leads nowhere", link.value());
    }
}

fn fields_are_closed(root: Node) {
    let mut open = Vec::new();
    for mark in all(root, "fldChar").map(|mark| mark.attribute((W, "fldCharType")).unwrap()) {
        match mark {
            "begin" => open.push(mark),
            "separate" => assert_eq!(std::mem::replace(open.last_mut().unwrap(), mark), "begin"),
            _ => assert!(open.pop().is_some(), "a field ends twice"),
        }
    }
    assert!(open.is_empty(), "a field is never closed");
}

fn styles_and_lists_exist(note: &Docx, root: Node) {
    let (styles, lists) = (note.tree("word/styles.xml"), note.tree("word/numbering.xml"));
    let styles = unique(all(styles.root(), "style").map(|style| style.attribute((W, "styleId")).unwrap()));
    let lists = unique(all(lists.root(), "num").map(|list| list.attribute((W, "numId")).unwrap()).chain(["0"]));
    for node in root.descendants() {
        let known = match node.tag_name().name() {
            "pStyle" | "rStyle" | "tblStyle" | "basedOn" | "next" => &styles,
            "numId" => &lists,
            _ => continue,
        };
        assert!(known.contains(node.attribute((W, "val")).unwrap()), "{node:?} names nothing");
    }
}

fn references_have_targets(root: Node) {
    let bookmarks = unique(all(root, "bookmarkStart").map(|mark| mark.attribute((W, "name")).unwrap()));
    assert!(bookmarks.iter().all(|name| name.len() <= 40));
    let ids = |name| unique(all(root, name).map(|mark| mark.attribute((W, "id")).unwrap()));
    assert_eq!(ids("bookmarkStart"), ids("bookmarkEnd"));
    unique(all(root, "docPr").map(|drawing| drawing.attribute("id").unwrap()));
    let quoted = all(root, "instrText").filter_map(|it| it.text()?.split_once("REF ")?.1.split(' ').next());
    for target in quoted.chain(all(root, "hyperlink").filter_map(|link| link.attribute((W, "anchor")))) {
        assert!(bookmarks.contains(target), "{target} is no bookmark");
    }
}

#[track_caller]
fn unique<'a>(names: impl Iterator<Item = &'a str>) -> BTreeSet<&'a str> {
    let mut seen = BTreeSet::new();
    names.for_each(|name| assert!(seen.insert(name), "{name} comes twice"));
    seen
}

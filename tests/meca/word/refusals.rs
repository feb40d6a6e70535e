//! A reference document that cannot serve gets a message that names the cause, and nothing is written.

use super::{Docx, MAIN, SPEC, project};

const BUILD: &str = "build spec.meca --format md,docx --reference-doc maison.docx";
const HEADER: &str = "word/header1.xml";
const MIB: usize = 1024 * 1024;

#[track_caller]
fn refused(reference: impl AsRef<[u8]>, cause: &str, hint: &str) {
    let project = project(SPEC).file("maison.docx", reference);
    project.run(BUILD).exits(2).complains("le document de référence « maison.docx »").complains(cause).complains(hint);
    assert!(project.list("out").is_empty());
}

/// The container of Office 97, with one stream in its directory.
fn compound_file(stream: &str) -> Vec<u8> {
    let mut bytes = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1".to_vec();
    bytes.resize(1024 + 128, 0);
    bytes.extend(stream.encode_utf16().flat_map(u16::to_le_bytes));
    bytes.resize(2048, 0);
    bytes
}

#[test]
fn another_kind_of_file() {
    refused("", "est vide", "copie entière");
    refused("%PDF-1.7", "n'est pas un document Word", ".dotx");
    refused(compound_file("EncryptedPackage"), "chiffré par un mot de passe", "Protéger le document");
    refused(compound_file("WordDocument"), "97-2003", "enregistrez-le");
    let odt = Docx([("mimetype".into(), b"application/vnd.oasis.opendocument.text".to_vec())].into());
    refused(odt.zip(), "OpenDocument", "en .docx");
    refused(
        Docx::company().replacing(MAIN, "w:document", "w:workbook").replacing(MAIN, "w:body", "w:sheets").zip(),
        "n'est pas un document Word",
        ".docx",
    );
    let strict = Docx::company().replacing(MAIN, super::W, "http://purl.oclc.org/ooxml/wordprocessingml/main");
    refused(strict.zip(), "variante du format", "Document Word");
}

#[test]
fn a_damaged_file() {
    let whole = Docx::company().zip();
    refused(&whole[..whole.len() / 2], "abîmé ou tronqué", "copie entière");
    refused(
        Docx::company().replacing(HEADER, "</w:hdr>", "").zip(),
        "« word/header1.xml » y manque ou est illisible",
        "Word",
    );
    let deep = "<w:smartTag>".repeat(100_000) + &"</w:smartTag>".repeat(100_000);
    refused(Docx::company().replacing(HEADER, "</w:hdr>", &(deep + "</w:hdr>")).zip(), "est abîmé", "Word");
    for part in ["word/styles.xml", "word/media/image1.png", MAIN] {
        let mut company = Docx::company();
        company.0.remove(part);
        refused(company.zip(), &format!("« {part} » y manque"), "Word");
    }
}

#[test]
fn no_byte_changed_at_random_makes_meca_panic() {
    let whole = Docx::company().zip();
    let project = project("x = 1");
    for at in (0..whole.len()).step_by(whole.len() / 40) {
        let mut bytes = whole.clone();
        bytes[at] ^= 0xA5;
        project.write("maison.docx", bytes);
        let run = project.run(BUILD);
        assert!(run.code == 0 || run.code == 2 && run.stderr.contains("le document de référence"), "{run}");
    }
}

#[test]
fn an_oversized_file() {
    refused(b"PK".repeat(17 * MIB), "dépasse la limite de 32 Mio", "compressez les images");
    let mut company = Docx::company();
    company.0.insert("word/media/photo.png".into(), vec![0; 33 * MIB]);
    refused(company.zip(), "dépasse la limite de 32 Mio", "compressez les images");
    let wordy = Docx::company().replacing(MAIN, "Ancien texte", &" ".repeat(9 * MIB));
    refused(wordy.zip(), "8 Mio pour « word/document.xml »", "ôtez le texte");
}

#[test]
fn a_faulty_field_or_page() {
    refused(
        Docx::company().replacing(HEADER, "{{référence}}", "{{ referense }}").zip(),
        "{{ referense }}",
        "« référence »",
    );
    refused(
        Docx::company().replacing(HEADER, "{{référence}}", "{{ client }}").zip(),
        "champ inconnu",
        "les champs sont titre",
    );
    refused(
        Docx::company().replacing(HEADER, "{{référence}}", "{{ note }}").zip(),
        "place mal",
        "seul dans un paragraphe",
    );
    refused(Docx::company().replacing(MAIN, "Ancien texte", "Voici {{ note }}").zip(), "place mal", "seul dans");
    refused(
        Docx::company().replacing(MAIN, "Ancien texte", "{{ titre }}").zip(),
        "ne dit pas où va la note",
        "{{ note }}",
    );
    refused(
        Docx::company().replacing(MAIN, r#"w:left="1985""#, r#"w:left="9000""#).zip(),
        "trop peu de place",
        "10 cm",
    );
}

#[test]
fn a_missing_file_or_format() {
    project(SPEC).run(BUILD).exits(2).complains("« maison.docx » est introuvable");
    let project = project(SPEC).file("maison.docx", Docx::company().zip());
    project.run("build spec.meca --reference-doc maison.docx").exits(2).complains("ajoutez --format docx");
}

#[test]
fn the_note_itself() {
    let project = project(SPEC).file("out/spec.docx", Docx::company().zip());
    let run = project.run("build spec.meca --format docx --reference-doc ./out/spec.docx");
    run.exits(2).complains("remplacerait son document de référence");
    assert!(project.bytes("out/spec.docx") == Docx::company().zip());
}

//! An author's figures, as drawing programs save them and as they get damaged.

use super::SKETCH;
use crate::support::Project;

fn showing(figure: impl AsRef<[u8]>) -> Project {
    Project::with_spec("x = 1\nfigure \"vue.img\" \"Vue\"").file("vue.img", figure)
}

fn holding(content: &str) -> String {
    SKETCH.replace("<path", &format!("\n{content}<path"))
}

#[test]
fn a_figure_that_cannot_be_shown_is_an_error_at_its_line() {
    let samples: [(Vec<u8>, &str); 8] = [
        (holding("<g>").into(), "abîmé à sa ligne 2"),
        (holding("<g id=a/>").into(), "abîmé à sa ligne 2"),
        (SKETCH.replace("</svg>", "").into(), "abîmé à sa ligne 1"),
        (holding("<image href=\"photo.png\"/>").into(), "image extérieure, à sa ligne 2"),
        (format!("<html>{SKETCH}</html>").into(), "pas une image"),
        (b"%PDF-1.7".into(), "pas une image"),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR...IDAT...".into(), "tronquée"),
        (b"\xFF\xD8\xFF\xE0...\xFF\xDA...".into(), "tronquée"),
    ];
    for (figure, cause) in samples {
        showing(figure).check().has_error(2, 8, cause);
    }
}

#[test]
fn an_svg_in_any_encoding_is_written_in_utf_8() {
    let declared = |encoding| format!("<?xml version=\"1.0\" encoding=\"{encoding}\"?>{}", holding("<text>é</text>"));
    let latin: Vec<u8> = declared("ISO-8859-1").chars().map(|letter| letter as u8).collect();
    let wide = format!("\u{FEFF}{}", declared("UTF-16")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    for figure in [latin, wide] {
        let project = showing(figure);
        project.note("md");
        assert_eq!(project.read("out/spec.figures/vue.svg"), declared("UTF-8"));
    }
}

#[test]
fn an_svg_gets_the_namespace_that_browsers_need() {
    let project = showing(SKETCH.replace(" xmlns=\"http://www.w3.org/2000/svg\"", ""));
    project.note("md");
    assert_eq!(project.read("out/spec.figures/vue.svg"), SKETCH);
}

#[test]
fn the_copy_of_an_svg_holds_no_script() {
    let samples = [
        ("<script>run()</script><script href=\"a.js\"/>", ""),
        ("<?xml-stylesheet href=\"a.xsl\"?><set attributeName=\"href\" to=\"javascript:run()\"/>", ""),
        ("<g onload=\"run()\" id='a\"b'/>", "<g id=\"a&quot;b\"/>"),
        ("<a href=\"&#106;avascript:run()\"></a>", "<a></a>"),
        ("<foreignObject><iframe src=\"a\"></iframe></foreignObject>", "<foreignObject></foreignObject>"),
        ("<!-- vue --><use  href='#a' /><text>a &lt; b</text>", "<!-- vue --><use  href='#a' /><text>a &lt; b</text>"),
    ];
    for (written, kept) in samples {
        let project = showing(holding(written));
        project.note("md");
        assert_eq!(project.read("out/spec.figures/vue.svg"), holding(kept));
    }
    let declaring = |entity| showing(format!("<!DOCTYPE svg [<!ENTITY a \"{entity}\">]>{}", holding("&a;"))).check();
    declaring("mot").is_clean();
    declaring("<script>run()</script>").has_error(2, 8, "pas une image");
}

#[test]
#[ignore = "needs Typst"]
fn a_figure_that_the_archival_format_refuses_does_not_cost_the_pdf() {
    let project = showing(holding("<text y=\"10\">axe 軸</text>")).with_typst();
    project.run("build spec.meca").succeeds().complains("PDF/A").complains("軸");
    let pdf = project.bytes("out/spec.pdf");
    assert!(pdf.starts_with(b"%PDF-") && !String::from_utf8_lossy(&pdf).contains("pdfaid"));
    project.run("build spec.meca --check").succeeds().complains("軸");
    project.write("vue.img", SKETCH);
    assert_eq!(project.run("build spec.meca").succeeds().stderr, "");
}

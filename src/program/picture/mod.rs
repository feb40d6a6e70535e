//! Reads an author's figure, and refuses what a browser or Typst could not show.

mod svg;

use crate::note::{Image, ImageFormat};
use crate::source::{Problem, decode};
use svg::Flaw;

const EXPORT_AGAIN: &str = "exportez de nouveau la figure en SVG, PNG ou JPEG";

/// `name` is the file as the spec wrote it.
pub fn read(name: &str, bytes: Vec<u8>) -> Result<Image, Problem> {
    let (format, is_whole) = match bytes.as_slice() {
        [0x89, b'P', b'N', b'G', ..] => (ImageFormat::Png, ends_after(&bytes, b"IDAT", b"IEND")),
        [0xFF, 0xD8, 0xFF, ..] => (ImageFormat::Jpeg, ends_after(&bytes, b"\xFF\xDA", b"\xFF\xD9")),
        _ => return drawing(name, &bytes).map(|bytes| Image::new(ImageFormat::Svg, bytes)),
    };
    let truncated = || Problem::new(format!("l'image « {name} » est tronquée"), EXPORT_AGAIN);
    is_whole.then(|| Image::new(format, bytes)).ok_or_else(truncated)
}

/// Whether the mark that ends a picture follows the one that opens its pixels.
fn ends_after(bytes: &[u8], pixels: &[u8], end: &[u8]) -> bool {
    let start = bytes.windows(pixels.len()).position(|window| window == pixels);
    start.is_some_and(|start| bytes[start..].windows(end.len()).rev().any(|window| window == end))
}

fn drawing(name: &str, bytes: &[u8]) -> Result<Vec<u8>, Problem> {
    let unreadable =
        || Problem::new(format!("« {name} » n'est pas une image lisible"), "enregistrez la figure en SVG, PNG ou JPEG");
    let text = decode(bytes).ok().filter(|decoded| decoded.text.contains("<svg")).ok_or_else(unreadable)?.text;
    svg::inert(&text).map_err(|(flaw, line)| match flaw {
        Flaw::NotSvg => unreadable(),
        Flaw::Malformed => Problem::new(format!("le SVG « {name} » est abîmé à sa ligne {line}"), EXPORT_AGAIN),
        Flaw::LinksOut => Problem::new(
            format!("le SVG « {name} » renvoie à une image extérieure, à sa ligne {line}"),
            "exportez-le avec ses images incorporées",
        ),
    })
}

//! What the fuzzer of `tests/fuzz` calls. It is compiled for nothing else.

use std::io::{Cursor, Write};
use std::path::Path;
use std::sync::LazyLock;

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::compile::{PlainValue, Wanted, compile};
use crate::render::{Format, Outline, Renderer};
use crate::source::{Loader, Problem};

/// Ends the spec, after which comes every catalogue that it names; or ends a part of a workbook.
const SEPARATOR: &[u8] = b"\n====\n";

static RENDERER: LazyLock<Renderer> = LazyLock::new(|| Renderer::new(Vec::new()).expect("the embedded templates"));

struct Files<'a> {
    spec: &'a [u8],
    catalogue: &'a [u8],
}

impl Loader for Files<'_> {
    fn load(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        Ok(if path == Path::new("spec.meca") { self.spec } else { self.catalogue }.to_vec())
    }
}

/// Panics if the input makes meca panic, misplace a diagnostic, or accept a value that is not finite.
pub fn exercise(input: &[u8]) {
    let split = input.windows(SEPARATOR.len()).position(|window| window == SEPARATOR);
    let (spec, catalogue) = split.map_or((input, &[][..]), |at| (&input[..at], &input[at + SEPARATOR.len()..]));
    compile_and_render(spec, catalogue);
}

/// The same for a workbook. Each part is its name on a line, then its text: no mutation would get past a checksum.
pub fn exercise_workbook(input: &[u8]) {
    const SPEC: &str =
        "choisir a dans \"c.xlsx\" où d > 0 mm minimisant C\nchoisir b dans \"c.xlsx#Réducteurs\" où rapport > 0";
    let archive = if input.starts_with(b"PK") { Some(input.to_vec()) } else { zipped(input) };
    compile_and_render(SPEC.as_bytes(), &archive.unwrap_or_default());
}

fn zipped(mut parts: &[u8]) -> Option<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    while let Some(end) = memchr::memmem::find(parts, SEPARATOR) {
        let (name, text) = parts[..end].split_at(memchr::memchr(b'\n', &parts[..end])?);
        archive.start_file(str::from_utf8(name).ok()?, options).ok()?;
        archive.write_all(&text[1..]).ok()?;
        parts = &parts[end + SEPARATOR.len()..];
    }
    Some(archive.finish().ok()?.into_inner())
}

fn compile_and_render(spec: &[u8], catalogue: &[u8]) {
    let compilation =
        compile(Path::new("spec.meca"), &Files { spec, catalogue }, Wanted { note: true, ..Wanted::VALUES });
    for diagnostic in &compilation.diagnostics {
        let file = compilation.sources.file(diagnostic.span.file);
        assert!(file.text.get(diagnostic.span.range()).is_some() && !file.built_in, "misplaced: {diagnostic:?}");
    }
    let Some(note) = &compilation.note else { return };
    assert!(compilation.values.iter().all(|named| is_finite(&named.value)), "a value is not finite");
    let typed_nan = [spec, catalogue].iter().any(|bytes| String::from_utf8_lossy(bytes).contains("NaN"));
    for format in [Format::Typst, Format::Markdown, Format::Html] {
        let text = RENDERER.render(&Outline::new(note), "spec", format).expect("a note renders");
        let text = String::from_utf8(text).expect("a note is UTF-8");
        assert!(typed_nan || format == Format::Html || !text.contains("NaN"), "NaN reached the note");
    }
}

fn is_finite(value: &PlainValue) -> bool {
    match value {
        PlainValue::Number(number) => number.is_finite(),
        PlainValue::List(items) => items.iter().all(is_finite),
        PlainValue::Boolean(_) | PlainValue::Text(_) => true,
    }
}

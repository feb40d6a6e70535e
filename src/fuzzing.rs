//! What the fuzzer of `tests/fuzz` calls. It is compiled for nothing else.

use std::path::Path;
use std::sync::LazyLock;

use crate::compile::{PlainValue, Wanted, compile};
use crate::render::{Format, Outline, Renderer};
use crate::source::{Loader, Problem};

/// Ends the spec; what follows is every catalogue that the spec names.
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
    let compilation =
        compile(Path::new("spec.meca"), &Files { spec, catalogue }, Wanted { note: true, ..Wanted::VALUES });
    for diagnostic in &compilation.diagnostics {
        let file = compilation.sources.file(diagnostic.span.file);
        assert!(file.text.get(diagnostic.span.range()).is_some() && !file.built_in, "misplaced: {diagnostic:?}");
    }
    let Some(note) = &compilation.note else { return };
    assert!(compilation.values.iter().all(|named| is_finite(&named.value)), "a value is not finite");
    let typed_nan = String::from_utf8_lossy(input).contains("NaN");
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

//! Reads the XML of a part, and changes it without touching the rest of its text.

use std::fmt;
use std::ops::Range;

use quick_xml::events::Event;
pub use roxmltree::{Document, Node};

use super::flaw::Flaw;
use crate::render::markup::{Escape, escaped};

pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
pub const WORD: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
pub const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// The parser recurses, so depth is counted beforehand.
const DEEPEST: usize = 128;

/// Appends formatted XML to a `String`. Whatever is not ours must be wrapped in [`Escaped`].
macro_rules! put {
    ($out:expr, $($format:tt)*) => {{
        use std::fmt::Write as _;
        _ = write!($out, $($format)*);
    }};
}
pub(super) use put;

/// Text on one line, fit for an element or an attribute.
pub struct Escaped<'a>(pub &'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut out = String::with_capacity(self.0.len());
        escaped(&mut out, self.0, |_, letter| match letter {
            '&' => Escape::As("&amp;"),
            '<' => Escape::As("&lt;"),
            '>' => Escape::As("&gt;"),
            '"' => Escape::As("&quot;"),
            '\u{FFFE}' | '\u{FFFF}' => Escape::As("\u{FFFD}"),
            _ => Escape::None,
        });
        f.write_str(&out)
    }
}

pub fn is_shallow(text: &str) -> bool {
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(text), 0_usize);
    while depth <= DEEPEST {
        match reader.read_event() {
            Ok(Event::Start(_)) => depth += 1,
            Ok(Event::End(_)) => depth = depth.saturating_sub(1),
            Ok(Event::Eof) => return true,
            Ok(_) => {}
            Err(_) => break,
        }
    }
    false
}

pub fn parse<'a>(part: &str, text: &'a str) -> Result<Document<'a>, Flaw> {
    is_shallow(text).then(|| Document::parse(text).ok()).flatten().ok_or_else(|| Flaw::Damaged(part.to_owned()))
}

/// A part into which we may write `w:` elements.
pub fn parse_word<'a>(part: &str, text: &'a str) -> Result<Document<'a>, Flaw> {
    let document = parse(part, text)?;
    let is_usual = document.root_element().lookup_namespace_uri(Some("w")) == Some(WORD);
    if is_usual { Ok(document) } else { Err(Flaw::Dialect) }
}

/// Look-ups by the name that follows `w:`.
pub trait WordNode<'a, 'input: 'a>: Sized {
    fn is(&self, name: &str) -> bool;
    fn get(&self, attribute: &str) -> Option<&'a str>;
    fn all(&self, name: &'static str) -> impl Iterator<Item = Node<'a, 'input>> + use<'a, 'input, Self>;
    fn source(&self) -> &'input str;

    fn child(&self, name: &'static str) -> Option<Node<'a, 'input>> {
        self.all(name).next()
    }

    /// The `w:val` of the element at the end of this path.
    fn value(&self, path: &[&'static str]) -> Option<&'a str> {
        let (first, rest) = path.split_first()?;
        rest.iter().try_fold(self.child(first)?, |node, name| node.child(name))?.get("val")
    }
}

impl<'a, 'input: 'a> WordNode<'a, 'input> for Node<'a, 'input> {
    fn is(&self, name: &str) -> bool {
        self.has_tag_name((WORD, name))
    }

    fn get(&self, attribute: &str) -> Option<&'a str> {
        self.attribute((WORD, attribute))
    }

    fn all(&self, name: &'static str) -> impl Iterator<Item = Node<'a, 'input>> + use<'a, 'input> {
        self.children().filter(move |child| child.is(name))
    }

    fn source(&self) -> &'input str {
        &self.document().input_text()[self.range()]
    }
}

/// Replacements in the text of a part. Of two that overlap, the one that starts first is made.
#[derive(Default)]
pub struct Edits(Vec<(Range<usize>, String)>);

impl Edits {
    pub fn replace(&mut self, node: Node, xml: impl Into<String>) {
        self.0.push((node.range(), xml.into()));
    }

    pub fn insert_before(&mut self, node: Node, xml: impl Into<String>) {
        self.0.push((node.range().start..node.range().start, xml.into()));
    }

    /// Before the other children of `element`.
    pub fn prepend(&mut self, element: Node, xml: &str) {
        match element.first_child() {
            Some(first) => self.insert_before(first, xml),
            None => self.append(element, xml),
        }
    }

    /// After the other children of `element`. Once at most, if it is empty.
    pub fn append(&mut self, element: Node, xml: &str) {
        let (source, Range { start, end }) = (element.source(), element.range());
        if source.ends_with("/>") {
            self.0.push((end - 2..end, format!(">{xml}</{}>", written_name(element))));
        } else if let Some(closing) = source.rfind("</") {
            self.0.push((start + closing..start + closing, xml.to_owned()));
        }
    }

    pub fn add_attribute(&mut self, element: Node, name: &str, value: &str) {
        let at = element.range().start + 1 + written_name(element).len();
        self.0.push((at..at, format!(" {name}=\"{}\"", Escaped(value))));
    }

    /// The text of `node`, with the edits, which must all lie within it.
    pub fn applied_to(mut self, node: Node) -> String {
        let (text, Range { start: mut copied, end }) = (node.document().input_text(), node.range());
        let mut edited = String::with_capacity(end - copied);
        self.0.sort_by_key(|(range, _)| (range.start, range.end));
        for (range, xml) in &self.0 {
            if range.start >= copied {
                edited.extend([&text[copied..range.start], xml]);
                copied = range.end;
            }
        }
        edited + &text[copied..end]
    }

    /// The whole part, in UTF-8 whatever it declared.
    pub fn finish(self, document: &Document) -> String {
        DECLARATION.to_owned() + &self.applied_to(document.root_element())
    }
}

/// With its prefix.
fn written_name<'input>(element: Node<'_, 'input>) -> &'input str {
    element.source()[1..].split([' ', '\t', '\r', '\n', '/', '>']).next().unwrap_or_default()
}

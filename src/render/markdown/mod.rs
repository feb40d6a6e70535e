//! Markdown as GitHub and GitLab read it.

mod tex;

use std::fmt::Write;

use super::lines::Formula;
use super::markup::{Escape, Markup, Target, escaped, list_number_end, on_one_line};
use crate::math::Math;
use crate::note::Image;

pub struct Markdown;

impl Markup for Markdown {
    fn text(&self, out: &mut String, text: &str) {
        // A forge sees no maths in dollars that touch a word.
        if out.ends_with('$') && text.starts_with(char::is_alphanumeric) {
            out.push(' ');
        }
        let start = text.len() - text.trim_start().len();
        escaped(out, text, |at, letter| {
            let next = || text[at + 1..].chars().next().map(on_one_line);
            let is_syntax = match letter {
                // GitHub looks for maths after it has removed backslashes, but not across elements.
                '$' => return Escape::As("<span>\\$</span>"),
                '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '|' | '#' | '~' | '&' | '{' | '}' | '@' => true,
                '-' | '+' | '=' => at == start,
                '!' => next() != Some(' '),
                // Links, emoji and GitLab's references.
                ':' | '%' => next().is_some_and(|next| next.is_alphanumeric() || next == '/'),
                '.' | ')' => list_number_end(text) == Some(at) || text[..at].ends_with("www"),
                _ => false,
            };
            if is_syntax { Escape::Backslash } else { Escape::None }
        });
    }

    fn inline(&self, out: &mut String, math: &Math, _room: f32) {
        if !out.is_empty() && !out.ends_with([' ', '(']) {
            out.push(' ');
        }
        out.extend(["$", tex::inline(math).trim(), "$"]);
    }

    fn display(&self, out: &mut String, formula: &Formula) {
        out.push_str(tex::display(formula).trim());
    }

    /// Stars count only between a letter inside and no star outside.
    fn strong(&self, out: &mut String, inner: &str) {
        let starred = inner.starts_with(char::is_alphanumeric) && inner.ends_with(char::is_alphanumeric);
        let (open, close) = if starred && !out.ends_with('*') { ("**", "**") } else { ("<strong>", "</strong>") };
        out.extend([open, inner, close]);
    }

    fn reference(&self, out: &mut String, target: &Target, label: &str) {
        out.push('[');
        self.text(out, label);
        out.extend(["](#", target.anchor, ")"]);
    }

    fn image_source(&self, _image: &Image, path: &str) -> String {
        let mut url = String::new();
        for byte in path.bytes() {
            if byte.is_ascii_alphanumeric() || b"-._/".contains(&byte) {
                url.push(byte.into());
            } else {
                let _ = write!(url, "%{byte:02X}");
            }
        }
        url
    }

    fn is_paged(&self) -> bool {
        false
    }

    fn signature(&self, _note: &[u8], comment: &str) -> (usize, String) {
        (0, format!("<!-- {comment} -->\n\n"))
    }
}

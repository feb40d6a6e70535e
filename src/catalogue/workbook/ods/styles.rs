//! What the styles of an `.ods` file change in its meaning.

use std::collections::{HashMap, HashSet};

use quick_xml::events::BytesStart;

use super::attribute;

/// Styles may inherit in a circle.
const GENERATIONS: usize = 8;

#[derive(Default)]
pub struct Styles {
    /// The one being read.
    current: String,
    pub hidden_sheets: HashSet<String>,
    pub superscripts: HashSet<String>,
    /// A cell style's number format, or else its parent.
    formats: HashMap<String, String>,
    /// By number format: 1000 for one that shows thousands.
    divisors: HashMap<String, f64>,
}

impl Styles {
    pub fn take(&mut self, tag: &BytesStart) {
        let is_raised = |at: String| at.starts_with(|c: char| matches!(c, '1'..='9')) || at.starts_with("super");
        let mut own = || std::mem::take(&mut self.current);
        match tag.name().as_ref() {
            b"style:style" | b"number:number-style" | b"number:currency-style" => {
                self.current = attribute(tag, "style:name").unwrap_or_default();
                let format =
                    attribute(tag, "style:data-style-name").or_else(|| attribute(tag, "style:parent-style-name"));
                self.formats.extend(format.map(|format| (self.current.clone(), format)));
            }
            b"style:table-properties" if attribute(tag, "table:display").as_deref() == Some("false") => {
                self.hidden_sheets.insert(own());
            }
            b"style:text-properties" if attribute(tag, "style:text-position").is_some_and(is_raised) => {
                self.superscripts.insert(own());
            }
            b"number:number" => {
                let divisor = attribute(tag, "number:display-factor").and_then(|factor| factor.parse().ok());
                self.divisors.extend(divisor.filter(|divisor| *divisor > 1.0).map(|divisor| (own(), divisor)));
            }
            _ => {}
        }
    }

    /// What a cell of this style shows its number divided by.
    pub fn divisor(&self, style: &str) -> f64 {
        let lineage = std::iter::successors(Some(style), |style| self.formats.get(*style).map(String::as_str));
        lineage.take(GENERATIONS).find_map(|style| self.divisors.get(style).copied()).unwrap_or(1.0)
    }
}

//! Running text with emphasis, maths and cross-references.

use crate::math::Math;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rich(pub Vec<Inline>);

#[derive(Clone, Debug, PartialEq)]
pub enum Inline {
    Text(String),
    Strong(Rich),
    Math(Math),
    /// A link to a block. A format that numbers blocks prints the number, the others `label`.
    Reference {
        anchor: String,
        label: String,
    },
}

impl Rich {
    pub fn text(mut self, text: impl Into<String>) -> Self {
        self.0.push(Inline::Text(text.into()));
        self
    }

    pub fn math(mut self, math: impl Into<Math>) -> Self {
        self.0.push(Inline::Math(math.into()));
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl From<String> for Rich {
    fn from(text: String) -> Self {
        if text.is_empty() { Self::default() } else { Self::default().text(text) }
    }
}

impl From<&str> for Rich {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<Math> for Rich {
    fn from(math: Math) -> Self {
        Self::default().math(math)
    }
}

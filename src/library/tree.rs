//! Statements as the build wrote them. Each element has its own tree, so that a run decodes only those it uses.

use std::sync::OnceLock;

use crate::syntax::Body;

pub struct Tree {
    bytes: &'static [u8],
    decoded: OnceLock<Body>,
}

impl Tree {
    pub const fn new(bytes: &'static [u8]) -> Self {
        Self { bytes, decoded: OnceLock::new() }
    }

    pub fn body(&self) -> &Body {
        self.decoded
            .get_or_init(|| postcard::from_bytes(self.bytes).expect("a tree that the build wrote with these types"))
    }
}

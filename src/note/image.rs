//! A picture of the note, which may be left undrawn until somebody looks at it.

use std::sync::{Arc, LazyLock};

type Bytes = LazyLock<Vec<u8>, Box<dyn FnOnce() -> Vec<u8> + Send>>;

#[derive(Clone, Debug)]
pub struct Image {
    pub format: ImageFormat,
    /// What it counts for in the length of the note, in bytes.
    pub(super) weight: usize,
    bytes: Arc<Bytes>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImageFormat {
    /// SVG drawn by meca, sized in millimetres for the page. Safe to put inline.
    Drawing,
    /// The author's SVG, which may hold script or links.
    Svg,
    Png,
    Jpeg,
}

impl Image {
    pub fn new(format: ImageFormat, bytes: Vec<u8>) -> Self {
        Self { format, weight: bytes.len(), bytes: Arc::new(LazyLock::new(Box::new(|| bytes))) }
    }

    /// Drawn by the first thread that wants its bytes; a mere check of the spec never does.
    pub fn deferred(weight: usize, draw: impl FnOnce() -> Self + Send + 'static) -> Self {
        let bytes: Bytes = LazyLock::new(Box::new(|| draw().bytes().to_vec()));
        Self { format: ImageFormat::Drawing, weight, bytes: Arc::new(bytes) }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }
}

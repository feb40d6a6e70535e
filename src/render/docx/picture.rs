//! A picture as Word wants it: a bitmap, and beside it the SVG if there is one.

use std::sync::{Arc, LazyLock};

use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{self, Group, Node, Tree, fontdb};

use super::xml;
use crate::note::{Image, ImageFormat};

const FAMILY: &str = "Libertinus Serif";
const MM_PER_PIXEL: f32 = 25.4 / 96.0;
/// 200 dots per inch.
const DOTS_PER_MM: f32 = 200.0 / 25.4;

static FONTS: LazyLock<Arc<fontdb::Database>> = LazyLock::new(|| {
    let faces: [&[u8]; 3] =
        [include_bytes!("font/regular.otf"), include_bytes!("font/italic.otf"), include_bytes!("font/bold.otf")];
    let mut fonts = fontdb::Database::new();
    faces.into_iter().for_each(|face| _ = fonts.load_font_source(fontdb::Source::Binary(Arc::new(face))));
    // It is what any other family falls back on.
    fonts.set_serif_family(FAMILY);
    Arc::new(fonts)
});

/// In millimetres.
#[derive(Clone, Copy)]
pub struct Size {
    pub width: f32,
    pub height: f32,
}

impl Size {
    /// Bounds the memory that a picture takes on a very large page.
    const LARGEST_BITMAP: Self = Self { width: 300.0, height: 300.0 };

    fn of_pixels(width: f32, height: f32) -> Self {
        Self { width: width * MM_PER_PIXEL, height: height * MM_PER_PIXEL }
    }

    fn shrunk_into(self, frame: Self) -> Self {
        let scale = (frame.width / self.width).min(frame.height / self.height).min(1.0);
        Self { width: scale * self.width, height: scale * self.height }
    }
}

pub struct Picture {
    pub size: Size,
    pub bitmap: Vec<u8>,
    /// `png` or `jpeg`.
    pub bitmap_format: &'static str,
    pub svg: Option<Vec<u8>>,
}

impl Picture {
    /// No larger than `frame`. `None` if the image cannot be read.
    pub fn new(image: &Image, frame: Size) -> Option<Self> {
        let bytes = image.bytes();
        let bitmap_format = match image.format {
            ImageFormat::Drawing | ImageFormat::Svg => return Self::of_svg(image, frame),
            ImageFormat::Png => "png",
            ImageFormat::Jpeg => "jpeg",
        };
        let pixels = imagesize::blob_size(bytes).ok().filter(|size| size.width > 0 && size.height > 0)?;
        let size = Size::of_pixels(pixels.width as f32, pixels.height as f32).shrunk_into(frame);
        Some(Self { size, bitmap: bytes.to_vec(), bitmap_format, svg: None })
    }

    fn of_svg(image: &Image, frame: Size) -> Option<Self> {
        let mut options =
            usvg::Options { font_family: FAMILY.into(), fontdb: Arc::clone(&FONTS), ..Default::default() };
        // By default it would read the files that an SVG names.
        options.image_href_resolver.resolve_string = Box::new(|_, _| None);
        let text = str::from_utf8(image.bytes()).ok().filter(|text| xml::is_shallow(text))?;
        let tree = Tree::from_str(text, &options).ok()?;
        let size = Size::of_pixels(tree.size().width(), tree.size().height()).shrunk_into(frame);
        let is_ours = image.format == ImageFormat::Drawing;
        let svg = if is_ours && has_every_glyph(tree.root()) { outlined(&tree) } else { text.to_owned() };
        let bitmap = bitmap(&tree, size.shrunk_into(Size::LARGEST_BITMAP), is_ours)?;
        Some(Self { size, bitmap, bitmap_format: "png", svg: Some(svg.into_bytes()) })
    }
}

fn has_every_glyph(group: &Group) -> bool {
    group.children().iter().all(|node| match node {
        Node::Group(group) => has_every_glyph(group),
        Node::Text(text) => {
            text.layouted().iter().flat_map(|span| &span.positioned_glyphs).all(|glyph| glyph.id.0 != 0)
        }
        Node::Path(_) | Node::Image(_) => true,
    })
}

/// With its labels as shapes, which no reader can misplace or set in another font.
fn outlined(tree: &Tree) -> String {
    let options = usvg::WriteOptions { coordinates_precision: 3, indent: usvg::Indent::None, ..Default::default() };
    let view = format!(r#"<svg viewBox="0 0 {} {}" "#, tree.size().width(), tree.size().height());
    tree.to_string(&options).replacen("<svg ", &view, 1)
}

/// Our drawings are grey on white, which takes a quarter of the bytes.
fn bitmap(tree: &Tree, size: Size, is_grey: bool) -> Option<Vec<u8>> {
    let dots = |mm: f32| (mm * DOTS_PER_MM).round().max(1.0);
    let (width, height) = (dots(size.width), dots(size.height));
    let mut pixmap = Pixmap::new(width as u32, height as u32)?;
    let scale = Transform::from_scale(width / tree.size().width(), height / tree.size().height());
    if is_grey {
        pixmap.fill(Color::WHITE);
    }
    resvg::render(tree, scale, &mut pixmap.as_mut());
    if !is_grey {
        return pixmap.encode_png().ok();
    }
    let levels: Vec<u8> = pixmap.pixels().iter().map(|pixel| pixel.green()).collect();
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, pixmap.width(), pixmap.height());
    encoder.set_color(png::ColorType::Grayscale);
    encoder.set_compression(png::Compression::Fast);
    encoder.write_header().ok()?.write_image_data(&levels).ok()?;
    Some(bytes)
}

//! A picture within a line of text.

use super::{PictureKey, Writer};
use crate::render::docx::picture::Picture;
use crate::render::docx::xml::{Escaped, put};

const DRAWING: &str = "http://schemas.openxmlformats.org/drawingml/2006";
const EMU_PER_MM: f32 = 36_000.0;
/// The extension under which Word 2016 and later look for an SVG.
const SVG_EXTENSION: &str = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}";
const SVG_NAMESPACE: &str = "http://schemas.microsoft.com/office/drawing/2016/SVG/main";

impl Writer<'_, '_> {
    /// `description` is what a screen reader says.
    pub(super) fn drawing(&mut self, key: PictureKey, name: &str, description: &str) {
        let Some(Picture { size, bitmap, bitmap_format, svg }) = self.pictures.remove(&key) else { return };
        let (id, description) = (self.new_id(), Escaped(description));
        let bitmap = self.draft.add_picture(name, bitmap_format, &format!("image/{bitmap_format}"), bitmap);
        let svg = svg.map(|svg| self.draft.add_picture(name, "svg", "image/svg+xml", svg));
        let emu = |mm: f32| (mm * EMU_PER_MM).round().max(1.0);
        let extent = format!(r#"cx="{}" cy="{}""#, emu(size.width), emu(size.height));
        let out = &mut self.out;
        put!(out, r#"<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {extent}/>"#);
        put!(out, r#"<wp:docPr id="{id}" name="{name}" descr="{description}"/><wp:cNvGraphicFramePr>"#);
        put!(out, r#"<a:graphicFrameLocks xmlns:a="{DRAWING}/main" noChangeAspect="1"/></wp:cNvGraphicFramePr>"#);
        put!(out, r#"<a:graphic xmlns:a="{DRAWING}/main"><a:graphicData uri="{DRAWING}/picture">"#);
        put!(out, r#"<pic:pic xmlns:pic="{DRAWING}/picture"><pic:nvPicPr><pic:cNvPr id="{id}" name="{name}"/>"#);
        put!(out, r#"<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="{bitmap}">"#);
        if let Some(svg) = svg {
            put!(out, r#"<a:extLst><a:ext uri="{SVG_EXTENSION}">"#);
            put!(out, r#"<asvg:svgBlip xmlns:asvg="{SVG_NAMESPACE}" r:embed="{svg}"/></a:ext></a:extLst>"#);
        }
        out.push_str("</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>");
        put!(out, r#"<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {extent}/></a:xfrm>"#);
        out.push_str(r#"<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>"#);
        out.push_str("</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>");
    }
}

//! Writes small workbooks. A table is a CSV text with `;`, whose cells are numbers where Rust reads one.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

pub fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The same named tables in each format, with the file's name.
pub fn workbooks(tables: &[(&str, &str)]) -> [(&'static str, Vec<u8>); 2] {
    let sheets = |rows: fn(&str) -> String| Vec::from_iter(tables.iter().map(|(name, table)| (*name, rows(table))));
    [("c.xlsx", xlsx(&sheets(xlsx_rows))), ("c.ods", ods(&sheets(ods_rows)))]
}

fn rows(table: &str, tag: &str, cell: impl Fn(&str) -> String) -> String {
    table.lines().map(|line| format!("<{tag}>{}</{tag}>", String::from_iter(line.split(';').map(&cell)))).collect()
}

fn xlsx_rows(table: &str) -> String {
    rows(table, "row", |text| match text.parse::<f64>() {
        Ok(_) => format!("<c><v>{text}</v></c>"),
        Err(_) => format!("<c t=\"inlineStr\"><is><t>{text}</t></is></c>"),
    })
}

fn ods_rows(table: &str) -> String {
    rows(table, "table:table-row", |text| {
        let kind = if text.parse::<f64>().is_ok() { format!("float\" office:value=\"{text}") } else { "string".into() };
        format!("<table:table-cell office:value-type=\"{kind}\"><text:p>{text}</text:p></table:table-cell>")
    })
}

/// From each sheet's name and the XML of its rows.
pub fn xlsx(sheets: &[(&str, String)]) -> Vec<u8> {
    const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id: &str, kind: &str, target: &str| {
        format!("<Relationship Id=\"{id}\" Type=\"{KINDS}/{kind}\" Target=\"{target}\"/>")
    };
    let (mut tabs, mut links, mut parts) = (String::new(), String::new(), Vec::new());
    for (rank, (name, rows)) in sheets.iter().enumerate() {
        tabs += &format!("<sheet name=\"{name}\" sheetId=\"{rank}\" r:id=\"s{rank}\"/>");
        links += &link(&format!("s{rank}"), "worksheet", &format!("worksheets/{rank}.xml"));
        parts.push((
            format!("xl/worksheets/{rank}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    let relationships = |links: &str| format!("<Relationships>{links}</Relationships>");
    parts.push(("_rels/.rels".into(), relationships(&link("w", "officeDocument", "xl/workbook.xml"))));
    parts.push(("xl/_rels/workbook.xml.rels".into(), relationships(&links)));
    parts.push(("xl/workbook.xml".into(), format!("<workbook xmlns:r=\"{KINDS}\"><sheets>{tabs}</sheets></workbook>")));
    archive(&Vec::from_iter(parts.iter().map(|(name, text)| (name.as_str(), text.as_str()))))
}

pub fn ods(sheets: &[(&str, String)]) -> Vec<u8> {
    let tables = sheets.iter().map(|(name, rows)| format!("<table:table table:name=\"{name}\">{rows}</table:table>"));
    let content = format!("<office:spreadsheet>{}</office:spreadsheet>", String::from_iter(tables));
    archive(&[("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", &content)])
}

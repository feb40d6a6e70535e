"""Workbooks of one sheet, from a table with `;` between its cells and decimal commas."""

import io
import re
import zipfile

KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
NUMBER = re.compile(r"\d+(,\d+)?")


def archive(parts: dict[str, str]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as file:
        for name, text in parts.items():
            file.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def xlsx(table: str, padding: int = 0) -> bytes:
    def cell(text: str) -> str:
        if NUMBER.fullmatch(text):
            return f"<c><v>{text.replace(',', '.')}</v></c>"
        return f'<c t="inlineStr"><is><t>{text}</t></is></c>'

    def link(kind: str, target: str) -> str:
        return f'<Relationships><Relationship Id="a" Type="{KINDS}/{kind}" Target="{target}"/></Relationships>'

    rows = "".join(f"<row>{''.join(map(cell, line.split(';')))}</row>" for line in table.splitlines())
    sheets = '<sheets><sheet name="F" sheetId="1" r:id="a"/></sheets>'
    return archive(
        {
            "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
            "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/1.xml"),
            "xl/workbook.xml": f'<workbook xmlns:r="{KINDS}">{sheets}</workbook>',
            "xl/worksheets/1.xml": f"<worksheet><sheetData>{rows}</sheetData>{' ' * padding}</worksheet>",
        }
    )


def ods(table: str) -> bytes:
    def cell(text: str) -> str:
        kind = f'"float" office:value="{text.replace(",", ".")}"' if NUMBER.fullmatch(text) else '"string"'
        return f"<table:table-cell office:value-type={kind}><text:p>{text}</text:p></table:table-cell>"

    lines = ("".join(map(cell, line.split(";"))) for line in table.splitlines())
    rows = "".join(f"<table:table-row>{line}</table:table-row>" for line in lines)
    content = f'<table:table table:name="F">{rows}</table:table>'
    return archive({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})

"""Write small XLSX and ODS workbooks from the XML of their rows."""

import itertools
import re
import string
import zipfile
from html import escape

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def xlsx_row(values, hidden=False):
    def cell(value):
        return (
            f'<c t="inlineStr"><is><t>{escape(value)}</t></is></c>'
            if isinstance(value, str)
            else f"<c><v>{value}</v></c>"
        )

    return f'<row hidden="{int(hidden)}">{"".join(map(cell, values))}</row>'


def _numbered(rows):
    """Give the rows of `xlsx_row` and their cells the places that GDAL needs."""

    def row(match):
        number = next(numbers)
        columns = iter(string.ascii_uppercase)
        return f'<row r="{number}" ' + re.sub("<c", lambda _: f'<c r="{next(columns)}{number}"', match[1])

    numbers = itertools.count(1)
    return re.sub("<row (hidden.*?</row>)", row, rows)


def xlsx_parts(sheets, hidden=(), strings="", formats=()):
    """`formats` are the codes of the styles from 1 up."""
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    states = {name: "hidden" if name in hidden else "visible" for name in sheets}
    listed = "".join(f'<sheet name="{name}" state="{states[name]}" r:id="{name}"/>' for name in sheets)
    targets = {**dict.fromkeys(sheets, "worksheet"), "sharedStrings": "sharedStrings", "styles": "styles"}
    links = "".join(
        f'<Relationship Id="{k}" Type="{RELATIONS}/{kind}" Target="{k}.xml"/>' for k, kind in targets.items()
    )
    codes = "".join(f'<numFmt numFmtId="{number}" formatCode="{code}"/>' for number, code in enumerate(formats, 164))
    styles = "".join(f'<xf numFmtId="{number}"/>' for number in (0, *range(164, 164 + len(formats))))
    return {
        "[Content_Types].xml": f'<Types><Override ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook xmlns:r="r"><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/sharedStrings.xml": f"<sst>{strings}</sst>",
        "xl/styles.xml": f"<styleSheet><numFmts>{codes}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>",
        **{
            f"xl/{k}.xml": f"<worksheet><sheetData>{_numbered(rows)}</sheetData></worksheet>"
            for k, rows in sheets.items()
        },
    }


def ods_row(values, hidden=False):
    def cell(value):
        kind = '"string"' if isinstance(value, str) else f'"float" o:value="{value}"'
        return f"<t:table-cell o:value-type={kind}><x:p>{escape(str(value))}</x:p></t:table-cell>"

    visibility = "filter" if hidden else "visible"
    return f'<t:table-row t:visibility="{visibility}">{"".join(map(cell, values)) or "<t:table-cell/>"}</t:table-row>'


def ods_parts(sheets, hidden=()):
    styles = "".join(f'<s:style s:name="{name}"><s:table-properties t:display="false"/></s:style>' for name in hidden)
    tables = "".join(f'<t:table t:name="{k}" t:style-name="{k}">{rows}</t:table>' for k, rows in sheets.items())
    content = (
        '<office:document-content xmlns:office="o" xmlns:table="t" xmlns:text="x" xmlns:s="s">'
        f"{styles}<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    )
    for short, prefix in (("o:", "office:"), ("t:", "table:"), ("x:", "text:")):  # GDAL knows only the usual prefixes
        for before in ("<", "</", " "):
            content = content.replace(before + short, before + prefix)
    return {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content}


def pack(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def xlsx(folder, sheets, **options):
    return str(pack(folder / "list.xlsx", xlsx_parts(sheets, **options)))


def ods(folder, sheets, **options):
    return str(pack(folder / "list.ods", ods_parts(sheets, **options)))

"""The time sheets of all districts as one workbook, for payroll.

It is written here, and not by GDAL, whose workbooks have no column widths and differ with the time of writing.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from html import escape

from ...engine.messages.text import tr
from .rounds import Round
from .time_sheet import field_names

Rows = Sequence[Sequence[object]]
SCHEMAS = "http://schemas.openxmlformats.org"
MAIN = f"{SCHEMAS}/spreadsheetml/2006/main"
RELATIONS = f"{SCHEMAS}/officeDocument/2006/relationships"
KIND = "application/vnd.openxmlformats-officedocument.spreadsheetml"
STYLES = (
    f'<styleSheet xmlns="{MAIN}"><fonts count="2"><font><sz val="10"/><name val="Arial"/></font>'
    '<font><b/><sz val="10"/><name val="Arial"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/>'
    '</fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders>'
    '<cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="2"><xf/><xf fontId="1" applyFont="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)
LOOKS_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # Excel would read _x0041_ as A
WIDEST_COLUMN = 40


def time_sheets(rounds: Sequence[Round]) -> bytes:
    """Return a workbook with a row for each district, and on a second sheet a row for each item."""
    return xlsx({tr("Districts"): list(_districts(rounds)), tr("Items"): list(_items(rounds))})


def _districts(rounds: Sequence[Round]) -> Iterator[Sequence[object]]:
    yield (
        *(tr("District"), tr("Carrier"), tr("Zone"), *field_names().values()),
        *(tr("Minutes"), tr("Hours"), tr("Stops"), tr("Copies"), tr("km")),
    )
    for round_ in rounds:
        stops = max(call.number for call in round_.calls)
        copies = sum(call.copies for call in round_.calls if call.number)
        yield (
            *(round_.name, round_.carrier, round_.zone, *round_.time_sheet.totals.values()),
            *(round_.minutes, round(round_.minutes / 60, 2), stops, copies, round(round_.metres / 1000, 2)),
        )


def _items(rounds: Sequence[Round]) -> Iterator[Sequence[object]]:
    yield (
        *(tr("District"), tr("Carrier"), tr("Item"), tr("Quantity")),
        *(tr("Unit"), tr("Rate"), tr("Unit of the rate"), tr("Minutes")),
    )
    for round_ in rounds:
        for label, minutes, *figures in round_.time_sheet.items:
            yield round_.name, round_.carrier, label, *figures, minutes


def xlsx(sheets: dict[str, Rows]) -> bytes:
    """Return sheets whose first rows are their headers. Text is never a formula."""
    own = {f"worksheets/sheet{number}.xml": _sheet(rows) for number, rows in enumerate(sheets.values(), 1)}
    kinds = {**dict.fromkeys(own, "worksheet"), "styles.xml": "styles"}
    names = "".join(f'<sheet name="{escape(name)}" sheetId="{k}" r:id="r{k}"/>' for k, name in enumerate(sheets, 1))
    parts = {
        "[Content_Types].xml": _content_types({**kinds, "workbook.xml": "sheet.main"}),
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><sheets>{names}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": _relations(kinds),
        "xl/styles.xml": STYLES,
        **{f"xl/{path}": text for path, text in own.items()},
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path, text in parts.items():
            whole = f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{text}'
            archive.writestr(zipfile.ZipInfo(path), whole, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _content_types(kinds: dict[str, str]) -> str:
    own = "".join(f'<Override PartName="/xl/{path}" ContentType="{KIND}.{kind}+xml"/>' for path, kind in kinds.items())
    relations = '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    return f'<Types xmlns="{SCHEMAS}/package/2006/content-types">{relations}{own}</Types>'


def _relations(kinds: dict[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="r{number}" Type="{RELATIONS}/{kind}" Target="{path}"/>'
        for number, (path, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{links}</Relationships>'


def _sheet(rows: Rows) -> str:
    widths = [min(max(len(_text(value)) for value in column) + 3, WIDEST_COLUMN) for column in zip(*rows)]
    columns = "".join(
        f'<col min="{k}" max="{k}" width="{width}" customWidth="1"/>' for k, width in enumerate(widths, 1)
    )
    lines = "".join(
        f'<row r="{number}">{"".join(_cell(column, number, value) for column, value in enumerate(row))}</row>'
        for number, row in enumerate(rows, 1)
    )
    frozen = '<sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView>'
    body = f"<sheetViews>{frozen}</sheetViews><cols>{columns}</cols><sheetData>{lines}</sheetData>"
    return f'<worksheet xmlns="{MAIN}">{body}</worksheet>'


def _text(value: object) -> str:
    return "" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)


def _cell(column: int, row: int, value: object) -> str:
    place = f'r="{chr(ord("A") + column)}{row}" s="{int(row == 1)}"'
    if not _text(value):
        return ""
    if isinstance(value, str):
        return f'<c {place} t="inlineStr"><is><t>{escape(LOOKS_ESCAPED.sub("_x005F_", value))}</t></is></c>'
    return f"<c {place}><v>{_text(value)}</v></c>"

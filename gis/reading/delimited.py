"""Read a CSV file whatever its encoding and separator."""

from __future__ import annotations

import codecs
import contextlib
import csv
import io
import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import islice
from pathlib import Path

from ...engine.messages.errors import InputError
from ...engine.messages.text import tr
from .cells import HEAD, Line, find_header, is_filled, take_lines, to_table
from .table import Table

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
ONE_COLUMN = "\x1f"  # a separator that no list holds
SEPARATORS = (",", ";", "\t", "|", ONE_COLUMN)
DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
LEGACY = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


class Numbering(Enum):
    """How a QGIS layer numbers the features of a text file."""

    LINES = auto()
    AFTER_HEADER = auto()  # it counts the records after the first
    NO_HEADER = auto()  # it found no names in the first record, and counts that too unless it is blank


def read_delimited(
    path: Path, name: str, wanted: Sequence[str], most: int, only: set[int] | None, encoding: str, numbering: Numbering
) -> Table:
    """Read a text file. `encoding` serves if it is not Unicode."""
    content, assumed = decode(path.read_bytes(), name, encoding)
    csv.field_size_limit(max(csv.field_size_limit(), len(content)))  # or a long cell looks like an open quotation
    declared = DECLARED_SEPARATOR.match(content)
    separator = declared[1] if declared else max(SEPARATORS, key=lambda one: _fit(content, one, wanted))
    records = filter(is_filled, _records(content, separator, name, numbering))
    lines = take_lines(name, islice(records, bool(declared), None), most, only)
    table = to_table(name, lines, wanted, only, ragged=True, most=most)
    if assumed:
        message = tr(
            'The file is not Unicode and was read as Windows-1252. If "{word}" is misspelt, save it as CSV UTF-8.'
        )
        table.note("encoding", message.format(word=assumed))
    return table


def decode(data: bytes, name: str, encoding: str = "") -> tuple[str, str]:
    """Return a file's text and, if its encoding had to be assumed, a word that shows whether that was right."""
    wide = next((codec for mark, codec in MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    if not wide and b"\0" not in data.partition(b"\n")[0]:
        data = data.removeprefix(codecs.BOM_UTF8).rstrip(b"\x1a").replace(b"\0", b"")
        for codec in ("utf-8", encoding):
            with contextlib.suppress(UnicodeError, LookupError):
                return data.decode(codec), ""
        return decode_legacy(data)
    with contextlib.suppress(UnicodeError):
        if wide and "\0" not in (content := data.decode(wide)):
            return content, ""
    message = tr('"{layer}" is not a text file, or is damaged. Save it again as CSV UTF-8.')
    raise InputError(message.format(layer=name))


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:2000]
    for codec, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if 2 * high_bytes.count(0) > len(high_bytes):
            return codec
    return None


def decode_legacy(data: bytes) -> tuple[str, str]:
    """Take as Windows-1252 only the bytes that are not UTF-8, since lists get pasted together from both."""
    content = data.decode("utf-8", "surrogateescape")
    words = (match[0] for match in re.finditer(r'[^\s,;|"]+', content))
    word = next((word for word in words if not word.isascii() and word.translate(LEGACY) != word), "")
    return content.translate(LEGACY), word.translate(LEGACY)[:40]


def _reader(content: str, separator: str, strict: bool = False) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(content, newline=""), delimiter=separator, skipinitialspace=True, strict=strict)


def _fit(content: str, separator: str, wanted: Sequence[str]) -> tuple[object, ...]:
    """Rate a separator by the header that it finds, and then by the rows that are as wide as that."""
    try:
        lines = [Line(0, 0, cells) for cells in islice(_reader(content[:100_000], separator), 5 * HEAD)]
    except csv.Error:
        return ()
    lines = list(filter(is_filled, lines))
    if not lines:
        return ()
    header = find_header(lines, wanted)
    widths = [len(line.cells) for line in lines[max(header.position, 0) :]]
    matching = widths.count(widths[0])
    is_table = widths[0] > 1 and 2 * matching > len(widths)
    # Any line is a whole cell to a separator that is not in it, so a name as QGIS misread it would match there.
    return header.evidence[1] > 1, header.evidence, is_table, matching, widths[0]


def _records(content: str, separator: str, name: str, numbering: Numbering) -> Iterator[Line]:
    """Yield each record. One that a stray quotation mark runs into the next would hide clients, and is refused."""
    raw = io.StringIO(content, newline="").readlines()
    reader = csv.reader(raw, delimiter=separator, skipinitialspace=True)
    done, record = 0, 0
    try:
        for cells in reader:
            if reader.line_num > done + 1:
                whole = re.sub(f'" +(?=[\r\n{re.escape(separator)}])', '"', "".join(raw[done : reader.line_num]))
                list(_reader(whole, separator, strict=True))
            if not done and numbering is Numbering.NO_HEADER and any(cells):
                record = 1
            yield Line(done + 1, done + 1 if numbering is Numbering.LINES else record, cells)
            done, record = reader.line_num, record + bool(cells)
    except csv.Error as cause:
        message = tr('"{layer}", row {row}: a quotation mark is opened and not closed. Close it or remove it.')
        raise InputError(message.format(layer=name, row=done + 1), str(cause)) from cause

"""Excel's XLSX format."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import lru_cache, partial
from typing import Callable
from zipfile import ZipFile

from ..cells import Line, is_filled
from .sheets import Attributes, Handler, Sheet, put, shown_number, shown_time, unprefixed

Shower = Callable[[str], str]  # turns a stored number into the text that its format stands for
BUILT_IN_FORMATS = {
    **dict.fromkeys(map(str, (*range(14, 18), 22, *range(27, 32), 36, *range(50, 59))), "ymd"),
    **dict.fromkeys(map(str, (*range(18, 22), 32, 33, *range(45, 48))), "h:mm"),
}
LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general')
ZEROS = re.compile(r"(0{2,20})(?:-(0{1,20}))?")  # the formats of postcodes
ESCAPED_LETTER = re.compile(r"_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")
DAY = 86_400  # seconds


def read_sheets(archive: ZipFile) -> list[Sheet]:
    """Return the sheets in the order of their tabs."""
    book = _Elements(archive, "xl/workbook.xml")
    links = _Elements(archive, "xl/_rels/workbook.xml.rels").named("Relationship")
    by_id = {link["Id"]: link for link in links}
    by_kind = {link["Type"].rpartition("/")[2]: _part(link) for link in links}
    strings = _Strings()
    if "sharedStrings" in by_kind:
        strings.read(archive.open(by_kind["sharedStrings"]))
    from_1904 = any(facts.get("date1904") in ("1", "true") for facts in book.named("workbookPr"))
    day_zero = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    showers = _showers(_Elements(archive, by_kind["styles"]), day_zero) if "styles" in by_kind else {}

    def lines(part: str) -> Iterator[Line]:
        rows = _Rows(strings.found, showers)
        for _ in rows.feed(archive.open(part)):
            yield from rows.finished
            rows.finished.clear()

    return [
        Sheet(sheet["name"], sheet.get("state", "visible") != "visible", partial(lines, _part(by_id[sheet["id"]])))
        for sheet in book.named("sheet")
        if sheet.get("id") in by_id and by_id[sheet["id"]]["Type"].endswith("/worksheet")
    ]


def _part(link: Attributes) -> str:
    return posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/")


class _Elements(Handler):
    """The attributes of every element of a small part."""

    def __init__(self, archive: ZipFile, part: str) -> None:
        super().__init__()
        self._parents = [""]
        self._found: list[tuple[str, str, Attributes]] = []
        self.read(archive.open(part))

    def open(self, name: str, attributes: Attributes) -> None:
        self._found.append((self._parents[-1], name, unprefixed(attributes)))
        self._parents.append(name)

    def close(self, name: str) -> None:
        self._parents.pop()

    def named(self, wanted: str, within: str = "") -> list[Attributes]:
        """Return the elements of one name, perhaps only those with a certain parent."""
        return [facts for parent, name, facts in self._found if name == wanted and within in ("", parent)]


def _showers(styles: _Elements, day_zero: datetime) -> dict[str, Shower]:
    """Return, by the index of a style, how it shows a number."""
    codes = BUILT_IN_FORMATS | {one["numFmtId"]: one["formatCode"] for one in styles.named("numFmt", "numFmts")}
    used = [codes.get(style.get("numFmtId", ""), "") for style in styles.named("xf", "cellXfs")]
    return {str(index): _shower(code, day_zero) for index, code in enumerate(used)}


def _shower(code: str, day_zero: datetime) -> Shower:
    letters = set(LITERALS.sub("", code.lower()))
    if letters & set("dy") or ("m" in letters and not letters & set("hs")):
        return partial(_date, day_zero)
    if letters & set("hs"):
        return lambda stored: shown_time(round(float(stored) * DAY))
    if match := ZEROS.fullmatch(re.sub(r'[\\"]', "", code)):
        return partial(_padded, len(match[1]), len(match[2] or ""))
    return shown_number


def _date(day_zero: datetime, stored: str) -> str:
    try:
        moment = day_zero + timedelta(seconds=round(float(stored) * DAY))
    except OverflowError:
        return shown_number(stored)
    # A small number in a cell that once held a date is still that number, and no day in 1900.
    return shown_number(stored) if float(stored) < 10_000 else moment.isoformat(" ").removesuffix(" 00:00:00")


def _padded(before_dash: int, after_dash: int, stored: str) -> str:
    if not stored.isdigit():
        return shown_number(stored)
    digits = stored.zfill(before_dash + after_dash)
    return f"{digits[:-after_dash]}-{digits[-after_dash:]}" if after_dash else digits


class _Strings(Handler):
    """Gathers rich text, which comes in runs. The runs that tell how to pronounce it are no part of it."""

    def __init__(self) -> None:
        super().__init__()
        self.found: list[str] = []
        self._runs: list[str] = []

    def open(self, name: str, attributes: Attributes) -> None:
        self.text.clear()

    def close(self, name: str) -> None:
        if name == "t":
            self._runs.append("".join(self.text))
        elif name == "rPh":
            del self._runs[-1:]
        elif name == "si":
            self.found.append(self._joined_runs())

    def _joined_runs(self) -> str:
        joined = "".join(self._runs)
        self._runs.clear()
        return ESCAPED_LETTER.sub(lambda match: chr(int(match[1], 16)), joined) if "_x" in joined else joined


class _Rows(_Strings):
    """Rows and cells may leave out their place, and then follow the one before."""

    def __init__(self, strings: list[str], showers: dict[str, Shower]) -> None:
        super().__init__()
        self.finished: list[Line] = []
        self._strings = strings
        self._showers = showers
        self._line = Line(0, 0, [])
        self._column = -1
        self._cell: Attributes = {}

    def open(self, name: str, attributes: Attributes) -> None:
        self.text.clear()
        if name == "c":
            self._cell = attributes
            self._column = _column(attributes["r"].rstrip("0123456789")) if "r" in attributes else self._column + 1
        elif name == "row":
            number = int(attributes.get("r", self._line.number + 1))
            self._line = Line(number, number, [], attributes.get("hidden") in ("1", "true"))
            self._column = -1

    def close(self, name: str) -> None:
        if name == "c":
            return
        if name == "v":
            if self.text or self._cell.get("t") == "str":
                put(self._line.cells, self._column, self._value("".join(self.text)))
        elif name == "is":
            put(self._line.cells, self._column, self._joined_runs())
        elif name == "f":  # its result follows, unless the workbook was never opened in a spreadsheet program
            if self._cell:
                put(self._line.cells, self._column, "=" + "".join(self.text))
        elif name == "row":
            self._cell = {}
            if is_filled(self._line):
                self.finished.append(self._line)
        else:
            super().close(name)

    def _value(self, stored: str) -> str:
        kind = self._cell.get("t", "n")
        if kind == "s":
            return self._strings[int(stored)]
        if kind != "n":
            return stored
        try:
            return self._showers.get(self._cell.get("s", "0"), shown_number)(stored)
        except (ValueError, OverflowError):
            return stored


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    """Return the index of a column such as "AB"."""
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters.upper()[:-5:-1])) - 1

"""A layer or file as rows in memory, whatever it was read from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry

from ...engine.messages.errors import InputError
from ...engine.messages.records import Notice
from ...engine.messages.text import tr
from ..fields import make_field
from .osm import Element, Extract
from .values import folded, text

# The field names that the planner chose, by parameter. A parameter left empty has no entry.
Chosen = Mapping[str, Sequence[str]]
MOST_NAMES_SHOWN = 40


class Row(NamedTuple):
    """`number` is what the planner would look for: a file's line, a sheet's row or a feature's id."""

    number: int
    values: list[Any]
    geometry: QgsGeometry | None = None
    fault: str = ""  # why its cells may not be in the right columns
    element: Element | None = None  # what the row is in an OpenStreetMap file


Cell = Callable[[Row], str]


@dataclass
class Table:
    """Every row has a value for every name. Wholly empty rows are not among them."""

    name: str
    names: list[str]
    rows: list[Row]
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    fields: QgsFields | None = None  # None when every value is text from a file
    typed: bool = False  # text from a file that QGIS would show with number columns
    spatial: bool = False
    coordinates: tuple[str, str] | None = None  # the columns that a text layer draws its points from
    osm_file: str = ""
    extract: Extract | None = None  # if that file was read directly: the rows, and the nodes and relations on them
    aliases: dict[str, int] = field(default_factory=dict)  # columns by what QGIS calls them when it misreads a file
    notices: list[Notice] = field(default_factory=list)
    alarms: list[str] = field(default_factory=list)  # the notices that may mean a wholly wrong plan

    def column(self, name: str) -> int:
        """Return the index of a field, or refuse with the names there are."""
        index = find_column(self.names, name)
        if index is None:
            index = self.aliases.get(folded(name))
        if index is None:
            message = tr('"{layer}" has no field "{field}". Choose one of its fields: {fields}.')
            shown = ", ".join(self.names[:MOST_NAMES_SHOWN]) + (", …" if len(self.names) > MOST_NAMES_SHOWN else "")
            raise InputError(message.format(layer=self.name, field=name, fields=shown or tr("it has none")))
        return index

    def cell(self, names: Sequence[str] | None) -> Cell:
        """Return the function that reads a row's text in the first of these fields, or blank if there is none."""
        if not names:
            return lambda row: ""
        index = self.column(names[0])
        return lambda row: text(row.values[index])

    def part(self, indices: Sequence[int]) -> Table:
        """Return some of the rows, as a table that shares this one's notices."""
        return replace(self, rows=[self.rows[index] for index in indices])

    def add_column(self, name: str, values: Sequence[str]) -> None:
        """Add a column of text."""
        self.names.append(name)
        if self.fields is not None:
            self.fields.append(make_field(name, str))
        for row, value in zip(self.rows, values):
            row.values.append(value)

    def note(self, kind: str, message: str, row: int | None = None) -> None:
        """Tell the planner something about this table."""
        self.notices.append(Notice(kind, f"{self.name}: {message}", row))

    def alarm(self, kind: str, message: str) -> None:
        """Tell the planner something that is told again when the run ends."""
        self.note(kind, message)
        self.alarms.append(self.notices[-1].message)

    def note_rows(self, kind: str, message: str, rows: Sequence[int]) -> None:
        """Tell the planner about some rows, if there are any. The message has the fields `count` and `rows`."""
        if rows:
            shown = ", ".join(map(str, rows[:5])) + (", …" if len(rows) > 5 else "")
            self.note(kind, message.format(count=len(rows), rows=shown), rows[0])

    def note_guess(self, purpose: str, names: Sequence[str]) -> None:
        """Say which fields were taken for a parameter that was left empty."""
        message = tr("{purpose} read from {fields}, as no field was chosen.")
        self.note("guess", message.format(purpose=purpose, fields=", ".join(f'"{name}"' for name in names)))

    def error(self, row: Row, reason: object, name: str = "") -> InputError:
        """Make the error for a row that stops the run."""
        message = (
            tr('"{layer}", row {row}, field "{field}": {reason}') if name else tr('"{layer}", row {row}: {reason}')
        )
        return InputError(message.format(layer=self.name, row=row.number, field=name, reason=reason))


def find_column(names: Sequence[str], name: str) -> int | None:
    """Find a name exactly, else whatever its case and accents, else with its accented letters garbled."""
    if name in names:
        return names.index(name)
    for reduce in (folded, _ascii_only):
        matches = [index for index, other in enumerate(names) if reduce(other) == reduce(name) != ""]
        if len(matches) == 1:
            return matches[0]
    return None


def _ascii_only(name: str) -> str:
    return "" if name.isascii() else folded(name.encode("ascii", "ignore").decode())


def unique_names(names: Sequence[str], taken: Sequence[str] = ()) -> list[str]:
    """Number the names that repeat an earlier one or one that is taken, whatever their case."""
    seen, found = {name.lower() for name in taken}, []
    own = {name.lower() for name in names}
    for name in names:
        candidate, copy = name, 1
        while candidate.lower() in seen or (copy > 1 and candidate.lower() in own):
            copy += 1
            candidate = f"{name}_{copy}"
        seen.add(candidate.lower())
        found.append(candidate)
    return found


def check_size(name: str, rows: int, most: int) -> None:
    """Refuse a table that is past its limit."""
    if rows > most:
        message = tr('"{layer}" has more than {most} rows, which is the limit. Select or clip the part that you plan.')
        raise InputError(message.format(layer=name, most=most))

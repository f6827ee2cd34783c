"""Copy a planner's fields into an output beside Roundsman's, and know that output when it is read again."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsField, QgsFieldConstraints, QgsFields

from ..fields import make_field
from .table import Row, Table, unique_names

RESERVED = ("fid", "geom")  # a GeoPackage's own columns
WHOLE, DECIMAL = re.compile(r"0|-?[1-9]\d{0,14}"), re.compile(r"-?(?:0|[1-9]\d{0,14})(?:\.\d+)?")


def has_fields(table: Table, added: Mapping[str, type]) -> bool:
    """Say whether a table is an output that had these fields added."""
    return set(added) <= {name.lower() for name in table.names}


class Copier:
    """The fields of an output: the table's, renamed where they would clash, and then the added ones."""

    def __init__(self, table: Table, added: Mapping[str, type], replaced: Mapping[str, type]) -> None:
        """Leave out the `replaced` fields, if the table has them from an earlier run."""
        stale = replaced if has_fields(table, replaced) else {}
        self._columns = [index for index, name in enumerate(table.names) if name.lower() not in stale]
        self._kinds = [_kind(table, index) for index in self._columns] if table.fields is None else None
        self.names = unique_names([table.names[index] for index in self._columns], [*RESERVED, *added])
        self.fields = QgsFields()
        for place, (index, name) in enumerate(zip(self._columns, self.names)):
            field = QgsField(table.fields.at(index)) if table.fields else make_field(name, (self._kinds or [])[place])
            field.setName(name)
            field.setConstraints(QgsFieldConstraints())  # a unique id repeats on the pieces of a line
            self.fields.append(field)
        for name, kind in added.items():
            self.fields.append(make_field(name, kind))

    def values(self, row: Row) -> list[Any]:
        """Return a row's values for the table's own fields."""
        values = [row.values[index] for index in self._columns]
        if self._kinds is None:
            return values
        return [kind(value) if value else None for kind, value in zip(self._kinds, values)]


def _kind(table: Table, index: int) -> type:
    """Give a column of text a number type only if that changes no value, such as one with leading zeros."""
    values = {row.values[index] for row in table.rows} - {""} if table.typed else ()
    if values and all(map(WHOLE.fullmatch, values)):
        return int
    return float if values and all(map(DECIMAL.fullmatch, values)) else str

"""The one place that makes a `QgsField`: QGIS 3.38 changed how its type is given."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import Qgis, QgsField, QgsFields
from qgis.PyQt import QtCore

# Each Python type's name in QVariant and in QMetaType.
TYPE_NAMES = {
    int: ("LongLong", "LongLong"),
    float: ("Double", "Double"),
    str: ("String", "QString"),
    bool: ("Bool", "Bool"),
}


def make_field(name: str, kind: type) -> QgsField:
    """Make a field for values of `int`, `float`, `str` or `bool`."""
    old, new = TYPE_NAMES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, new))
    return QgsField(name, getattr(QtCore.QVariant, old))


def make_fields(kinds: Mapping[str, type]) -> QgsFields:
    """Make fields from their names and types, in order."""
    fields = QgsFields()
    for name, kind in kinds.items():
        fields.append(make_field(name, kind))
    return fields

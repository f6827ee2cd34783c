"""Read the numbers, choices and switches of a run as they were typed.

For a value that it cannot read, QGIS silently takes the default, zero or "yes". In a model it checks no range.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, Callable

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterNumber,
    QgsProcessingParameters,
    QgsProperty,
)
from qgis.core import QgsProcessingParameterDefinition as Definition

from ..engine.messages import numbers
from ..engine.messages.errors import InputError
from ..engine.messages.text import tr
from ..gis.reading.values import SWITCHES, BadValueError, folded, text

Warn = Callable[[str], None]

PERCENT: dict[str, float] = {"%": 1}
# By the end of a parameter's name.
UNITS = {
    **dict.fromkeys(("WORKDAY", "PREPARATION", "MINUTES", "DEPOT_SAVING"), numbers.MINUTES),
    **dict.fromkeys(("LENGTH", "DISTANCE", "MIN_ISLAND", "TOLERANCE", "GAPS"), numbers.METRES),
    "SECONDS": numbers.SECONDS,
    "SPEED": numbers.KILOMETRES_AN_HOUR,
    **dict.fromkeys(("MOST_MOVED", "MOST_LOST"), PERCENT),
}
# Only here is 0:30 half an hour beyond doubt. For a stop it could be half a minute.
LONG_TIMES = ("WORKDAY", "PREPARATION")
NO_LIMIT = 1e300


def read_typed(
    definitions: Iterable[Definition], parameters: dict[str, Any], context: QgsProcessingContext, warn: Warn
) -> dict[str, Any]:
    """Return the parameters with plain values in place of what was typed, or refuse one by name."""
    readers = {"number": _number, "distance": _number, "enum": _choice, "boolean": _switch}
    found = dict(parameters)
    for definition in definitions:
        name = definition.name()
        value = parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(context.expressionContext())[0]
        try:
            if definition.type() == "crs":
                _check_crs(definition, parameters, value, context)
            elif definition.type() in readers and not _is_blank(value):
                found[name] = readers[definition.type()](definition, value, warn)
            elif definition.type() in readers and definition.type() != "boolean":  # a blank switch is off
                found.pop(name, None)
        except BadValueError as cause:
            raise InputError(_about(definition, str(cause))) from cause
    return found


def _is_blank(value: Any) -> bool:
    return not text(value) and not isinstance(value, float)  # NaN is no blank, but the result of a faulty formula


def _about(definition: Definition, sentence: str) -> str:
    return f"{definition.description()} [{definition.name()}]: {sentence}"


def _number(definition: QgsProcessingParameterNumber, value: Any, warn: Warn) -> float:
    is_whole = definition.dataType() == QgsProcessingParameterNumber.Type.Integer
    written = text(value) or str(value)
    amount = float(value) if isinstance(value, float) else _amount(definition, written, is_whole, warn)
    if not math.isfinite(amount):
        raise _no_number(definition, written)
    if is_whole and amount != math.floor(amount):  # a model may have worked it out
        amount = math.floor(amount + 0.5)
        warn(_about(definition, tr('"{value}" was read as {number}.').format(value=written, number=amount)))
    most = min(definition.maximum(), 2**31 - 1 if is_whole else NO_LIMIT)
    if not definition.minimum() <= amount <= most:
        message = tr('"{value}" is out of range. Give a number from {least} to {most}.')
        raise BadValueError(message.format(value=written, least=text(definition.minimum()), most=text(most)))
    return int(amount) if is_whole else amount


def _amount(definition: QgsProcessingParameterNumber, written: str, is_whole: bool, warn: Warn) -> float:
    name = definition.name()
    if name in LONG_TIMES and (minutes := numbers.clock_minutes(written)) is not None:
        return minutes
    figure, worth = numbers.split_unit(written, next((UNITS[end] for end in UNITS if name.endswith(end)), {}))
    amount = numbers.number(figure)
    if amount is None:
        raise _no_number(definition, written)
    if numbers.THOUSANDS_OR_DECIMALS.fullmatch(figure) and 1000 * amount * worth <= definition.maximum():
        if is_whole or "," in figure:
            message = tr('"{value}" could hold thousands or decimals. Write {thousands} or {decimals}.')
            raise BadValueError(message.format(value=written, thousands=round(1000 * amount), decimals=text(amount)))
        # Scripts write decimals in just this way.
        warn(_about(definition, tr('"{value}" was read as {number}.').format(value=figure, number=text(amount))))
    return amount * worth


def _no_number(definition: Definition, written: str) -> BadValueError:
    if definition.name() in LONG_TIMES:
        message = tr('"{value}" is not a time. Write minutes, such as 90, or hours and minutes, such as 1:30.')
    else:
        message = tr('"{value}" is not a number. Write one number in digits.')
    return BadValueError(message.format(value=written))


def _choice(definition: Any, value: Any, warn: Warn) -> Any:
    if definition.allowMultiple() or definition.usesStaticStrings():
        return value
    options = definition.options()
    written = text(value)
    index = numbers.number(written)
    if index in range(len(options)):
        return int(index or 0)
    if options == [tr("No"), tr("Yes")]:
        return int(_switch(definition, value, warn))
    for place, option in enumerate(options):
        if folded(option) == folded(written):
            return place
    listed = ", ".join(f"{place} ({option})" for place, option in enumerate(options))
    raise BadValueError(tr('"{value}" is not a choice. Give one of: {choices}.').format(value=written, choices=listed))


def _switch(definition: Definition, value: Any, warn: Warn) -> bool:
    written = text(value)
    amount = numbers.number(written)
    if amount is not None:
        return bool(amount)
    if folded(written) and folded(written) in SWITCHES:
        return SWITCHES[folded(written)]
    raise BadValueError(tr('"{value}" is neither yes nor no. Write true or false.').format(value=written))


def _check_crs(definition: Definition, parameters: dict[str, Any], value: Any, context: QgsProcessingContext) -> None:
    is_typed = isinstance(value, (str, int)) and text(value)
    if is_typed and not QgsProcessingParameters.parameterAsCrs(definition, parameters, context).isValid():
        raise BadValueError(tr('"{value}" is not a known CRS. Write it like EPSG:4326.').format(value=value))

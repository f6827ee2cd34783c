"""Dataclasses as plain JSON values, and back by their annotations."""

from __future__ import annotations

from dataclasses import fields, is_dataclass
from typing import Any, Union, get_args, get_origin, get_type_hints


def to_plain(value: Any) -> Any:
    """Return a value with each dataclass in it turned into a dictionary."""
    if is_dataclass(value):
        return {field.name: to_plain(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, (list, tuple)):
        return [to_plain(item) for item in value]
    return value


def from_plain(kind: Any, value: Any) -> Any:
    """Return a decoded JSON value as the type `kind`."""
    if value is None:
        return None
    if isinstance(kind, type) and is_dataclass(kind):
        hints = get_type_hints(kind)
        return kind(**{name: from_plain(hints[name], item) for name, item in value.items()})
    container = get_origin(kind)
    inner = get_args(kind)
    if container is Union:
        return from_plain(inner[0], value)
    if container is list:
        return [from_plain(inner[0], item) for item in value]
    return tuple(value) if container is tuple else value

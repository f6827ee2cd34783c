"""What the readers of the three formats share."""

from __future__ import annotations

from collections.abc import Iterator
from typing import IO, Callable, NamedTuple
from xml.parsers import expat

from ..cells import Line

Attributes = dict[str, str]
CHUNK_BYTES = 2**16
SHEET_COLUMNS = 16_384  # the most that a spreadsheet program has


class Sheet(NamedTuple):
    """`lines` yields the filled rows, from the top each time that it is called."""

    title: str
    is_hidden: bool
    lines: Callable[[], Iterator[Line]]


class Handler:
    """Is told of each XML element. Writers differ in their prefixes, so names come without them."""

    def __init__(self) -> None:
        self.text: list[str] = []  # gathers all text, until a subclass clears it

    def open(self, name: str, attributes: Attributes) -> None:
        """An element begins."""

    def close(self, name: str) -> None:
        """An element ends."""

    def feed(self, stream: IO[bytes]) -> Iterator[None]:
        """Parse a document, and pause after each piece of it. Damage is a `ValueError`."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = lambda name, attributes: self.open(name.rpartition(":")[2], attributes)
        parser.EndElementHandler = lambda name: self.close(name.rpartition(":")[2])
        parser.CharacterDataHandler = self.text.append
        parser.EntityDeclHandler = _refuse_entity
        try:
            with stream:
                while chunk := stream.read(CHUNK_BYTES):
                    parser.Parse(chunk)
                    yield
            parser.Parse(b"", True)
        except expat.ExpatError as cause:
            raise ValueError(str(cause)) from cause
        yield

    def read(self, stream: IO[bytes]) -> None:
        """Parse a whole document."""
        for _ in self.feed(stream):
            pass


def _refuse_entity(*_: object) -> None:
    raise ValueError("the file declares an XML entity")


def unprefixed(attributes: Attributes) -> Attributes:
    """Return attributes by their names without prefixes."""
    return {name.rpartition(":")[2]: value for name, value in attributes.items()}


def put(cells: list[str], column: int, value: str) -> None:
    """Set a cell of a row that may be shorter so far."""
    if not 0 <= column < SHEET_COLUMNS:
        raise ValueError(f"there is no column {column}")
    cells.extend([""] * (column + 1 - len(cells)))
    cells[column] = value


def shown_number(stored: str) -> str:
    """Return a number with the 15 digits that a spreadsheet shows. Those beyond are the noise of its arithmetic."""
    return stored if stored.isdigit() else f"{float(stored):.15g}"


def shown_time(seconds: int) -> str:
    """Return a time of day or a duration as h:mm, with its seconds if it has any."""
    minutes = seconds // 60
    return f"{minutes // 60}:{minutes % 60:02}" + (f":{seconds % 60:02}" if seconds % 60 else "")

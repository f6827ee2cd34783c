"""Recognise an OpenStreetMap file, unpack it, and read it by its content whatever its name says."""

from __future__ import annotations

import bz2
import gzip
import tempfile
import zlib
from pathlib import Path
from typing import Any, Callable

from ....engine.messages.errors import InputError
from ....engine.messages.text import tr
from ..ogr_files import check_bytes, damaged, unopened
from .collector import Collector
from .elements import Extract, Wanted
from .pbf_format import read_pbf
from .xml_format import UnfinishedQueryError, read_xml

MOST_PACKED_MEGABYTES = 200
MOST_XML_MEGABYTES = 2000
SCRATCH_IN_MEMORY = 2**26  # bytes; more goes to a temporary file
HEAD_BYTES = 1024
UNPACKERS: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZ": bz2.open}
# A download from Overpass is called "map" or "interpreter", with no suffix.
VAGUE_SUFFIXES = ("", ".xml", ".gz", ".bz2")
DAMAGE = (ValueError, LookupError, TypeError, AttributeError, OverflowError, EOFError, zlib.error)


def is_osm_file(path: Path) -> bool:
    """Say whether this is an OpenStreetMap file that exists."""
    if path.name.lower().removesuffix(".gz").removesuffix(".bz2").endswith((".osm", ".pbf")):
        return path.is_file()
    try:
        return path.suffix.lower() in VAGUE_SUFFIXES and path.is_file() and b"<osm " in _head(path)
    except (OSError, *DAMAGE):
        return False


def read_extract(path: Path, wanted: Wanted, check: Callable[[Extract], None]) -> Extract:
    """Read the wanted elements. `check` is often shown those found so far, and may raise an error to stop."""
    try:
        with tempfile.SpooledTemporaryFile(SCRATCH_IN_MEMORY) as scratch:
            collector = Collector(wanted, scratch, check)
            _read(path, collector)
            return collector.finish()
    except UnfinishedQueryError as cause:
        message = tr('"{file}" is incomplete, as its download ended with "{remark}". Download a smaller area.')
        raise InputError(message.format(file=path.name, remark=cause)) from cause
    except OSError as cause:  # the unpackers report damage with no error number
        raise (unopened(path, cause) if cause.errno else damaged(path, str(cause))) from cause
    except DAMAGE as cause:
        raise damaged(path, repr(cause)) from cause


def _read(path: Path, collector: Collector) -> None:
    is_pbf = b"OSMHeader" in _head(path)[:32]
    is_packed = is_pbf or _opener(path) is not open
    check_bytes(path, path.stat().st_size, MOST_PACKED_MEGABYTES if is_packed else MOST_XML_MEGABYTES)
    with _opener(path)(path, "rb") as stream:

        def read(size: int) -> bytes:
            check_bytes(path, stream.tell(), MOST_XML_MEGABYTES)
            return bytes(stream.read(size))

        (read_pbf if is_pbf else read_xml)(read, collector)


def _opener(path: Path) -> Any:
    with path.open("rb") as file:
        return UNPACKERS.get(file.read(2), open)


def _head(path: Path) -> bytes:
    with _opener(path)(path, "rb") as stream:
        return bytes(stream.read(HEAD_BYTES))

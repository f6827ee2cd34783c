"""Copies of a plan that are kept beside it, and files that last only as long as a piece of work."""

from __future__ import annotations

import os
import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import count
from pathlib import Path

from .. import geopackage


@contextmanager
def kept_copy(path: Path, label: str) -> Iterator[Path]:
    """Keep a plan as NAME-LABEL.gpkg before it is changed. If the change fails, the copy is not needed."""
    names = (f"{path.stem}-{label}{f'-{number}' if number > 1 else ''}.gpkg" for number in count(1))
    copy = next(other for other in map(path.with_name, names) if not os.path.lexists(other))
    with scratch_beside(path) as scratch:
        copy_file(path, scratch)
        os.replace(scratch, copy)
    try:
        yield copy
    except Exception:
        remove(copy)
        raise


def copy_file(path: Path, copy: Path) -> None:
    """Copy a database as of one moment into a new file, which needs no journal beside it."""
    with closing(geopackage.connect(path)) as source, closing(sqlite3.connect(copy)) as target:
        geopackage.copy_database(source, target)
        target.execute("PRAGMA journal_mode = DELETE")


@contextmanager
def scratch_beside(path: Path) -> Iterator[Path]:
    """Give a temporary name on the same disk, and clear it away afterwards."""
    scratch = path.with_name(f".roundsman-{uuid.uuid4().hex[:8]}.gpkg")
    try:
        yield scratch
    finally:
        remove(scratch)


def remove(path: Path) -> None:
    """Delete a database and its journals."""
    for ending in ("", "-journal", "-wal", "-shm"):
        Path(f"{path}{ending}").unlink(missing_ok=True)

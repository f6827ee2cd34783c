"""Let GDAL write in memory, and save the result from Python. GDAL does not always report that a disk is full."""

from __future__ import annotations

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal

BLOCK_BYTES = 2**22


@contextmanager
def in_memory() -> Iterator[str]:
    """Give the name of a folder that exists only for GDAL, and free its memory afterwards."""
    folder = f"/vsimem/roundsman-{uuid.uuid4().hex}"
    gdal.Mkdir(folder, 0o755)
    try:
        yield folder
    finally:
        gdal.RmdirRecursive(folder)


def save(folder: str, target: Path) -> None:
    """Copy the files of a folder in memory to a folder on disk, or raise OSError."""
    for name in gdal.ReadDirRecursive(folder) or ():
        if not name.endswith("/"):
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            _save_file(f"{folder}/{name}", target / name)


def _save_file(source: str, target: Path) -> None:
    handle = gdal.VSIFOpenL(source, "rb")
    try:
        with target.open("wb") as file:
            while block := gdal.VSIFReadL(1, BLOCK_BYTES, handle):
                file.write(block)
            file.flush()
            os.fsync(file.fileno())
    finally:
        gdal.VSIFCloseL(handle)

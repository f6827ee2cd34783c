"""One run at a time on an output, among this QGIS's tasks and among programs."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ..engine.messages.errors import InputError
from ..engine.messages.text import tr


@contextmanager
def claimed(path: Path) -> Iterator[None]:
    """Hold a lock file beside a file or folder. Qt clears away that of a program which has died on this computer."""
    mark = hashlib.sha256(os.fsencode(path.name.casefold())).hexdigest()[:12]  # the name itself may be long already
    name = path.parent / f".roundsman-{mark}.lock"
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
    lock = QLockFile(str(name))
    lock.setStaleLockTime(0)  # a city may take hours
    # Any other failure, such as a full disk, is explained when the output itself is written.
    if not lock.tryLock(0) and lock.error() == QLockFile.LockError.LockFailedError:
        message = tr(
            "Another run is writing {path}. Wait for it to end, or choose another name. If none is, delete {lock}."
        )
        raise InputError(message.format(path=path, lock=name))
    try:
        yield
    finally:
        lock.unlock()

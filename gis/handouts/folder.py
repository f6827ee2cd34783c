"""The folder of hand-outs. An export changes it all at once or not at all, and removes only what Roundsman wrote.

An index in the folder holds each file's checksum. A file that is not in it, or has been changed since, is the user's.
"""

from __future__ import annotations

import hashlib
import json
import os
import re
import shutil
import sys
import time
import unicodedata
import uuid
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Callable, NamedTuple

from ...engine.messages.errors import InputError
from ...engine.messages.names import district_name
from ...engine.messages.records import District
from ...engine.messages.text import tr

INDEX = ".roundsman-handouts.json"
SCRATCH = ".roundsman-export-"
ABANDONED_SECONDS = 24 * 3600
MOST_LETTERS = 40
MOST_BYTES = 100  # two such names stay within the 255 that file systems allow


class Record(NamedTuple):
    """What a file is, and the `fingerprint` of what it was made from. A list's `district_id` is no district's."""

    kind: str
    district_id: int
    fingerprint: str
    checksum: str = ""


def file_stems(districts: Sequence[District]) -> dict[int, str]:
    """Return each district's file name without its ending. Names that would be alike get the district's id too."""
    stems = {district.district_id: _stem(district) for district in districts}
    uses = Counter(stem.casefold() for stem in stems.values())
    return {key: stem if uses[stem.casefold()] == 1 else f"{stem}_{key}" for key, stem in stems.items()}


def _stem(district: District) -> str:
    """Return a name of letters, digits and hyphens, which any file system takes and which sorts by district."""
    name = re.sub("(?i)^district-", "", _safe(district_name(district))) or str(district.district_id)
    return "-".join(filter(None, ("district", name.zfill(3) if name.isdecimal() else name, _safe(district.carrier))))


def _safe(text: str) -> str:
    encoding = sys.getfilesystemencoding()  # a scheduled job's may lack accents
    text = text.encode(encoding, "ignore").decode(encoding)
    name = "-".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFC", text)))[:MOST_LETTERS]
    return name.encode()[:MOST_BYTES].decode(errors="ignore").rstrip("-")


@contextmanager
def _explained(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as cause:
        message = tr(
            "The hand-outs cannot be saved in {folder} ({cause}). Close its files in other programs, "
            "check that there is space, or choose another folder."
        )
        raise InputError(message.format(folder=folder, cause=cause.strerror or cause), repr(cause)) from cause


class Folder:
    """New files wait in a scratch folder until `publish`."""

    def __init__(self, path: Path, scratch: Path) -> None:
        self.path, self._scratch = path, scratch
        self._listed = _read_index(path)
        self.ours = {name: row for name, row in self._listed.items() if _checksum(path / name) == row.checksum}
        self._new: dict[str, tuple[Path, Record]] = {}

    def add(self, name: str, content: bytes, record: Record) -> None:
        """Make a file ready."""
        waiting = self._scratch / f"{len(self._new)}.part"
        with _explained(self.path):
            waiting.write_bytes(content)
        self._new[name] = waiting, record._replace(checksum=hashlib.sha256(content).hexdigest())

    def publish(self, is_current: Callable[[Record], bool], save: Callable[[], None]) -> tuple[list[str], list[str]]:
        """Put the new files in place of the old, and call `save`. If anything fails, the old files are put back.

        Return the stale files that were removed, and the user's files that could be mistaken for new ones.
        """
        renewed = {(row.kind, row.district_id) for _, row in self._new.values()}
        stale = [name for name, row in self.ours.items() if (row.kind, row.district_id) not in renewed]
        index = {name: self.ours[name] for name in stale if is_current(self.ours[name])}
        leaving = [name for name in self.ours if name not in index]
        theirs = {name for name in self._listed if name not in self.ours and (self.path / name).exists()}
        done: list[tuple[Path, Path]] = []

        def move(source: Path, target: Path) -> None:
            os.replace(source, target)
            done.append((source, target))

        try:
            with _explained(self.path):
                for number, name in enumerate(leaving):
                    move(self.path / name, self._scratch / f"{number}.old")
                for name, (waiting, row) in self._new.items():
                    free = self._free_name(name)
                    theirs |= {name} - {free}
                    move(waiting, self.path / free)
                    index[free] = row
                if (self.path / INDEX).exists():
                    move(self.path / INDEX, self._scratch / "index.old")
                (self._scratch / INDEX).write_text(json.dumps(index, indent=1), encoding="utf-8")
                move(self._scratch / INDEX, self.path / INDEX)
            save()
        except BaseException:
            for source, target in reversed(done):
                with suppress(OSError):
                    os.replace(target, source)
            raise
        return [name for name in stale if name not in index], sorted(theirs)

    def _free_name(self, name: str) -> str:
        stem, ending = os.path.splitext(name)
        names = (f"{stem} ({number}){ending}" if number > 1 else name for number in count(1))
        return next(name for name in names if not os.path.lexists(self.path / name))


@contextmanager
def opened(path: Path) -> Iterator[Folder]:
    """Make the folder if need be, and clear away the scratch folder afterwards."""
    with _explained(path):
        path.mkdir(parents=True, exist_ok=True)
        for old in path.glob(f"{SCRATCH}*"):  # left by a QGIS that was killed
            if time.time() - old.stat().st_mtime > ABANDONED_SECONDS:
                shutil.rmtree(old, ignore_errors=True)
        scratch = path / f"{SCRATCH}{uuid.uuid4().hex[:8]}"
        scratch.mkdir()  # on Windows, files made in a private temporary folder would stay private
    try:
        yield Folder(path, scratch)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _read_index(folder: Path) -> dict[str, Record]:
    """Return the records of files in the folder itself. A damaged index claims nothing."""
    try:
        index = json.loads((folder / INDEX).read_text(encoding="utf-8"))
        present = set(os.listdir(folder))
        return {
            name: Record(str(kind), int(district), str(mark), str(checksum))
            for name, (kind, district, mark, checksum) in index.items()
            if name in present or unicodedata.normalize("NFD", name) in present
        }
    except (OSError, ValueError, TypeError, AttributeError):
        return {}


def _checksum(path: Path) -> str | None:
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest()
    except OSError:
        return None

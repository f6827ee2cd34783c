"""A virtual environment on disk: what it was made from, and how a new one takes an old one's place."""

from __future__ import annotations

import os
import re
import shutil
import time
from pathlib import Path

DLL_VARIABLE = "ROUNDSMAN_DLL_FOLDERS"
# Python runs a .pth line at every start. It reads the folders from a variable, as they move with each update of QGIS.
DLL_HOOK = f"import os; [os.add_dll_directory(f) for f in os.environ.get('{DLL_VARIABLE}', '').split(os.pathsep) if f]"
# A virus scanner holds new files for a moment, and Windows refuses to rename their folder meanwhile.
RENAME_PAUSES = (0.2, 0.5, 1.0, 2.0)


def python_in(folder: Path) -> Path:
    """Return an environment's interpreter."""
    return folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def packages_in(folder: Path) -> Path | None:
    """Return the folder of an environment's libraries."""
    return next(iter([*folder.glob("Lib/site-packages"), *folder.glob("lib/python*/site-packages")]), None)


def origin(folder: Path) -> dict[str, str]:
    """Return what an environment has noted about the Python that made it."""
    try:
        lines = (folder / "pyvenv.cfg").read_text(encoding="utf-8", errors="replace").splitlines()
    except OSError:
        return {}
    return {key.strip(): value.strip() for key, _, value in (line.partition("=") for line in lines)}


def version_of(folder: Path) -> str:
    """Return the version of Python, such as 3.12, that an environment's libraries are for."""
    return ".".join(origin(folder).get("version", "").split(".")[:2])


def is_orphan(folder: Path) -> bool:
    """Tell whether the Python that an environment borrows has been removed, or replaced by another version."""
    python = python_in(folder)
    if python.is_symlink():
        named = re.fullmatch(r"python(\d+\.\d+)", os.path.basename(os.path.realpath(python)))
        return not os.path.exists(python) or bool(named and named[1] != version_of(folder))
    # On Windows the environment has a small launcher of its own, which outlives the Python that it starts.
    home = origin(folder).get("home")
    return bool(home) and not os.path.isfile(Path(str(home), python.name))


def add_dll_hook(folder: Path) -> None:
    """Let an environment load DLLs from QGIS's folders. On Windows, Python does not look for them on PATH."""
    if packages := packages_in(folder):
        (packages / "roundsman-dlls.pth").write_text(DLL_HOOK + "\n", encoding="ascii")


def copy_libraries(source: Path, target: Path) -> None:
    """Give an empty environment the libraries of another for the same version of Python."""
    theirs = packages_in(source)
    ours = packages_in(target)
    if theirs and ours:
        shutil.rmtree(ours)
        shutil.copytree(theirs, ours, symlinks=True)


def replace(folder: Path, new: Path) -> None:
    """Put `new` in the place of `folder`. If a rename is refused, both stay as they were."""
    old = _set_aside(folder)
    shutil.rmtree(old, ignore_errors=True)
    if folder.exists():
        _rename(folder, old)
    try:
        _rename(new, folder)
    finally:
        recover(folder)
    shutil.rmtree(old, ignore_errors=True)


def recover(folder: Path) -> None:
    """Bring back an environment that was set aside for a replacement which never arrived."""
    if _set_aside(folder).exists() and not folder.exists():
        _rename(_set_aside(folder), folder)


def _set_aside(folder: Path) -> Path:
    return folder.with_name("old")


def _rename(source: Path, target: Path) -> None:
    for pause in RENAME_PAUSES:
        try:
            source.rename(target)
            return
        except PermissionError:
            time.sleep(pause)
    source.rename(target)

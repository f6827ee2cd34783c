"""The system that QGIS runs on, as far as finding and starting another Python depends on it."""

from __future__ import annotations

import os
import subprocess  # nosec B404  # only for a constant
import sys
from pathlib import Path
from typing import NamedTuple

NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
# Windows has no negative exit codes. A crash ends a process with a status from here on.
WINDOWS_CRASHES = 0xC0000000


class Machine(NamedTuple):
    """`executable` is no Python: it is QGIS itself on Windows and macOS, and the first python3 on PATH on Linux."""

    platform: str
    prefix: Path  # of QGIS's own Python
    executable: Path
    version: str  # of that Python, such as 3.12
    home: Path
    root: Path = Path("/")

    def dll_folders(self) -> list[Path]:
        """Return where QGIS for Windows keeps the Visual C++ runtime and OpenSSL, which other libraries need too."""
        if self.platform != "win32":
            return []
        # OSGeo4W has its Python in apps/PythonXY, and its programs and libraries in bin.
        folders = [self.prefix.parent.parent / "bin", self.executable.parent]
        return [folder for folder in dict.fromkeys(folders) if os.path.isdir(folder)]


def this() -> Machine:
    """Describe the running QGIS."""
    version = f"{sys.version_info.major}.{sys.version_info.minor}"
    return Machine(sys.platform, Path(sys.base_prefix), Path(sys.executable), version, Path(os.path.expanduser("~")))


def crashed(code: int) -> bool:
    """Tell whether an exit code shows that the system ended the process, so that its last words are not the cause."""
    return code < 0 or code >= WINDOWS_CRASHES


def exit_text(code: int) -> str:
    """Write an exit code as people would look it up."""
    return f"0x{code:08X}" if code >= WINDOWS_CRASHES else str(code)

"""Keep SCIP's false alarm off a terminal."""

from __future__ import annotations

import contextlib
import os
import sys
import tempfile
from collections.abc import Iterator

# OR-Tools 9.15 prints these two "errors" for every solve that can be interrupted. The solve is not affected.
HARMLESS = ("SCIPcatchEvent does not support", "gscip_event_handler.cc")


@contextlib.contextmanager
def without_scip_noise() -> Iterator[None]:
    """Hold back the whole process's standard error, and pass on all other lines afterwards."""
    with tempfile.TemporaryFile("w+", errors="replace") as held:
        usual = os.dup(2)
        os.dup2(held.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(usual, 2)
            os.close(usual)
            held.seek(0)
            sys.stderr.writelines(line for line in held if not any(words in line for words in HARMLESS))

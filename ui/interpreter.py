"""Keep the window alive while another thread of QGIS's Python handles a city's rows.

Two habits of the interpreter would freeze it. A full garbage collection stops every thread for as long as it takes to
visit all those rows. And the main thread waits a whole switch interval after each of its calls into QGIS.
"""

from __future__ import annotations

import gc
import sys
import threading

SWITCH_SECONDS = 0.0003
NEVER = 2**30


class _Courtesy:
    """Holds nest, from any thread. The interpreter's own settings come back when the last one ends."""

    def __init__(self) -> None:
        self._lock, self._holds = threading.Lock(), 0
        self._usual = gc.get_threshold(), sys.getswitchinterval()

    def __enter__(self) -> None:
        with self._lock:
            if not self._holds:
                self._usual = gc.get_threshold(), sys.getswitchinterval()
                gc.set_threshold(*self._usual[0][:2], NEVER)
                sys.setswitchinterval(min(SWITCH_SECONDS, self._usual[1]))
            self._holds += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._holds -= 1
            if not self._holds:
                gc.set_threshold(*self._usual[0])
                sys.setswitchinterval(self._usual[1])


courtesy = _Courtesy()

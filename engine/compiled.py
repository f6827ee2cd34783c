"""The decorators for compiled kernels, their records, and their random numbers.

With NUMBA_DISABLE_JIT=1 the kernels run as plain Python, for a debugger, and give the same results.
"""

from __future__ import annotations

import functools
import hashlib
import inspect
import os
import sys
from pathlib import Path
from typing import Any, Callable, TypeVar, cast

import numba
import numpy as np

Function = TypeVar("Function", bound=Callable[..., Any])
INTERPRETED = bool(numba.config.DISABLE_JIT)  # type: ignore[attr-defined]


def cache_root() -> Path:
    """Return the folder of compiled kernels: inside the engine's environment where that is writable."""
    if os.environ.get("NUMBA_CACHE_DIR"):
        return Path(os.environ["NUMBA_CACHE_DIR"]) / "roundsman"
    if sys.prefix != sys.base_prefix and os.access(sys.prefix, os.W_OK):
        return Path(sys.prefix) / "roundsman-kernels"
    return Path.home() / ".cache" / "roundsman-kernels"


@functools.cache
def cache_folder(package: Path) -> Path:
    """Return a folder named after the text of all the kernels in a package.

    Numba notices a change only in a kernel's own file, so after an upgrade it would keep stale copies of the
    kernels that it calls. For the same reason a kernel calls only kernels of its own package and of this file.
    """
    sources = [path.read_bytes() for path in [Path(__file__), *sorted(package.glob("*.py"))]]
    digest = hashlib.sha256(b"".join(text for text in sources if b"@kernel" in text or b"NamedTuple" in text))
    return cache_root() / f"{package.name}-{digest.hexdigest()[:12]}"


def _interpreted(function: Function) -> Function:
    """Let whole numbers wrap round and divisions by zero pass in silence, as they do in compiled code."""

    @functools.wraps(function)
    def quiet(*arguments: Any, **named: Any) -> Any:
        with np.errstate(all="ignore"):
            return function(*arguments, **named)

    return cast(Function, quiet)


def _compile(function: Function, **options: Any) -> Function:
    if INTERPRETED:
        return _interpreted(function)
    usual = numba.config.CACHE_DIR  # type: ignore[attr-defined]
    numba.config.CACHE_DIR = str(cache_folder(Path(inspect.getfile(function)).parent))  # type: ignore[attr-defined]
    try:
        return cast(Function, numba.njit(cache=True, nogil=True, error_model="numpy", **options)(function))
    finally:
        numba.config.CACHE_DIR = usual  # type: ignore[attr-defined]


def kernel(function: Function) -> Function:
    """Compile a function once, keep it on disk, and let other threads run while it does."""
    return _compile(function)


def kernel_step(function: Function) -> Function:
    """Compile a kernel that allocates no array, without reference counting.

    Counting references to every array of a named tuple at each call costs more than a small function's work.
    """
    return _compile(function, _nrt=False)


def kernel_inline(function: Function) -> Function:
    """Compile a step into each of its callers: a call would copy every field of the named tuples that it is given."""
    step = kernel_step(function)
    if not INTERPRETED:
        cast(Any, step).targetoptions["forceinline"] = True
    return step


# Numba compiles a kernel again for each constant or narrower integer that it is called with. This avoids that.
wide = cast(Callable[[Any], int], np.int64)


def record(**fields: type) -> np.dtype:
    """Describe a record whose fields the kernels read and write as attributes."""
    if hidden := [name for name in fields if hasattr(np.record, name)]:
        raise ValueError(f"NumPy's own attributes would hide these fields in plain Python: {hidden}")
    layout = np.dtype(list(fields.items()), align=True)
    return np.dtype((np.record, layout)) if INTERPRETED else layout


def random_state(seed: int, stream: int = 0) -> np.ndarray:
    """Return the state of a generator that no other search shares."""
    return np.random.SeedSequence([seed % 2**64, stream]).generate_state(1, np.uint64)


@kernel_step
def random_unit(state: np.ndarray) -> float:
    """Draw from [0, 1) with SplitMix64."""
    state[0] += np.uint64(0x9E3779B97F4A7C15)
    bits = state[0]
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return np.int64((bits ^ (bits >> np.uint64(31))) >> np.uint64(11)) * 2.0**-53


@kernel_step
def random_below(state: np.ndarray, limit: int) -> int:
    """Draw a whole number from 0 to `limit` - 1."""
    return int(random_unit(state) * limit)

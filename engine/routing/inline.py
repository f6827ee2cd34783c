"""Two aids to compiling the kernels of rounds."""

from __future__ import annotations

from typing import Any, Callable, cast

import numpy as np

from ..compiled import Function, kernel_step

# Numba compiles a kernel again for each constant or narrower integer that it is called with. This avoids that.
wide = cast(Callable[[Any], int], np.int64)


def kernel_inline(function: Function) -> Function:
    """Compile a step into each of its callers: passing named tuples of arrays costs as much as its work."""
    step = kernel_step(function)
    if step is not function:  # it is the function itself when Numba is switched off
        cast(Any, step).targetoptions["forceinline"] = True
    return step

"""NUMBA_DISABLE_JIT=1 runs the kernels as plain Python, for a debugger."""

import json
import os
import subprocess
import sys

import numpy as np
import pytest
import solver_answers
from roundsman.engine.compiled import record


def test_every_solver_answers_as_it_does_when_compiled(tmp_path):
    done = subprocess.run(
        [sys.executable, "-W", "error::RuntimeWarning", solver_answers.__file__],
        env={**os.environ, "NUMBA_DISABLE_JIT": "1", "NUMBA_CACHE_DIR": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert not list(tmp_path.iterdir()), "something was compiled"
    assert json.loads(done.stdout) == json.loads(solver_answers.answers())


def test_a_field_that_plain_python_could_not_read_is_refused():
    with pytest.raises(ValueError, match="size"):
        record(size=np.int64)

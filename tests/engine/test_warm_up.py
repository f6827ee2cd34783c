"""Compiling ahead of use, and what a job says when it must compile."""

import subprocess
import sys

from roundsman.engine import cli, warm_up

A_JOB_WITH_ONE_KERNEL = """
from roundsman.engine.compiled import random_state, random_unit
from roundsman.engine.first_use import report_compiling
report_compiling(print)
random_unit(random_state(1))
"""


def test_a_first_plan_waits_only_for_the_default_methods(capfd):
    assert cli.main(["compile", "--first-plan"]) == 0
    printed = capfd.readouterr().out
    assert all(name in printed for name in warm_up.FIRST_PLAN)
    assert not any(name in printed for name in warm_up.OTHERS)


def test_a_group_that_fails_is_reported_with_its_last_words(capfd, monkeypatch):
    monkeypatch.setattr(warm_up, "FIRST_PLAN", {"no such group": None})
    assert cli.main(["compile", "--first-plan"]) == 1
    assert capfd.readouterr().err.splitlines()[-1] == "KeyError: 'no such group'"


def test_compiling_is_announced_on_first_use_only(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    first, second = (subprocess.check_output([sys.executable, "-c", A_JOB_WITH_ONE_KERNEL], text=True) for _ in "12")
    assert "first use" in first
    assert second == ""

"""The exact method when OR-Tools fails, is stopped, or lacks its private binding."""

import itertools
import types

import pytest
from ortools.math_opt.python import mathopt
from roundsman.engine import exact, routing
from roundsman.engine.budget import Budget
from roundsman.engine.exact import glop
from roundsman.engine.exact.edge_model import EdgeModel
from roundsman.engine.exact.mip import Mip, _Root
from roundsman.engine.exact.network import Network
from test_exact import UNTIL_PROVEN, town

PROBLEM = town(5, 25)


@pytest.fixture(scope="module")
def shortest():
    return exact.solve(PROBLEM, UNTIL_PROVEN).walk.cost


def errors():
    """Return what a failed solve raises on Linux, and on Windows and macOS."""
    from pybind11_abseil import status  # it comes with OR-Tools' solvers

    return [status.BuildStatusNotOk(status.StatusCode.INTERNAL, "imprecise"), RuntimeError("imprecise")]


def fail_simplex(monkeypatch, error, fails):
    """Make those solves fail whose number passes the test. Return the list of the solvers that failed."""
    new, numbers, dead = glop.solver.new, itertools.count(), []

    class Solver:
        def __init__(self, *arguments):
            self._real = new(*arguments)

        def update(self, *arguments):
            assert self not in dead, "a dead solver was called"
            return self._real.update(*arguments)

        def solve(self, *arguments):
            assert self not in dead, "a dead solver was called"
            if fails(next(numbers)):
                dead.append(self)
                raise error
            return self._real.solve(*arguments)

    monkeypatch.setattr(glop, "solver", types.SimpleNamespace(new=Solver))
    return dead


@pytest.mark.parametrize("error", errors(), ids=["Linux", "Windows"])
def test_a_simplex_that_fails_now_and_then_does_not_stop_the_proof(monkeypatch, shortest, error):
    dead = fail_simplex(monkeypatch, error, lambda number: number % 11 == 10)
    proof = exact.solve(PROBLEM, UNTIL_PROVEN)
    assert len(dead) > 3
    assert proof.walk.cost == proof.lower_bound == shortest


@pytest.mark.parametrize("error", errors(), ids=["Linux", "Windows"])
def test_a_simplex_that_fails_for_good_keeps_the_round_and_bound_so_far(monkeypatch, shortest, error):
    bounds = []
    for first in (0, 3, 30):
        with monkeypatch.context() as patch:
            fail_simplex(patch, error, lambda number, first=first: number >= first)
            proof = exact.solve(PROBLEM, UNTIL_PROVEN)
        routing.check(PROBLEM, proof.walk)
        bounds.append(proof.lower_bound)
    assert 0 < bounds[0] < bounds[1] < bounds[2] <= shortest


def test_a_mip_solver_that_fails_keeps_the_root_s_bound(monkeypatch, shortest):
    def fail(*_, **__):
        raise RuntimeError("numerical trouble")

    monkeypatch.setattr(mathopt, "solve", fail)
    proof = exact.solve(PROBLEM, UNTIL_PROVEN, setup="mip")
    assert 0.9 * shortest < proof.lower_bound < shortest <= proof.walk.cost


def test_cancel_interrupts_the_mip_solver_and_keeps_a_bound():
    problem = town(1, 45)  # far too hard for it to finish
    walk = routing.solve(problem, Budget(effort=0.01))
    cancelled = []
    mip = Mip(Network(problem, walk.cost, directed=True), walk, 1, lambda: bool(cancelled))
    mip.step()
    at_root = mip.lower_bound
    cancelled.append(True)
    mip.step()
    assert mip.finished
    assert at_root <= mip.lower_bound < walk.cost


def test_a_seed_and_a_number_of_branches_fix_the_mip_solver_s_result():
    first, second = (exact.solve(PROBLEM, Budget(iterations=6, effort=0.01), setup="mip") for _ in range(2))
    assert first == second
    assert not first.optimal


@pytest.mark.parametrize("binding", [None, types.SimpleNamespace(new=lambda: None)], ids=["gone", "changed"])
@pytest.mark.parametrize("setup", ["default", "thesis"])
def test_without_the_private_binding_the_mip_solver_proves_the_round(monkeypatch, binding, setup):
    problem = town(2, 8)
    expected = exact.solve(problem, UNTIL_PROVEN).walk.cost
    monkeypatch.setattr(glop, "solver", binding)
    monkeypatch.setattr(glop, "is_usable", glop.is_usable.__wrapped__)
    exact.warm_up.__wrapped__()
    proof = exact.solve(problem, UNTIL_PROVEN, setup=setup)
    assert proof.walk.cost == proof.lower_bound == expected


def test_the_public_simplex_takes_in_links_when_those_it_has_are_too_few():
    walk = routing.solve(PROBLEM, Budget(effort=0.01))
    model = EdgeModel(Network(PROBLEM, walk.cost, directed=True), 1)
    start = model.start([node for node, _ in walk.visits])
    public = _Root(model.columns, start._replace(active=start.active[:3]), 100, lambda: False)
    private = model.relax(start, 100, lambda: False)
    assert public.solve(walk.cost) and private.solve(walk.cost)
    assert public.objective == pytest.approx(private.objective)

"""Share the time between the search for a shorter round and the proof that there is none."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from .. import routing
from ..budget import Budget
from ..messages.errors import InputError
from ..messages.text import tr
from ..routing.problem import RouteProblem, Walk
from . import glop
from .edge_model import EdgeModel
from .flow_model import FlowModel
from .mip import Mip
from .model import Model
from .network import Network, called_stops
from .tree import Tree
from .trips import TripModel, trips_are_short

USUAL_SECONDS = 120.0
MOST_NODES = {"default": 1200, "thesis": 120, "mip": 300}
FEWEST_NODES_FOR_TRIPS = 60
SEARCH_SHARE = 0.12
SECONDS_BETWEEN_LOOKS = 0.02


@dataclass(frozen=True)
class Proof:
    """The shortest round found, and a length that no round can beat."""

    walk: Walk
    lower_bound: int
    branches: int = 0

    @property
    def optimal(self) -> bool:
        """Whether the round is proven to be the shortest."""
        return self.lower_bound >= self.walk.cost

    @property
    def gap(self) -> float:
        """The share of the round's length, from 0 to 1, that a better round could save at most."""
        return 0.0 if self.optimal else 1 - self.lower_bound / self.walk.cost


class _Run:
    """The clock of one solve, and what has been reported."""

    def __init__(self, budget: Budget, report: Callable[[int, int], None] | None) -> None:
        if budget.seconds is None and budget.iterations is None:
            budget = replace(budget, seconds=USUAL_SECONDS)
        self.budget = budget
        self.clock = budget.start(0)
        self.tree: Tree | Mip | None = None
        self.searched = 0.0
        self._report = report
        self._told: tuple[int, int] | None = None
        self._over = False
        self._next_look = 0.0

    def tell(self, cost: int, bound: int) -> None:
        """Report the cost and the bound if either has changed."""
        if self._report and (cost, bound) != self._told:
            self._told = cost, bound
            self._report(cost, bound)

    def stopped(self) -> bool:
        """Report progress, and return whether the time is up or the user has cancelled."""
        if not self._over and self.clock.elapsed() >= self._next_look:
            self._next_look = self.clock.elapsed() + SECONDS_BETWEEN_LOOKS
            self._over = self.clock.spent(self.tree.branches_done if self.tree else 0) >= 1
            if self.tree:
                self.tell(self.tree.walk.cost, self.tree.lower_bound)
        return self._over

    def search(self, problem: RouteProblem, seconds: float, seed: int, start: Walk | None, threads: int) -> Walk:
        """Run the search for some of the time that is left, or for its usual iterations if time sets no limit."""
        began = self.clock.elapsed()
        limit = None if self.budget.seconds is None else max(0.0, min(seconds, self.budget.seconds - began))
        budget = Budget(limit, effort=self.budget.effort, cancelled=self.stopped)
        nodes = [node for node, _ in start.visits] if start else None
        walk = routing.solve(problem, budget, seed, start=nodes, threads=threads)
        self.searched += self.clock.elapsed() - began
        return walk

    def search_is_due(self) -> bool:
        """The search gets another turn whenever it has had less than half its share of the time."""
        return self.budget.seconds is not None and self.searched < SEARCH_SHARE / 2 * self.clock.elapsed()


def _refuse_unless_supported(size: int, setup: str) -> None:
    if setup not in MOST_NODES:
        raise InputError(tr("There is no set-up called {setup}. Choose default, thesis or mip.").format(setup=setup))
    if size > MOST_NODES[setup]:
        message = tr(
            "The round has {size} stops and depots, and the exact method's {setup} set-up takes at most {limit}. "
            "Use smaller districts, or the search."
        )
        raise InputError(message.format(size=size, setup=setup, limit=MOST_NODES[setup]))


def _model(network: Network, setup: str, seed: int) -> Model:
    if setup == "thesis":
        return FlowModel(network)
    if network.size >= FEWEST_NODES_FOR_TRIPS and trips_are_short(network):
        return TripModel(network, seed)
    return EdgeModel(network, seed)


def solve(
    problem: RouteProblem,
    budget: Budget,
    seed: int = 1,
    *,
    setup: str = "default",
    start: Walk | None = None,
    threads: int = 1,
    report: Callable[[int, int], None] | None = None,
) -> Proof:
    """Return the shortest round found and a lower bound, once they meet or the budget is gone.

    The budget's iterations count branches. `report` is given the cost and the bound as either improves. `threads`
    serve the search; the proof uses one. Where OR-Tools lacks the binding that the tree needs, every set-up is `mip`.
    """
    stops = len(called_stops(problem))
    size = len(problem.stock) + stops
    if setup in MOST_NODES and not glop.is_usable():
        setup = "mip"
    _refuse_unless_supported(size, setup)
    if budget.seconds is not None or budget.iterations is None:  # a time limit, given or usual
        warm_up()
    run = _Run(budget, report)
    seconds = min((size / 100) ** 2, SEARCH_SHARE * (run.budget.seconds or 0))
    walk = run.search(problem, seconds, seed, start, threads)
    if not stops:
        run.tell(walk.cost, 0)
        return Proof(walk, 0)
    network = Network(problem, walk.cost, directed=setup != "default")
    if run.stopped():
        bound = network.plain_bound()
        run.tell(walk.cost, bound)
        return Proof(walk, bound)
    most_branches = math.inf if budget.iterations is None else budget.iterations
    tree: Tree | Mip
    if setup == "mip":
        tree = Mip(network, walk, seed, run.stopped, most_branches)
    else:
        tree = Tree(_model(network, setup, seed), walk, run.stopped)
    run.tree = tree
    while not (tree.finished or tree.branches_done >= most_branches or run.stopped()):
        tree.step()
        if not tree.finished and run.search_is_due():
            seed += 1
            tree.offer(run.search(problem, run.searched, seed, tree.walk if seed % 2 else None, threads))
    run.tell(tree.walk.cost, tree.lower_bound)
    return Proof(tree.walk, tree.lower_bound, tree.branches_done)


@functools.cache
def warm_up() -> None:
    """Compile or load every kernel, so that no time limit pays for it."""
    routing.warm_up("search")
    angle = np.arange(14) * 2.4
    places = np.exp(1j * angle) * np.sqrt(angle) * 100
    distance = np.rint(np.abs(places[:, None] - places)).astype(np.int64)
    problem = RouteProblem(10, np.array([30, 30]), np.arange(12) % 4 + 3, distance)
    walk = routing.load(problem, [node for stop in range(2, 14) for node in (0, 1, stop)])
    edges, arcs = Network(problem, walk.cost), Network(problem, walk.cost, directed=True)
    Mip(arcs, walk, 1, lambda: False).step()
    if not glop.is_usable():
        return
    for model in (EdgeModel(edges, 1), TripModel(edges, 1), FlowModel(arcs)):
        Tree(model, walk, lambda: False).step()

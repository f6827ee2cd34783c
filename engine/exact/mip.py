"""The thesis's flow model, strengthened by cuts at the root, and handed to OR-Tools' mixed-integer solver SCIP."""

from __future__ import annotations

import math
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Callable

import numpy as np
from ortools.math_opt.python import mathopt
from ortools.util.python.solve_interrupter import SolveInterrupter

from ..routing.problem import Walk
from .edge_model import EdgeModel
from .flow_model import FlowModel
from .model import entry_row
from .network import Network
from .programme import FAILURES, Programme, PublicSimplex
from .relaxation import Relaxation
from .rows import Row, entries, pack
from .support import ZERO, components, entries_needed, support_of
from .tree import Tree
from .walks import realise

ROOT_CUTS = ("connection", "capacity", "comb")  # the families that speak of arcs alone
SOLVER_TOLERANCE = 1e-6
SECONDS_BETWEEN_LOOKS = 0.02
MOST_SOLVER_NODES = 2**62


class _Root(Relaxation):
    simplex_type = PublicSimplex


class Mip:
    """A proof that is driven like a `Tree`. The first step cuts at the root, and each later one runs the solver.

    The model lacks most connection cuts, and lets copies be left at a depot. So its optimum is always a bound, but
    may be no round. That optimum is then ruled out, and the solver runs again.
    """

    def __init__(
        self, network: Network, walk: Walk, seed: int, stopped: Callable[[], bool], most_branches: float = math.inf
    ) -> None:
        self.walk = walk
        self.branches_done = 0
        self._network = network
        self._seed = seed
        self._stopped = stopped
        self._most_branches = most_branches
        self._flows = FlowModel(network)
        self._bound = network.plain_bound()  # of the rounds that the model still holds
        self._given_up = math.inf  # and of those ruled out though they might be walkable
        self._ended = False
        self._root: Relaxation | None = None
        self._programme: Programme | None = None
        self._arcs = np.zeros(0, np.int64)  # those that a round as short as `walk` may use
        self._columns = np.zeros(0, np.int64)  # the same, and then their flows

    @property
    def lower_bound(self) -> int:
        """No round is shorter than this."""
        bound = max(self._bound, self._root.bound) if self._root else self._bound
        return math.ceil(min(self.walk.cost, self._given_up, bound))

    @property
    def finished(self) -> bool:
        """Whether no further step could raise the bound."""
        return self._ended or self.lower_bound >= min(self.walk.cost, self._given_up)

    def offer(self, walk: Walk) -> None:
        """Keep a round if it is the shortest yet."""
        if walk.cost < self.walk.cost:
            self.walk = walk

    def step(self) -> None:
        """Take the next step. If it is stopped or the solver fails, the best round and bound so far remain."""
        self.branches_done += 1
        if self._root is None:
            self._cut_at_root()
            return
        programme = self._programme or self._build(self._root)
        try:
            result = self._solve(programme)
        except FAILURES:
            self._ended = True
        else:
            self._take(programme, result)

    def _cut_at_root(self) -> None:
        """Cut without the flows. The capacity cuts say as much, and the programme is far smaller."""
        model = EdgeModel(self._network, self._seed, ROOT_CUTS)
        start = model.start([node for node, _ in self.walk.visits])
        self._root = _Root(model.columns, start, max(self.walk.cost, 1) / self._network.size, self._stopped)
        Tree(model, self.walk, self._stopped).cut(self._root, 0)

    def _build(self, root: Relaxation) -> Programme:
        """Write the flow model with the root's binding cuts, on the arcs that the root has not ruled out."""
        count = len(self._network.links.cost)
        self._arcs = np.flatnonzero(root.bounds_if_used()[:count] <= self.walk.cost + 0.5)
        self._columns = np.concatenate([self._arcs, count + self._arcs])
        columns = self._flows.columns
        self._programme = Programme(columns.cost[self._columns], columns.upper[self._columns], len(self._arcs))
        cuts = root.essentials(len(root.active)).rows[root.kept :]
        self._add(self._programme, self._flows.rows(self._arcs) + cuts)
        return self._programme

    def _add(self, programme: Programme, rows: list[Row]) -> None:
        block = pack(rows)
        programme.add_rows(block.lower, block.upper, entries(block, self._flows.columns, self._columns))

    def _solve(self, programme: Programme) -> mathopt.SolveResult:
        """Run the solver in another thread, so that this one can report progress and notice Cancel."""
        values = self._flows.point_of(self.walk)[self._columns].tolist()
        hint = mathopt.SolutionHint(variable_values=dict(zip(programme.columns, values)))
        options = mathopt.SolveParameters(
            random_seed=self._seed % 2**31,
            relative_gap_tolerance=0.0,
            absolute_gap_tolerance=0.5,  # lengths are whole numbers
            node_limit=int(min(self._most_branches - self.branches_done + 1, MOST_SOLVER_NODES)),
            # The hint is nearly always optimal and the root is cut already, so the time is best spent on branches.
            heuristics=mathopt.Emphasis.OFF,
            cuts=mathopt.Emphasis.OFF,
        )
        options.gscip.int_params.update({"presolving/maxrestarts": 0, "branching/pscost/priority": 100_000})
        interrupter = SolveInterrupter()
        with ThreadPoolExecutor(1) as pool:
            solving = pool.submit(
                mathopt.solve,
                programme.model,
                mathopt.SolverType.GSCIP,
                params=options,
                model_params=mathopt.ModelSolveParameters(solution_hints=[hint]),
                interrupter=interrupter,
            )
            try:
                while wait([solving], SECONDS_BETWEEN_LOOKS).not_done and not self._stopped():
                    pass
            finally:
                interrupter.interrupt()
            return solving.result()

    def _take(self, programme: Programme, result: mathopt.SolveResult) -> None:
        """Keep the solver's bound, and its solution if that is a round."""
        self.branches_done += max(result.solve_stats.node_count - 1, 0)
        reason = result.termination.reason
        self._ended = reason is not mathopt.TerminationReason.OPTIMAL
        if reason in (mathopt.TerminationReason.FEASIBLE, mathopt.TerminationReason.NO_SOLUTION_FOUND):
            self._bound = max(self._bound, result.dual_bound() * (1 - SOLVER_TOLERANCE))
        if not result.has_primal_feasible_solution():
            return
        counts = np.zeros(len(self._network.links.cost), np.int64)
        counts[self._arcs] = np.rint(result.variable_values(programme.columns[: len(self._arcs)]))
        length = int(counts @ self._network.links.cost.astype(np.int64))
        if not self._ended:
            self._bound = max(self._bound, length)
        if length < self.walk.cost:
            self._walk_or_rule_out(programme, counts, length)

    def _walk_or_rule_out(self, programme: Programme, counts: np.ndarray, length: int) -> None:
        network = self._network
        support = support_of(network.links, counts.astype(np.float64), network.size)
        part = components(support, support.visits > ZERO, ZERO, np.inf)
        with_stops = np.unique(part[network.depots :])
        if len(with_stops) > 1:
            sets = [part == number for number in with_stops]
            self._add(programme, [entry_row("connection", own, entries_needed(network.loads, own)) for own in sets])
            return
        # A loop of depots that the round never meets serves nobody.
        verdict = realise(network, counts * (part[network.links.tail] == with_stops[0]), self._stopped)
        if verdict.walk:
            self.offer(verdict.walk)
            return
        if not verdict.certain:
            self._given_up = min(self._given_up, length)
        self._rule_out(programme, counts[self._arcs].tolist())

    def _rule_out(self, programme: Programme, counts: list[int]) -> None:
        """Forbid one solution. Any other walks one of its arcs less often, or walks more arcs between depots."""
        model = programme.model
        links = self._network.links
        ways_out = []
        for arc, count in zip(programme.columns, counts):
            if count:
                less = model.add_binary_variable()
                model.add_linear_constraint(arc + (arc.upper_bound - count + 1) * less <= arc.upper_bound)
                ways_out.append(less)
        between_depots = np.flatnonzero(np.maximum(links.tail, links.head)[self._arcs] < self._network.depots).tolist()
        more = model.add_binary_variable()
        walked = mathopt.fast_sum(programme.columns[arc] for arc in between_depots)
        model.add_linear_constraint(walked >= (sum(counts[arc] for arc in between_depots) + 1) * more)
        model.add_linear_constraint(mathopt.fast_sum([*ways_out, more]) >= 1)

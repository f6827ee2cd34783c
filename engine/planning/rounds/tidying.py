"""Among orders that take equally long, choose the one that reads best.

A door that is passed twice may be served either time, and the search takes whichever it meets. A carrier would serve it
the first time, and not turn back for it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...routing.problem import Walk
from .problem import RoundProblem

TIE_MINUTES = 1e-6


def served_when_first_passed(problem: RoundProblem, walk: Walk) -> Walk:
    """Return a walk with each stop moved to the first leg since the last pick-up that passes it anyway."""
    minutes = problem.minutes
    known = problem.visits
    bound_by_legs = {node for pair in problem.forbidden_pairs() for node in pair}
    visits = list(walk.visits)
    nodes = np.array([node for node, _ in visits] + [visits[0][0]])
    pick_up = 0
    for position in range(1, len(visits)):
        before, node, after = nodes[position - 1 : position + 2].tolist()
        if known[node].depot:
            pick_up = position
        elif known[node].stop and not bound_by_legs.intersection(nodes[pick_up : position + 2].tolist()):
            saved = minutes[before, node] + minutes[node, after] - minutes[before, after]
            tails = nodes[pick_up : position - 1]
            heads = nodes[pick_up + 1 : position]
            added = minutes[tails, node] + minutes[node, heads] - minutes[tails, heads]
            passes_it = np.flatnonzero(added <= min(saved, 0.0) + TIE_MINUTES)
            if len(passes_it):
                earlier = pick_up + 1 + int(passes_it[0])
                visits.insert(earlier, visits.pop(position))
                nodes[earlier : position + 1] = np.roll(nodes[earlier : position + 1], 1)
    return replace(walk, visits=visits)

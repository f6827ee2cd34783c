"""The first half of a search step: take strings of neighbouring visits out of the tour."""

from __future__ import annotations

from ..compiled import kernel_inline, kernel_step, random_below, random_unit, wide
from .stock import set_copies
from .tour import Index, Tour, put_depot, take_call, take_depot
from .workspace import Workspace

MEAN_TAKEN = 10  # calls in one step
LONGEST_STRING = 7
APART = 0.8  # the chance that a step takes at most one string from a trip
SPARING = 0.25  # that a string spares a run in its middle
CROSSING = 0.45  # that it may run past a depot visit
DROPPING = 0.4  # and that it then takes that visit out


@kernel_step
def _reshare(tour: Tour, work: Workspace, call: Index) -> None:
    """Move copies between a call that was taken out and another call at the same stop, if there is one."""
    visits, capacity = tour.visits, tour.tally.capacity
    first, last = wide(call), wide(call)
    while first > 0 and visits[first - 1].node == visits[call].node:
        first -= 1
    while last + 1 < tour.tally.calls and visits[last + 1].node == visits[call].node:
        last += 1
    if first == last:
        return
    drawn = first + random_below(work.random, last - first)
    other = Index(drawn + (drawn >= call))
    both, choice = visits[call].copies + visits[other].copies, random_unit(work.random)
    if choice < 0.5 and visits[other].placed:
        share = visits[other].copies + capacity - visits[visits[other].trip].copies
    elif choice < 0.75:
        share = both - capacity + random_below(work.random, 2 * capacity - both + 1)
    else:
        share = both - capacity
    share = min(max(share, both - capacity), capacity)
    set_copies(tour, other, share)
    set_copies(tour, call, both - share)


@kernel_step
def _string_start(tour: Tour, work: Workspace, call: Index, span: int, crossing: bool) -> Index:
    """Return the first of `span` visits that include the call. Unless `crossing`, they stay within its trip."""
    visits, calls = tour.visits, tour.tally.calls
    ahead, last = 0, call
    for _ in range(random_below(work.random, span)):
        last = visits[last].next
        if last >= calls and not crossing:
            break
        ahead += 1
    first = call
    for _ in range(span - 1 - ahead):
        if visits[first].previous >= calls and not crossing:
            break
        first = visits[first].previous
    return first


@kernel_step
def _note_gap(work: Workspace, visit: Index) -> None:
    count = work.state.gaps
    if count < len(work.gaps) and (count == 0 or work.gaps[count - 1] != visit):
        work.gaps[count] = visit
        work.state.gaps += 1


@kernel_inline
def _take_string(tour: Tour, work: Workspace, call: Index, size: int) -> None:
    """Take out up to `size` visits around a call, perhaps sparing a run in the middle."""
    visits, random = tour.visits, work.random
    spared, spared_from = 0, 0
    if size > 1 and random_unit(random) < SPARING:
        spared, spared_from = 1 + random_below(random, wide(LONGEST_STRING)), 1 + random_below(random, size - 1)
    crossing = random_unit(random) < CROSSING
    visit = _string_start(tour, work, call, size + spared, crossing)
    for step in range(size + spared):
        following = visits[visit].next
        if visit >= tour.tally.calls and not crossing:
            break
        if not spared_from <= step < spared_from + spared:
            _note_gap(work, visits[visit].previous)
            if visit < tour.tally.calls:
                take_call(tour, visit)
                work.pool[work.state.waiting] = visit
                work.state.waiting += 1
            elif random_unit(random) < DROPPING:
                take_depot(tour, visit)
        visit = following


@kernel_step
def _close_empty_trips(tour: Tour, work: Workspace) -> None:
    """Merge two visits to one depot that have come together, and forget the gaps that are gone."""
    visits, count = tour.visits, 0
    for gap in work.gaps[: work.state.gaps]:
        if visits[gap].placed and gap >= tour.tally.calls and visits[gap].next_node == visits[gap].node:
            take_depot(tour, visits[gap].next)
    for gap in work.gaps[: work.state.gaps]:
        if visits[gap].placed:
            work.gaps[count] = gap
            count += 1
    work.state.gaps = count


@kernel_step
def open_depot(tour: Tour, work: Workspace) -> None:
    """Put a depot visit into a gap: any depot, but more often a near one."""
    gap = work.gaps[random_below(work.random, work.state.gaps)]
    ways, depot = tour.distance[tour.visits[gap].node], random_below(work.random, len(tour.stock))
    for _ in range(random_below(work.random, len(tour.stock))):
        other = random_below(work.random, len(tour.stock))
        depot = other if ways[other] < ways[depot] else depot
    _note_gap(work, put_depot(tour, Index(depot), gap))


@kernel_inline
def ruin(tour: Tour, work: Workspace, sharing: bool) -> None:
    """Take out a few strings that pass near one call, mostly from different trips."""
    visits, random, state = tour.visits, work.random, work.state
    state.waiting, state.gaps, state.mark = 0, 0, state.mark + 1
    trips = tour.tally.end - tour.tally.calls
    longest = min(LONGEST_STRING, max(2.0, tour.tally.calls / trips))
    strings = 1 + int(random_unit(random) * (4 * min(MEAN_TAKEN, tour.tally.calls / 2) / (1 + longest) - 1))
    apart = trips > 1 and random_unit(random) < APART
    for call in work.near[random_below(random, tour.tally.calls)]:
        if visits[call].placed and not (apart and work.marks[visits[call].trip] == state.mark):
            work.marks[visits[call].trip] = state.mark
            _take_string(tour, work, call, 1 + int(random_unit(random) * longest))
            strings -= 1
            if strings <= 0:
                break
    _close_empty_trips(tour, work)
    if sharing:
        for call in work.pool[: state.waiting]:
            _reshare(tour, work, call)

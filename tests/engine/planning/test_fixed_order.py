import itertools
import random

import pytest
from made_towns import grid_town, planned, run
from roundsman.engine.job import Job
from roundsman.engine.messages.errors import InfeasibleError
from roundsman.engine.messages.jobs import RouteOptions, Tuning
from roundsman.engine.messages.names import district_title
from roundsman.engine.messages.records import Depot, District
from roundsman.engine.planning.opening.workspace import Workspace
from roundsman.engine.planning.rounds.fixed_order import round_in_fixed_order
from roundsman.engine.planning.rounds.problem import RoundProblem, stop_visits
from roundsman.engine.planning.saving.saver import FinishedZone, Saver
from roundsman.engine.planning.zone.visits import UNLIMITED

BAG = 6


def opened(seed, doors=8, heavy=0, **settings):
    depots = [Depot(1, 10, 5), Depot(2, 290, 195), Depot(3, 150, 105)]
    plan = grid_town(doors=doors, seed=seed, depots=depots)
    plan.clients[0].copies = heavy or plan.clients[0].copies
    planned(plan, capacity=BAG, **settings)
    workspace = Workspace(Job(plan, send=lambda edits: None), Tuning())
    draft = workspace.open_zone(workspace.zones[1])
    order = [stop.stop_id for stop in draft.placement.stops]
    random.Random(seed).shuffle(order)
    return workspace, draft, order, workspace.existing_depots(draft)


def audited(workspace, draft, found):
    draft.set_round(1, found)
    Saver(workspace, "test").save([FinishedZone(draft, None)])
    return list(dict.fromkeys(visit.stop.stop_id for visit in found.visits if visit.stop))


@pytest.mark.parametrize("seed", range(4))
def test_the_reloads_are_the_cheapest_of_all(seed):
    workspace, draft, order, depots = opened(seed, doors=6)
    contents = draft.contents()[1]
    stock = dict.fromkeys(depots, UNLIMITED)
    found = round_in_fixed_order(draft, contents, order, stock)
    problem = RoundProblem(draft, contents, stop_visits(contents), stock)
    reload = draft.settings.pace.reload_minutes
    costs = []
    for choice in itertools.product([None, *depots], repeat=len(order)):
        nodes = problem.nodes_of([key for pair in zip(choice, order) for key in pair])
        trips = [list(trip) for is_stop, trip in itertools.groupby(nodes, lambda node: node >= 3) if is_stop]
        if choice[0] and all(sum(problem.demand[node - 3] for node in trip) <= BAG for trip in trips):
            costs.append(problem.minutes[nodes, nodes[1:] + nodes[:1]].sum() + reload * (len(trips) - 1))
    assert sum(found.legs) + reload * found.reloads == pytest.approx(min(costs), abs=0.01)
    assert audited(workspace, draft, found) == order


@pytest.mark.parametrize("seed", range(8))
def test_the_order_and_the_start_hold_with_tight_stock_heavy_stops_and_forbidden_legs(seed):
    workspace, draft, order, depots = opened(seed, doors=20, heavy=2 * BAG + 1 + seed % BAG)
    contents = draft.contents()[1]
    few = seed % 3 * 4
    stock = dict(zip(depots, [few, 9, contents.copies - 9 - few]))
    draft.forbidden_legs = [(order[3], order[2])]
    found = round_in_fixed_order(draft, contents, order, stock, first=depots[0])
    assert audited(workspace, draft, found) == order
    assert found.visits[0].depot is depots[0]
    assert found.draws() == stock
    assert found.order[found.order.index(order[3]) - 1] in depots
    with pytest.raises(InfeasibleError, match="Raise their stock"):
        round_in_fixed_order(draft, contents, order, {**stock, depots[1]: 8})


@pytest.mark.parametrize("settings", [{}, {"most_depots": 1}, {"walk_every_street": True}])
def test_a_good_round_is_given_back_as_it_is(settings):
    workspace, draft, _, depots = opened(1, doors=40, heavy=BAG + 2, **settings)
    before = draft.rounds[1]
    found = round_in_fixed_order(draft, draft.contents()[1], before.order, dict.fromkeys(depots, UNLIMITED))
    assert [visit.key for visit in found.visits if not visit.is_waypoint] == before.order
    audited(workspace, draft, found)


def test_a_district_keeps_its_name():
    plan = planned(grid_town())
    plan.districts[0].name = "0412-B"
    run(plan, RouteOptions())
    assert district_title(plan.districts[0]) == "District 0412-B"
    assert district_title(District(3, 1)) == "District 3"
    assert district_title(District(3, 1, name="District North")) == "District North"

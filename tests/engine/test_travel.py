"""Street distances, depot siting and the sharing of stock, against brute force."""

import itertools
import random

import networkx as nx
import numpy as np
import pytest
import shapely
from roundsman.engine.messages.records import BACKWARD, BOTH, FORWARD, Depot, Stop, Street, Turn
from roundsman.engine.planning.depots import siting
from roundsman.engine.planning.depots.sharing import Claim, share_stock
from roundsman.engine.planning.roads import travel
from roundsman.engine.planning.roads.network import Network
from roundsman.engine.planning.roads.places import Place, Places, length
from roundsman.engine.planning.zone.visits import PlacedDepot


def random_network(draw):
    """Streets between a few points, with loops, parallel streets, one-way streets and forbidden turns."""
    xy = {node: (draw.uniform(0, 500), draw.uniform(0, 500)) for node in range(1, 7)}
    streets = []
    for street_id in range(1, 15):
        a, b = draw.choices(list(xy), k=2)
        line = shapely.LineString([xy[a], (draw.uniform(0, 500), draw.uniform(0, 500)), xy[b]])
        streets.append(Street(street_id, line.wkb, a, b, line.length, bicycle=draw.choice([BOTH, FORWARD, BACKWARD])))
    turns = [
        Turn(a.street_id, b.street_id, a.to_node) for a, b in itertools.permutations(streets, 2) if draw.random() < 0.2
    ]
    return Network(streets, turns, "bicycle", 0), {(t.from_street, t.to_street, t.node) for t in turns}


def oracle(network, banned, places):
    """The metres between places, in a graph with a vertex for each end of each street in each direction."""
    graph = nx.DiGraph()
    ways = [
        (street, way, *((street.from_node, street.to_node) if way == FORWARD else (street.to_node, street.from_node)))
        for street in network.streets
        for way in (FORWARD, BACKWARD)
        if street.bicycle in (BOTH, way)
    ]
    for street, way, _, head in ways:
        on_it = sorted((along, k) for k, (index, along, _) in enumerate(places) if index + 1 == street.street_id)
        on_it = on_it if way == FORWARD else [(street.metres - along, k) for along, k in reversed(on_it)]
        chain = [(0, ("in", street.street_id, way)), *on_it, (street.metres, ("out", street.street_id, way))]
        for (start, a), (finish, b) in itertools.combinations(chain, 2):
            graph.add_edge(a, b, weight=finish - start)
        for other, other_way, tail, _ in ways:
            if tail == head and (street.street_id, other.street_id, head) not in banned:
                graph.add_edge(chain[-1][1], ("in", other.street_id, other_way), weight=0)

    def metres(a, b):
        others = set(range(len(places))) - {a, b}  # turning round is for a round's own calls only
        return nx.shortest_path_length(nx.restricted_view(graph, others, []), a, b, "weight")

    return [[metres(a, b) for b in range(len(places))] for a in range(len(places))]


@pytest.mark.parametrize("seed", range(40))
def test_distances_and_paths_obey_one_way_streets_and_turns(seed):
    draw = random.Random(seed)
    network, banned = random_network(draw)
    streets = draw.choices(
        np.flatnonzero(network.usable & (network.island == network.island_metres.argmax())).tolist(), k=6
    )
    triples = [(street, draw.uniform(1, network.metres[street] - 1), 0) for street in streets]
    places, expected = Places.of(triples), np.array(oracle(network, banned, triples))
    assert travel.distances(network, places, places) == pytest.approx(expected)
    assert travel.distances(network, places, places.take(np.array([2]))) == pytest.approx(expected[:, 2:3])
    for k, path in enumerate(travel.legs(network, places)):
        assert length(path) == pytest.approx(expected[k, (k + 1) % 6])
        assert network.shapes.line(path).length == pytest.approx(length(path), abs=0.01)


@pytest.mark.parametrize("seed", range(60))
def test_reloads_along_an_order_are_the_cheapest_from_its_start(seed):
    draw = np.random.default_rng(seed)
    detour, load = draw.uniform(0, 9, 8), draw.integers(0, 7, 8)
    turned_detour, turned_load = (np.roll(values, -detour.argmin()) for values in (detour, load))
    costs = [
        turned_detour[[0, *cuts]].sum()
        for size in range(8)
        for cuts in itertools.combinations(range(1, 8), size)
        if all(run.sum() <= 6 for run in np.split(turned_load, cuts))
    ]
    assert siting.cheapest_reloads(detour, load, 6) == pytest.approx(min(costs))


@pytest.mark.parametrize("seed", range(40))
def test_quotas_meet_every_claim_that_stock_allows_and_never_exceed_it(seed):
    draw = random.Random(seed)
    network = Network([Street(1, shapely.LineString([(0, 0), (9000, 0)]).wkb, 1, 2, 9000)], [], "foot", 0)
    claims = [
        Claim(group, [Stop(k, draw.uniform(0, 9000), 0, 1, 1, 0, "left", draw.randint(1, 30)) for k in range(9)])
        for group in range(4)
    ]
    count = draw.choice([1, 3, 40])
    stock = {
        PlacedDepot(Depot(k, draw.uniform(0, 900), 0), Place(0, 0)): draw.randint(0, 1200 // count)
        for k in range(count)
    }
    allotment = share_stock(network, claims, stock)
    wanted = {claim.group: sum(stop.copies for stop in claim.stops) for claim in claims}
    short = {group: sum(copies for _, copies in allotment.lacks[group]) for group in wanted}
    assert sum(short.values()) == max(0, sum(wanted.values()) - sum(stock.values()))
    assert all(sum(allotment.quota[group].values()) >= wanted[group] - short[group] for group in wanted)
    assert all(sum(allotment.quota[group].get(depot, 0) for group in wanted) <= held for depot, held in stock.items())

"""Seeded random maps: the builder's invariants, and its islands against brute force."""

import itertools
import random

import networkx as nx
import pytest
import shapely
from roundsman.engine.messages.records import SourceStreet
from roundsman.engine.streets import build

SEEDS = range(60)
ORIGIN = (680_000, 5_480_000)


def sources_of(lines, levels=None):
    shapes = [shapely.LineString([(x + ORIGIN[0], y + ORIGIN[1]) for x, y in line]) for line in lines]
    levels = levels or [0] * len(lines)
    return [SourceStreet(row, shape.wkb, level=levels[row], minutes=1.0) for row, shape in enumerate(shapes)]


def scribble(rng, lattice):
    """Lines on a coarse lattice overlap, touch and turn back all the time. Others hardly ever do."""
    draw = (lambda: 10 * rng.randrange(6)) if lattice else (lambda: rng.uniform(0, 100))
    return [[(draw(), draw()) for _ in range(rng.randint(2, 4))] for _ in range(rng.randint(3, 12))]


def check_invariants(streets):
    places = {}
    for number, street in enumerate(streets, 1):
        shape = shapely.from_wkb(street.shape)
        assert street.street_id == number
        assert 0 < street.metres == pytest.approx(shape.length)
        assert places.setdefault(street.from_node, shape.coords[0]) == shape.coords[0]
        assert places.setdefault(street.to_node, shape.coords[-1]) == shape.coords[-1]
    assert sorted(places) == list(range(1, len(places) + 1))
    graph = nx.Graph([(street.from_node, street.to_node) for street in streets])
    lengths = {}
    for nodes in nx.connected_components(graph):
        members = [street for street in streets if street.from_node in nodes]
        (island,) = {street.island for street in members}
        lengths[island] = round(sum(street.metres for street in members), 6)
    assert [lengths[island + 1] for island in range(len(lengths))] == sorted(lengths.values(), reverse=True)


@pytest.mark.parametrize("seed", SEEDS)
def test_any_scribble_gives_a_sound_network(seed):
    rng = random.Random(seed)
    lines = scribble(rng, lattice=seed % 2)
    sources = sources_of(lines, [rng.choice([0, 0, 0, 1, -1]) for _ in lines])
    options = rng.choice([0, 1, 8, 30]), rng.random() < 0.5
    streets, _, notices = build(sources, [], *options)
    check_invariants(streets)
    assert sum(notice.kind == "island" for notice in notices) == max(street.island for street in streets) - 1
    assert build(sources, [], *options)[0] == streets


@pytest.mark.parametrize("seed", SEEDS)
def test_joined_crossings_cover_the_drawing_once_and_connect_what_touches(seed):
    lines = scribble(random.Random(seed), lattice=seed % 2)
    shapes = [shape for shape in map(shapely.LineString, lines) if shape.length]
    streets, _, _ = build(sources_of(lines), [], 0, True)
    check_invariants(streets)
    if not seed % 2:  # GEOS itself counts overlaps twice once a crossing has bent them
        assert sum(street.metres for street in streets) == pytest.approx(shapely.union_all(shapes).length, abs=0.05)
    touching = nx.empty_graph(len(shapes))
    touching.add_edges_from(
        (a, b) for a, b in itertools.combinations(range(len(shapes)), 2) if shapes[a].distance(shapes[b]) < 1e-6
    )
    assert max(street.island for street in streets) == nx.number_connected_components(touching)
    for one, other in itertools.combinations([shapely.from_wkb(street.shape) for street in streets], 2):
        assert one.intersection(other.buffer(1e-4)).length < 0.1


@pytest.mark.parametrize("seed", SEEDS)
def test_a_grid_is_recovered_however_carelessly_it_is_drawn(seed):
    rng, size = random.Random(seed), 5
    lines = []
    for row, upright in itertools.product(range(size), (False, True)):
        cuts = [0, *sorted(rng.sample(range(1, size - 1), rng.randint(0, size - 2))), size - 1]
        for first, last in zip(cuts, cuts[1:]):
            ends = [(100 * at + rng.uniform(-0.3, 0.3), 100 * row + rng.uniform(-0.3, 0.3)) for at in (first, last)]
            line = [point[::-1] if upright else point for point in ends]
            lines += [line[:: rng.choice([1, -1])] for _ in range(rng.choice([1, 1, 1, 2]))]
    rng.shuffle(lines)
    streets, _, _ = build(sources_of(lines), [], 1.0, True)
    check_invariants(streets)
    assert len(streets) == 2 * size * (size - 1)
    assert max(max(street.from_node, street.to_node) for street in streets) == size * size
    for street in streets:
        (x0, y0), *_, (x1, y1) = shapely.from_wkb(street.shape).coords
        (a0, b0), (a1, b1) = lines[street.source_row]
        assert (x1 - x0) * (a1 - a0) + (y1 - y0) * (b1 - b0) > 0


@pytest.mark.parametrize("seed", SEEDS[:20])
def test_each_reported_gap_is_the_least_to_a_larger_island(seed):
    rng = random.Random(seed)
    starts = [(rng.uniform(0, 2000), rng.uniform(0, 2000)) for _ in range(25)]
    lines = [[(x, y), (x + rng.uniform(-200, 200), y + rng.uniform(-200, 200))] for x, y in starts]
    streets, _, notices = build(sources_of(lines), [], 1.0, True)
    assert notices
    for island, notice in enumerate(notices, 2):
        own = shapely.union_all([shapely.from_wkb(street.shape) for street in streets if street.island == island])
        larger = shapely.union_all([shapely.from_wkb(street.shape) for street in streets if street.island < island])
        assert f"gap is {own.distance(larger):.1f} m" in notice.message

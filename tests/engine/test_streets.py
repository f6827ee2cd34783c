"""The network builder, on cases whose answer is plain to see."""

import pytest
import shapely
from roundsman.engine.job import Job
from roundsman.engine.messages.errors import InputError
from roundsman.engine.messages.jobs import StreetsOptions
from roundsman.engine.messages.plan import Plan
from roundsman.engine.messages.records import BACKWARD, BOTH, FORWARD, NONE, Notice, SourceStreet, SourceTurn
from roundsman.engine.streets import build, islands
from roundsman.engine.streets.jobs import prepare

MAIN = [(0, 0), (100, 0)]


def line(points, **facts):
    return SourceStreet(0, shapely.LineString(points).wkb, **facts)


def network(*lines, turns=(), tolerance=1.0, crossings=False):
    sources = [one if isinstance(one, SourceStreet) else line(one) for one in lines]
    for row, source in enumerate(sources, 1):
        source.source_row = row
    return build(sources, [SourceTurn(row, *keys) for row, keys in enumerate(turns, 2)], tolerance, crossings)


def points(street):
    return list(shapely.from_wkb(street.shape).coords)


def count_islands(*lines, **options):
    return max(street.island for street in network(*lines, **options)[0])


def test_lines_are_cut_at_an_inner_vertex_that_they_share():
    streets, _, notices = network([(0, 0), (40, 0), (70, 0), (100, 0)], [(40, -10), (40, 0), (40, 20)])
    assert [street.metres for street in streets] == [40, 60, 10, 20]
    assert [(street.from_node, street.to_node) for street in streets] == [(1, 2), (2, 3), (4, 2), (2, 5)]
    assert notices == []


@pytest.mark.parametrize("end", [0, 0.6, -0.6])
def test_an_end_on_short_of_or_past_a_line_moves_onto_it(end):
    streets, _, _ = network(MAIN, [(30, 50), (30, end)])
    assert [points(street) for street in streets] == [[(0, 0), (30, 0)], [(30, 0), (100, 0)], [(30, 50), (30, 0)]]


def test_a_t_junction_needs_no_tolerance():
    assert count_islands([(0, 0), (90, 30)], [(10, 10 / 3), (10, 50)], tolerance=0) == 1


def test_a_gap_wider_than_the_tolerance_stays_and_is_reported():
    streets, _, (notice,) = network(line([(30, 20), (30, 3)], name="Stray Lane"), line(MAIN, name="High Street"))
    assert [street.island for street in streets] == [2, 1]
    assert (notice.kind, notice.source_row, notice.x, notice.y) == ("island", 1, 30, 1.5)
    assert "(17 m, segments: 1)" in notice.message
    assert "3.0 m, from Stray Lane (feature 1) to High Street (feature 2)" in notice.message


def test_each_island_is_measured_to_a_larger_one():
    _, _, notices = network(MAIN, [(0, 5000), (50, 5000)], [(0, 5004), (10, 5004)])
    assert ["5000.0 m" in notices[0].message, "4.0 m" in notices[1].message] == [True, True]


def test_very_many_islands_are_summed_up(monkeypatch):
    monkeypatch.setattr(islands, "MOST_LISTED", 2)
    _, _, notices = network(*([(0, 10 * row), (50, 10 * row)] for row in range(7)))
    assert len(notices) == 3
    assert notices[-1].message.startswith("4 smaller islands")


def test_a_loose_end_moves_to_the_junction_and_not_the_other_way():
    streets, _, _ = network([(100.4, 0.3), (200, 0)], MAIN, [(100, 0), (100, 50)])
    assert points(streets[0]) == [(100, 0), (200, 0)]


@pytest.mark.parametrize("gap", [0, 0.05])
def test_a_chain_of_lines_shorter_than_the_tolerance_keeps_its_length(gap):
    streets, _, _ = network(*([(step, 0), (step + 1 - gap, 0)] for step in range(30)), tolerance=5)
    assert len(streets) == 30
    assert sum(street.metres for street in streets) == pytest.approx(30, abs=0.1)
    assert {street.island for street in streets} == {1}


def test_a_long_row_of_near_ends_is_not_drawn_to_one_point():
    streets, _, _ = network(*([(0.9 * step, 0), (30 * step, 500)] for step in range(40)))
    starts = {street.source_row: points(street)[0][0] for street in reversed(streets)}
    assert max(abs(x - 0.9 * (row - 1)) for row, x in starts.items()) <= 4


def test_crossings_join_only_on_request():
    across = [(50, -50), (50, 50)]
    assert "crosses" in network(MAIN, across)[2][0].message
    assert [street.metres for street in network(MAIN, across, crossings=True)[0]] == [50] * 4


def test_three_lines_through_one_point_make_one_junction():
    streets, _, _ = network(
        [(0, 0), (1, 1 / 3)], [(0, 1), (0.9, -1.7)], [(0.1, -1), (0.5, 1.2)], crossings=True, tolerance=0
    )
    assert len(streets) == 6


@pytest.mark.parametrize("level", [1, -1])
@pytest.mark.parametrize(
    "below",
    [[MAIN], [[(0, 0), (50, 0), (100, 0)]], [[(0, 0), (50, 0)], [(50, 0), (100, 0)]], [[(0, 0), (49.7, 0)]]],
    ids=["plain", "with a vertex", "cut there", "ending there"],
)
def test_nothing_joins_across_a_bridge_or_tunnel(below, level):
    assert count_islands(*below, line([(50, -50), (50, 0), (50, 50)], level=level), crossings=True) == 2


def test_the_seam_of_a_bridge_does_not_join_the_street_below():
    halves = line([(50, -50), (50, 0)], level=1), line([(50, 0), (50, 50)], level=1)
    assert count_islands(MAIN, *halves, crossings=True) == 2


@pytest.mark.parametrize("start", [(100, 0), (100.5, 0), (50, 0), (50, 0.5)])
def test_the_ends_of_a_bridge_join(start):
    assert count_islands(MAIN, line([start, (150, 50)], level=1)) == 1


def test_steps_that_end_on_a_vertex_of_a_bridge_join_it():
    assert count_islands(line([(0, 0), (50, 0), (100, 0)], level=1), [(50, 0), (50, 20)]) == 1


def test_doubles_keep_the_name_the_widest_access_and_one_workload():
    bend = [(0, 0), (30, 40), (60, 0)]
    first = line(bend, foot=NONE, bicycle=FORWARD, motorcycle=FORWARD, minutes=4.0, one_side=True)
    second = line(bend[::-1], name="Bow", bicycle=FORWARD, motorcycle=NONE, minutes=3.0)
    (street,), _, (notice,) = network(first, second)
    assert (street.name, street.source_row, points(street)) == ("Bow", 2, bend[::-1])
    assert (street.foot, street.bicycle, street.motorcycle) == (BOTH, BOTH, BACKWARD)
    assert (street.minutes, street.one_side, notice.kind) == (4, True, "doubled")


def test_a_partial_double_with_other_vertices_counts_once():
    streets, _, _ = network(MAIN, [(20, 0), (45, 0), (150, 0)])
    assert sum(street.metres for street in streets) == 150


def test_two_ways_between_the_same_junctions_both_stay():
    assert len(network(MAIN, [(0, 0), (50, 8), (100, 0)], tolerance=10)[0]) == 2


RING = [(0, 0), (50, 0), (50, 50), (0, 50), (0, 0)]


def test_a_loop_is_one_street_even_when_drawn_twice():
    (street,), _, _ = network(line(RING, bicycle=FORWARD), line(RING[::-1], bicycle=BACKWARD))
    assert (street.from_node, street.to_node, street.metres, street.bicycle) == (1, 1, 200, FORWARD)


def test_a_line_that_ends_near_its_own_side_closes_a_loop():
    stem, loop = network([(0, 0), (100, 0), (100, 40), (60, 40), (60, 0.5)])[0]
    assert (stem.metres, loop.metres, loop.from_node) == (60, 160, loop.to_node)


def test_minutes_are_shared_by_length():
    streets, _, _ = network(line(MAIN, minutes=10.0), [(30, 0), (30, 9)])
    assert [street.minutes for street in streets] == [pytest.approx(3), pytest.approx(7), None]


def test_a_line_with_no_length_is_left_out_with_a_notice():
    streets, _, (notice,) = network(MAIN, [(5, 5), (5, 5)])
    assert (len(streets), notice.kind, notice.source_row) == (1, "no_length", 2)


@pytest.mark.parametrize("lines", [[], [[(5, 5), (5, 5)]]])
def test_a_layer_with_nothing_to_walk_is_refused(lines):
    with pytest.raises(InputError, match="no line with any length"):
        network(*lines)


def test_forbidden_turns_land_on_the_junction_or_are_reported():
    lines = line(MAIN, key="a"), line([(30, 0), (30, 50)], key="b"), line([(30, 50), (60, 50)], key="c")
    _, turns, notices = network(*lines, turns=[("b", "a"), ("c", "c"), ("a", "c"), ("a", "z")])
    found = [(turn.from_street, turn.to_street, turn.node) for turn in turns]
    assert found == [(3, 1, 2), (3, 2, 2), (4, 4, 4), (4, 4, 5)]
    assert [notice.source_row for notice in notices] == [4, 5]
    assert "do not meet" in notices[0].message
    assert 'the id "z"' in notices[1].message


def test_the_job_commits_its_tables_and_keeps_earlier_notices():
    plan = Plan(source_streets=[line(MAIN), line([(0, 9), (9, 9)])], notices=[Notice("crs", "Earlier")])
    result = prepare(Job(plan, send=plan.apply), StreetsOptions())
    assert (result.streets, result.metres, result.islands) == (2, 109, 2)
    assert [len(plan.streets), [notice.kind for notice in plan.notices]] == [2, ["crs", "island"]]

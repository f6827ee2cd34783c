"""A zone's stops, its share of the streets, and its stretches."""

import shapely
from made_towns import grid_lines, grid_town, line, planned, started, town
from roundsman.engine.messages.records import Zone
from roundsman.engine.planning.zone.keys import NO_DISTRICT, is_new, is_saved, new_key, new_number


def test_clients_at_one_address_form_one_stop_named_by_the_lowest_id():
    plan = started(town([line((0, 0), (300, 0))], [(50, 9, 2), (200, 9), (50, 9, 3), (100, 900)]))
    assert [(stop.stop_id, stop.clients, stop.copies, stop.side) for stop in plan.stops] == [
        (1, 2, 5, "left"),
        (2, 1, 1, "left"),
    ]
    assert [(problem.client_id, problem.kind) for problem in plan.problems] == [(4, "too_far")]


def test_a_door_whose_own_minutes_fill_a_workday_is_a_problem():
    plan = town([line((0, 0), (300, 0))], [(50, 9), (90, 9)])
    plan.clients[0].extra_minutes = 500
    assert [(problem.client_id, problem.kind) for problem in started(plan).problems] == [(1, "too_heavy")]


def test_a_long_street_is_cut_into_stretches_that_cover_it():
    plan = planned(town([line((0, 0), (1000, 0), name="Long")], [(10, 9), (990, 9)]), stretch_metres=300)
    assert [(segment.start, segment.finish) for segment in plan.segments] == [
        (0, 250),
        (250, 500),
        (500, 750),
        (750, 1000),
    ]
    assert len({segment.stretch_id for segment in plan.segments}) == 4


def test_parts_of_a_zone_that_meet_only_outside_it_borrow_the_shortest_streets():
    squares = shapely.MultiPolygon([shapely.box(x - 10, -10, x + 110, 110) for x in (0, 300, 600)])
    zone = Zone(1, "Three", squares.wkb)
    plan = planned(town(grid_lines(8, 4), [(50, 6), (350, 6), (650, 6)], zones=[zone]))
    outside = [row for row in plan.segments if not squares.intersects(shapely.from_wkb(row.shape).centroid)]
    assert sum(row.finish - row.start for row in outside) == 400


def test_every_stop_lies_on_a_segment_of_its_own_district():
    plan = planned(grid_town(doors=120), workday=60)
    segments = {segment.segment_id: segment for segment in plan.segments}
    assert len(plan.districts) > 2
    assert all(segments[stop.segment_id].district_id == stop.district_id for stop in plan.stops)


def test_a_key_is_saved_or_new_or_none():
    assert [(is_saved(key), is_new(key)) for key in (3, new_key(3), NO_DISTRICT)] == [
        (True, False),
        (False, True),
        (False, False),
    ]
    assert [new_number(key) for key in (3, new_key(3), NO_DISTRICT)] == [0, 3, 0]

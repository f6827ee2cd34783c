"""Regions, and true workdays."""

import copy

import pytest
from made_towns import grid_lines, grid_town, line, planned, run, started, town
from roundsman.engine.job import Job
from roundsman.engine.messages.errors import InputError
from roundsman.engine.messages.jobs import DistrictOptions, Tuning
from roundsman.engine.planning.districts.regions import find_regions, split_into_regions
from roundsman.engine.planning.opening.workspace import Workspace


def two_islands():
    return town([*grid_lines(3, 2), line((0, 900), (600, 900))], [(50, 6), (150, 6), (300, 906)])


def test_real_rounds_fit_the_workday_and_are_even():
    plan = planned(grid_town(6, 5, 300), workday=120, capacity=20)
    days = [row.minutes for row in plan.rounds]
    assert len(days) > 3 and max(days) <= 120 and max(days) - min(days) <= 6.02
    assert [district.minutes for district in plan.districts] == pytest.approx(days, abs=0.02)


def test_plain_estimates_overflow_and_say_so():
    plan = planned(grid_town(6, 5, 300), workday=120, capacity=5, true_workdays=False)
    overfull = [row for row in plan.rounds if row.minutes > 120]
    assert len(overfull) == sum(notice.kind == "overfull" for notice in plan.notices) > 0


def test_each_island_gets_a_district_and_a_notice():
    plan = planned(two_islands(), min_island=0)
    assert sorted(district.stops for district in plan.districts) == [1, 2]
    assert "apart" in [notice.kind for notice in plan.notices]
    with pytest.raises(InputError, match="from 2 to 2 districts, not 1"):
        run(plan, DistrictOptions(count=1))


def test_finding_regions_changes_nothing_and_splitting_labels_the_idle_streets():
    plan = planned(two_islands(), min_island=0)
    for segment in plan.segments:
        segment.district_id = segment.district_id if segment.minutes else None
    draft = Workspace(Job(plan), Tuning()).open_zone(plan.zones[0])
    before = copy.deepcopy(draft.segments)
    assert len(find_regions(draft)) == 2
    assert draft.segments == before and not all(segment.district_id for segment in before)
    split_into_regions(draft)
    assert all(segment.district_id for segment in draft.segments)


def test_a_locked_stretch_keeps_its_district():
    plan = started(grid_town(5, 4, 150), workday=90)
    run(plan, DistrictOptions())
    locked = next(segment for segment in plan.segments if segment.minutes and segment.district_id == 2)
    locked.locked = True
    run(plan, DistrictOptions(tuning=Tuning({"seed": 9}), count=len(plan.districts) + 1))
    assert [row.district_id for row in plan.segments if row.locked and row.street_id == locked.street_id] == [2]

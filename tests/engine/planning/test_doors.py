"""Which street a door is served from, and which ways a round then takes."""

import json

import pytest
from made_towns import line, planned, started, streets_walked, town
from roundsman.engine.messages.records import FORWARD, MAIN, NONE, PATH, PAVEMENT, STEPS, Depot, SourceTurn

ALL, RIDERS = "foot bicycle motorcycle", "bicycle motorcycle"
FOOTWAY = {"road_class": PATH, "pushed_by": RIDERS, "private_for": "motorcycle"}


def road():
    return line((0, 0), (100, 0), (300, 0), name="Road")


def drive(*points):
    return line(*points, road_class=PATH, private_for=ALL)


def served_from(lines, door, names="", **settings):
    """Return the row of the line that a door's stop is on, counting from 1."""
    plan = town(lines, [door])
    plan.clients[0].street = names
    (stop,) = started(plan, **settings).stops
    return plan.streets[stop.street_id - 1].source_row


@pytest.mark.parametrize("names", ["", "Through"])
@pytest.mark.parametrize("level", [-1, 0, 1], ids=["tunnel", "crossing", "viaduct"])
def test_no_stop_is_on_a_way_without_doors(level, names):
    through = line((100, 0), (100, 90), name="Through", level=level, doorless=True)
    assert served_from([road(), through], (101, 40), names) == 1


@pytest.mark.parametrize(
    ("way", "door", "row"),
    [
        (drive((100, 0), (100, 150)), (108, 40), 1),  # the neighbour's, which leads past
        (drive((100, 0), (100, 150)), (108, 155), 2),
        (drive((100, 0), (100, 15)), (108, 18), 1),
        (line((100, 0), (100, 25), (200, 25), **FOOTWAY), (150, 15), 1),  # behind the garden
        (line((100, 0), (100, 60), (200, 60), **FOOTWAY), (150, 55), 2),
    ],
)
@pytest.mark.parametrize("names", ["", "Road"])
def test_a_path_or_drive_serves_only_the_doors_that_need_it(way, door, row, names):
    assert served_from([road(), way], door, names) == row


def test_a_door_that_names_its_street_is_not_served_from_behind():
    behind = [line((0, 0), (0, 70), (300, 70), name="Back"), line((150, 70), (150, 60), **FOOTWAY)]
    assert served_from([road(), *behind], (150, 58), "Road") == 1


def avenue(**facts):
    pavement = {**FOOTWAY, "road_class": PAVEMENT}
    return [
        line((0, 0), (300, 0), name="Avenue", road_class=MAIN, **facts),
        line((0, 9), (300, 9), **pavement),
        line((0, -9), (300, -9), **pavement),
        *(line((x, -9), (x, 0), (x, 9), **FOOTWAY, doorless=True) for x in (0, 300)),
    ]


@pytest.mark.parametrize("names", ["", "Avenue"])
@pytest.mark.parametrize("facts", [{}, {"barred_for": "foot"}, {"foot": NONE}], ids=["open", "side path", "closed"])
def test_walkers_stop_on_the_mapped_pavement_and_riders_on_its_road(facts, names):
    assert [served_from(avenue(**facts), (150, y), names) for y in (20, 2, -2, -20)] == [2, 2, 3, 3]
    assert [served_from(avenue(**facts), (150, 20), names, vehicle=rider) for rider in RIDERS.split()] == [1, 1]


def test_a_door_that_the_vehicle_cannot_come_to_is_walked_to():
    steps = line((100, 0), (100, 60), name="Stairs", road_class=STEPS, motorcycle=NONE)
    assert served_from([road(), steps], (103, 55), "Stairs", vehicle="motorcycle") == 1
    assert served_from([road(), line((150, 45), (170, 45), **FOOTWAY)], (160, 50)) == 1  # the path is cut off
    lines = [line((-3000, 0), (100, 0)), steps, line((100, 60), (130, 60), name="Terrace")]
    assert served_from(lines, (120, 65), "Terrace", vehicle="motorcycle") == 1


def block(*link):
    """Two streets, joined far away and by a link near the depot and the door."""
    around = line((0, 0), (20, 0), (500, 0), (500, 100), (20, 100), (0, 100), name="Around")
    return town([around, *link], [(5, 105)], depots=[Depot(1, 5, -3)])


@pytest.mark.parametrize(
    ("facts", "vehicle", "is_used"),
    [
        (FOOTWAY, "bicycle", True),
        (FOOTWAY, "motorcycle", False),
        ({"private_for": ALL}, "foot", False),
        ({"barred_for": "motorcycle", "doorless": True}, "motorcycle", False),
        ({"barred_for": "motorcycle", "doorless": True}, "bicycle", True),
    ],
)
def test_a_short_cut_is_taken_only_by_those_who_may(facts, vehicle, is_used):
    plan = planned(block(line((20, 0), (20, 100), name="Link", **facts)), vehicle=vehicle)
    assert ("Link" in streets_walked(plan)) == is_used


def test_the_house_behind_a_locked_gate_is_served():
    gate = line((100, 0), (100, 1), barred_for=ALL, doorless=True)
    plan = planned(town([road(), gate, line((100, 1), (100, 300), name="Close")], [(10, 5), (105, 290)]))
    assert not plan.problems and len(plan.districts) == 1 and "Close" in streets_walked(plan)


@pytest.mark.parametrize(("vehicle", "is_used"), [("bicycle", True), ("motorcycle", False)])
def test_a_turn_restriction_binds_all_but_those_it_exempts(vehicle, is_used):
    one_way = {"bicycle": FORWARD, "motorcycle": FORWARD}
    lines = [
        line((0, 0), (100, 0), key="from", **one_way),
        line((100, 0), (100, 100), key="to", name="Link", **one_way),
        line((100, 0), (600, 0), (600, 100), (100, 100), (0, 100), (0, 0), **one_way),
    ]
    turn = SourceTurn(1, "from", "to", 100, 0, exempt="bicycle", on_map=True)
    plan = planned(town(lines, [(50, 105)], depots=[Depot(1, 50, -3)], source_turns=[turn]), vehicle=vehicle)
    assert ("Link" in streets_walked(plan)) == is_used


@pytest.mark.parametrize(("vehicle", "covered"), [("foot", [2, 3]), ("bicycle", [1])])
def test_every_street_is_covered_by_its_pavements_or_by_itself_and_not_both(vehicle, covered):
    plan = planned(town(avenue(), [(150, 15)]), vehicle=vehicle, walk_every_street=True)
    walked = {piece[0] for visit in plan.visits for piece in json.loads(visit.path)}
    assert sorted(walked & {1, 2, 3}) == covered
    assert sum(row.metres for row in plan.rounds) < 640


def test_an_island_that_only_a_motorway_reaches_has_a_gap_for_walkers():
    motorway = line((300, 0), (320, 5), (300, 10), road_class=MAIN, foot=NONE, doorless=True)
    lines = [line((-3000, 0), (300, 0)), motorway, line((300, 10), (300, 40), (250, 40), (250, 6))]
    assert [(gap.metres, gap.clients) for gap in started(town(lines, [(270, 45)])).gaps] == [(6, 1)]
    assert not started(town(lines, [(270, 45)]), vehicle="motorcycle").gaps

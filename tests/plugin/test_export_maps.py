"""The rules that keep maps and columns legible."""

import math
from itertools import combinations

import pytest
from layers import at
from qgis.PyQt.QtGui import QFont
from roundsman.gis.handouts import columns, marks
from roundsman.gis.handouts.directions import directions
from roundsman.gis.handouts.maps import Mapper
from roundsman.gis.handouts.rounds import Rounds
from test_directions import with_sides
from walks import Drop, Load, grid, make_plan, serpentine

PAGE = (190, 240)


def maps_of(ways, walk):
    plan = make_plan(ways, walk)
    rounds = Rounds(plan)
    mapper = Mapper(rounds.of(plan.districts[0]), rounds.streets, marks.Fonts(QFont()))
    starts = mapper.split(PAGE, lambda: None)
    return [mapper.detail(*ends, PAGE, k) for k, ends in enumerate(zip(starts, [*starts[1:], mapper.end]), 1)]


def numbers(made):
    return [mark for mark in made.marks if mark.wish.kind == marks.NUMBER]


def test_a_dense_round_gets_several_maps_on_which_no_label_hides_another():
    maps = maps_of(grid(4), serpentine(4, 8))
    shown = [[int(mark.wish.text) for mark in numbers(made)] for made in maps]
    assert 1 < len(maps) <= 320 / 25
    assert {number for page in shown for number in page} == set(range(1, 321))
    assert all(page[-1] == onward[0] for page, onward in zip(shown, shown[1:]))
    for made in maps:
        boxes = [mark.box for mark in made.marks]
        assert all(box[0] > 0 and box[1] > 0 and box[2] < PAGE[0] and box[3] < PAGE[1] for box in boxes)
        assert all(a[2] < b[0] or b[2] < a[0] or a[3] < b[1] or b[3] < a[1] for a, b in combinations(boxes, 2))
        assert any(name.text.endswith("Avenue") for name in made.names)


def test_long_country_roads_need_only_one_map():
    (made,) = maps_of(grid(2, 3000), serpentine(2, 1, 3000))
    assert made.view.scale > 30_000 and len(numbers(made)) == 12
    assert {"Ash Avenue", "Birch Avenue", "Cedar Avenue", "Baker Street"} <= {name.text for name in made.names}


def test_stops_at_one_door_share_a_range():
    (made,) = maps_of(grid(), [Load(10, 0, 40), *(Drop(60, 0, number) for number in range(40))])
    assert [mark.wish.text for mark in numbers(made)] == ["1–40"]


def test_four_passes_along_one_street_are_four_lines():
    (made,) = maps_of(grid(), [Load(0, 0, 1), Drop(90, 0, 1), Load(0, 0, 1), Drop(95, 0, 3)])
    middle, street = made.view.width / 2, made.view.paper(at(0, 0))[1]
    edges = [edge for track in made.tracks for edge in zip(track.line.points, track.line.points[1:])]
    passes = sorted((a[1] - street, b[0] > a[0]) for a, b in edges if (a[0] < middle) != (b[0] < middle))
    assert [eastward for _, eastward in passes] == [False, False, True, True]  # each keeps to its right
    assert all(b[0] - a[0] > 1 for a, b in zip(passes, passes[1:]))


@pytest.mark.parametrize("name", ["Ann Lee " * 900, "x" * 4000, "😀 " * 900])
def test_text_longer_than_a_column_flows_on_whole(name):
    plan = make_plan(grid(), [Load(10, 0, 1), Drop(60, 0, 5, name=name)])
    rounds = Rounds(plan)
    rows = columns.Setter(QFont(), 9, 60).rows(directions(rounds.of(plan.districts[0]), rounds.streets))
    poured = columns.pour(rows, [100])
    cells = [cell for column in poured for row in column for cell in row.cells]
    assert len(poured) > 1 and all(math.fsum(row.height for row in column) <= 100.001 for column in poured)
    assert name.replace(" ", "") in "".join(cell[2] for cell in cells).replace(" ", "")
    assert all(x + font.width(text) * (1 - align) <= 60.1 for font, x, text, align in cells)


@pytest.mark.parametrize(("sides", "north"), [("LL", [True, True]), ("Lr", [True, False]), ("RR", [False, False])])
def test_the_line_is_on_the_side_that_is_walked(sides, north):
    plan = with_sides(make_plan(grid(), [Load(0, 0, 1), Drop(90, 0, 1)]), *sides)
    rounds = Rounds(plan)
    made = Mapper(rounds.of(plan.districts[0]), rounds.streets, marks.Fonts(QFont())).detail(0, 2, PAGE)
    street = made.view.paper(at(0, 0))[1]
    there, back = (street - track.line.at(track.line.length / 2)[1] for track in made.tracks)
    assert [there > 0, back > 0] == north and abs(there - back) > 1

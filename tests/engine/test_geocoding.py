"""Where addresses are placed, and what is said when the reference cannot settle one."""

import copy
import json
import math
import random
import subprocess
import sys

import pytest
import shapely
from roundsman.engine.geocoding import CONFIDENT, locate
from roundsman.engine.geocoding.jobs import geocode
from roundsman.engine.job import Job
from roundsman.engine.messages.errors import CancelledError, InputError
from roundsman.engine.messages.jobs import GeocodeOptions, GeocodeResult
from roundsman.engine.messages.plan import Plan
from roundsman.engine.messages.records import GIVEN, MANUAL, AddressPoint, Client, Problem, SourceStreet, Zone


def line(name, vertices, left=("", ""), right=("", ""), **more):
    return SourceStreet(
        1,
        shapely.LineString(vertices).wkb,
        name,
        "",
        left_from=left[0],
        left_to=left[1],
        right_from=right[0],
        right_to=right[1],
        **more,
    )


def ranged(name, x=0, **more):
    return line(name, [(x, 0), (x + 200, 0)], ("1", "99"), ("2", "100"), **more)


def houses(name, numbers, x=0, **more):
    """Numbers that count metres eastward, with the odd ones on the north side."""
    return [AddressPoint(x + n, 12 if n % 2 else -12, street=name, number=str(n), **more) for n in numbers]


def find(address, lines=(), points=(), zones=(), **columns):
    clients = [Client(1, 7, address=address, **columns)]
    plan = Plan(source_streets=list(lines), address_points=list(points), zones=list(zones), clients=clients)
    (client,), problems = locate(plan)
    assert (client.x is None) == bool(problems)
    assert bool(client.doubt) == (client.x is not None and client.confidence < CONFIDENT)
    return client, problems[0] if problems else None


def spot(client):
    return pytest.approx((client.x, client.y), abs=1)


@pytest.mark.parametrize("left", [("1", "99"), (" 001 ", "99.0"), ("1A", "99B")])
def test_a_range_puts_each_parity_on_its_side(left):
    lines = [line("Main St", [(0, 0), (200, 0)], left, ("2", "100"))]
    odd, even = find("25 Main St", lines)[0], find("76 Main St", lines)[0]
    assert (spot(odd), spot(even), odd.method) == ((53, 15), (147, -15), "range")


def test_a_descending_range_counts_from_the_far_end():
    assert spot(find("25 Main St", [line("Main St", [(0, 0), (200, 0)], ("99", "1"))])[0]) == (147, 15)


def test_a_range_follows_a_bend():
    assert spot(find("75 Main St", [line("Main St", [(0, 0), (100, 0), (100, 100)], ("1", "99"))])[0]) == (85, 46)


def test_ranges_may_count_blocks():
    client, _ = find("37-25 74th St", [line("74 St", [(0, 0), (200, 0)], ("37-01", "37-99"))])
    assert (spot(client), client.number) == ((53, 15), "37-25")


@pytest.mark.parametrize("blank", [("", ""), ("-1", "-1"), ("0", "0"), ("NULL", "none")])
def test_a_blank_range_holds_nothing(blank):
    client, _ = find("1 Main St", [line("Main St", [(0, 0), (200, 0)], blank, ("2", "100"))])
    assert (client.method, client.y) == ("out_of_range", 15)


def test_a_number_outside_every_range_is_marked_or_refused():
    near, _ = find("111 Main St", [ranged("Main St")])
    assert (near.method, spot(near)) == ("out_of_range", (194, 15))
    assert "outside every range" in near.doubt
    _, problem = find("900 Main St", [ranged("Main St")])
    assert (problem.kind, problem.source_row) == ("out_of_range", 7)
    assert "900 Main St" in problem.reason and "1-100" in problem.reason


def test_ranges_that_carry_on_over_a_gap_are_one_street():
    client, _ = find("125 Main St", [ranged("Main St"), line("Main St", [(700, 0), (900, 0)], ("101", "199"))])
    assert (spot(client), client.doubt) == ((753, 15), "")


def test_a_known_address_gets_its_own_point():
    points = [AddressPoint(31.5, 22.25, "Rua Azul, 31A"), *houses("Rua Azul", [11, 31, 51])]
    client, _ = find("R. Azul 31-a", [line("Rua AZUL", [(0, 0), (200, 0)])], points)
    assert (client.x, client.y, client.street, client.number) == (31.5, 22.25, "Rua AZUL", "31A")
    assert (client.method, client.confidence) == ("address_point", 1)


@pytest.mark.parametrize(
    ("field", "method"), [("12;14", "address_point"), ("10-16", "same_number"), ("14b", "same_number")]
)
def test_a_point_may_stand_for_several_numbers(field, method):
    client, _ = find("Amselweg 14", points=[AddressPoint(5, 6, street="Amselweg", number=field)])
    assert (client.x, client.y, client.method, client.number, client.street) == (5, 6, method, "14", "")


def test_interpolation_keeps_to_its_side():
    points = houses("Rua Azul", [10, 41, 47, 90])
    client, _ = find("Rua Azul, 44", [line("Rua Azul", [(0, 0), (200, 0)])], points)
    assert (spot(client), client.method, client.doubt) == ((44, -12), "interpolated", "")


def test_interpolation_follows_lines_drawn_either_way_round_a_corner():
    lines = [line("Amselweg", [(0, 0), (100, 0)]), line("Amselweg", [(100, 100), (100, 0)])]
    points = [AddressPoint(20, 10, "Amselweg 1"), AddressPoint(90, 80, "Amselweg 17")]
    assert spot(find("Amselweg 13", lines, points)[0]) == (90, 40)


def test_an_empty_side_is_placed_across_both_carriageways():
    lines = [line("Av. Azul", [(0, 0), (200, 0)]), line("Av. Azul", [(200, -20), (0, -20)])]
    client, _ = find("Av. Azul, 50", lines, houses("Av. Azul", [11, 41, 61, 91]))
    assert (spot(client), client.method) == ((50, -35), "opposite")


def test_sides_whose_numbers_drift_apart_are_each_trusted():
    points = [AddressPoint(20 * n, 12, f"Amselweg {n}") for n in range(1, 40, 2)]
    points += [AddressPoint(8 * n, -12, f"Amselweg {n}") for n in range(2, 60, 2) if n != 30]
    client, _ = find("Amselweg 30", [line("Amselweg", [(0, 0), (900, 0)])], points)
    assert (spot(client), client.doubt) == ((240, -12), "")


def test_numbers_past_the_last_known_one():
    reference = [line("Rua Azul", [(0, 0), (400, 0)])], houses("Rua Azul", range(10, 110, 10))
    next_door, further = find("Rua Azul, 110", *reference)[0], find("Rua Azul, 300", *reference)[0]
    assert (spot(next_door), next_door.method) == ((110, -12), "extrapolated")
    assert (spot(further), further.method) == ((300, -12), "out_of_range")
    assert further.doubt
    assert find("Rua Azul, 5000", *reference)[1].kind == "out_of_range"


def test_an_outlier_is_doubted_and_never_interpolated_from():
    points = [*houses("Rua Azul", [n for n in range(10, 900, 20) if n != 110]), AddressPoint(800, -12, "Rua Azul, 110")]
    lines = [line("Rua Azul", [(0, 0), (900, 0)])]
    assert spot(find("Rua Azul, 104", lines, points)[0]) == (104, -12)
    itself, _ = find("Rua Azul, 110", lines, points)
    assert itself.x == 800
    assert "far from its neighbours" in itself.doubt


def test_disorderly_numbers_are_not_confident():
    points = [AddressPoint(37 * n % 900, -12, f"Rua Azul, {n}") for n in range(10, 400, 10)]
    assert find("Rua Azul, 204", [line("Rua Azul", [(0, 0), (900, 0)])], points)[0].confidence < CONFIDENT


def test_points_spelled_otherwise_join_the_line_beside_them():
    lines = [line("Rua Igaraçu", [(0, 0), (200, 0)]), line("Rua Verde", [(0, -14), (200, -14)])]
    points = houses("Rua IGARASSU", [10, 90])
    for text in ("Rua Igarassu, 50", "Rua Igaraçu, 50"):
        client, _ = find(text, lines, points)
        assert (spot(client), client.street, client.doubt) == ((50, -12), "Rua Igaraçu", "")


def test_points_never_join_a_line_of_another_number():
    assert find("Rua 8, 50", [line("Rua 9", [(0, 0), (200, 0)])], houses("Rua 8", [10, 90]))[0].street == ""


def test_no_number_stands_at_the_middle_of_a_short_street():
    for text in ("Rua Azul, s/n", "Rua Azul, 0"):
        client, _ = find(text, [ranged("Rua Azul")])
        assert (spot(client), client.method, client.number) == ((100, 0), "street", "")
        assert client.doubt


def test_number_zero_is_no_reference():
    points = [AddressPoint(150, 12, "Rua Azul, 0"), *houses("Rua Azul", [10, 90])]
    assert find("Rua Azul, 0", [line("Rua Azul", [(0, 0), (900, 0)])], points)[1].kind == "no_number"


def test_a_long_street_without_numbers_is_reported():
    lines = [ranged("Main St"), line("Long Rd", [(0, 500), (3000, 500)])]
    assert find("12 Long Rd", lines)[1].kind == "no_reference"


TWINS = [
    ranged("Rua Um", locality="Setor Bueno", left_postcode="74210-010"),
    ranged("Rua 1", 5000, locality="Jardim América", left_postcode="74265-010"),
]


def test_namesakes_are_reported_with_their_candidates():
    client, problem = find("Rua 1, 25", TWINS)
    assert problem.kind == "ambiguous"
    assert "Setor Bueno" in problem.reason and "Jardim América" in problem.reason
    found = [(round(each["x"]), each["street"], each["number"]) for each in json.loads(client.candidates)]
    assert found == [(53, "Rua Um", "25"), (5053, "Rua 1", "25")]


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("Rua 1, 25", {"locality": "JD. AMERICA"}),
        ("Rua 1, 25", {"locality": "América"}),
        ("Rua 1, 25", {"locality": "Jardim Amerca"}),
        ("Rua 1, 25", {"postcode": "74265010"}),
        ("Rua 1, 25", {"postcode": "74265010.0"}),
        ("Rua 1, 25 - Jardim América, Goiânia - GO", {}),
        ("Rua 1, 25, apto 3, Jardim América", {}),
        ("Rua 1 25 Jardim America", {}),
        ("Jardim América, Rua 1, 25", {}),
        ("Rua 1, 25, CEP 74.265-010", {}),
        ("Rua 1, 25, 74265-999", {}),
    ],
)
def test_locality_or_postcode_settles_namesakes(text, columns):
    client, _ = find(text, TWINS, **columns)
    assert (spot(client), client.street, client.doubt) == ((5053, 15), "Rua 1", "")


def test_an_unknown_locality_settles_nothing():
    assert find("Rua 1, 25", TWINS, locality="Centro")[1].kind == "ambiguous"


def test_a_postcode_that_lost_its_zero_still_settles():
    lines = [ranged("Main St", left_postcode="02139"), ranged("Main St", 5000, left_postcode="02140")]
    assert spot(find("25 Main St", lines, postcode="2140")[0]) == (5053, 15)
    assert spot(find("25 Main St Cambridge MA 02140-1234", lines)[0]) == (5053, 15)


def zoned(*names):
    return [Zone(at, name, shapely.box(5000 * at - 50, -99, 5000 * at + 999, 99).wkb) for at, name in enumerate(names)]


def test_a_zone_settles_namesakes_by_its_longest_name():
    lines, zones = [ranged("Rua 1"), ranged("Rua 1", 5000)], zoned("Res Eli Forte", "Res Eli Forte - Extensão")
    assert spot(find("Rua 1, 25 - Residencial Eli Forte - Extensão", lines, zones=zones)[0]) == (5053, 15)
    assert spot(find("Rua 1, 25", lines, zones=zones, locality="Eli Forte")[0]) == (53, 15)


def test_a_flat_is_not_taken_for_a_numbered_zone():
    lines, zones = [ranged("Rua 1"), ranged("Rua 1", 5000)], zoned("1", "2")
    assert find("Rua 1, 25, 2", lines, zones=zones)[1].kind == "ambiguous"
    assert spot(find("Rua 1, 25", lines, zones=zones, locality="2")[0]) == (5053, 15)


@pytest.mark.parametrize("columns", [{"locality": "Jardim América"}, {"postcode": "01310-100"}])
def test_a_locality_that_disagrees_raises_a_doubt(columns):
    client, _ = find("Rua Um, 25", [TWINS[0], ranged("Rua Azul", 5000, locality="Jardim América")], **columns)
    assert "locality or postcode" in client.doubt


def test_a_number_that_one_namesake_holds_is_evidence_but_not_certainty():
    client, _ = find("525 Main St", [ranged("Main St"), line("Main St", [(9000, 0), (9200, 0)], ("501", "599"))])
    assert (spot(client), len(json.loads(client.candidates))) == ((9053, 15), 2)
    assert "2 places" in client.doubt


def test_namesakes_with_address_points_keep_their_numbers():
    lines = [line("Rua Azul", [(x, 0), (x + 200, 0)]) for x in (0, 5000)]
    points = houses("Rua Azul", [10, 90], locality="Centro") + houses("Rua Azul", [20, 80], 5000, locality="Eldorado")
    assert find("Rua Azul, 50", lines, points)[1].kind == "ambiguous"
    assert spot(find("Rua Azul, 50, Eldorado", lines, points)[0]) == (5050, -12)


def test_one_road_that_starts_its_numbers_again_in_the_next_village():
    lines = [line("Hauptstraße", [(0, 0), (1000, 0)]), line("Hauptstraße", [(1000, 0), (2000, 0)])]
    points = houses("Hauptstraße", [10, 30, 70, 90], locality="Ober")
    points += houses("Hauptstraße", [20, 40, 60, 80], 1500, locality="Unter")
    assert find("Hauptstraße 50", lines, points)[1].kind == "ambiguous"
    client, _ = find("Hauptstraße 30, Unter", lines, points)
    assert (spot(client), client.doubt) == ((1530, -12), "")


def test_a_bare_piece_nearby_is_no_rival():
    lines = [line("Amselweg", [(0, 0), (200, 0)]), line("Amselweg", [(500, 0), (550, 0)])]
    client, _ = find("Amselweg 50", lines, houses("Amselweg", [10, 90]))
    assert (spot(client), client.doubt) == ((50, -12), "")


def test_an_unknown_street_comes_with_similar_names():
    assert "Similar names: Amselweg." in find("Amselwinkel 3", [ranged("Amselweg")])[1].reason


def test_clients_with_coordinates_never_move():
    clients = [
        Client(1, 1, 50, 40, address="12 Main Street, Apt 3", method=GIVEN),
        Client(2, 2, 5000, 40, address="12 Main Street", method=GIVEN),
        Client(3, 3, 70, 9, address="14 Main St", street="Elm St", method=MANUAL),
        Client(4, 4, 1, 2, method=GIVEN),
    ]
    found, problems = locate(Plan(source_streets=[line("Main St", [(0, 0), (200, 0)])], clients=clients))
    assert [(c.x, c.y, c.method) for c in found] == [(c.x, c.y, c.method) for c in clients]
    assert [(c.street, c.number) for c in found] == [("Main St", "12"), ("", ""), ("Elm St", ""), ("", "")]
    assert problems == []


def test_a_client_that_no_longer_matches_loses_its_old_spot():
    client, problem = find(
        "12 Gone St", [ranged("Main St")], x=1, y=2, street="Gone St", method="range", confidence=0.9
    )
    assert (client.x, client.street, client.method, problem.kind) == (None, "", "", "unknown_street")


@pytest.mark.parametrize(
    ("reference", "cure"),
    [
        ({}, "address points"),
        ({"source_streets": [line("Main St", [(0, 0), (9, 0)], ("-1", "-1"))]}, "range fields"),
        ({"source_streets": [ranged(" ")]}, "name field"),
        ({"address_points": [AddressPoint(0, 0, "Main St")]}, "which of their fields"),
    ],
)
def test_without_a_reference_the_error_names_the_cure(reference, cure):
    with pytest.raises(InputError, match=cure):
        locate(Plan(clients=[Client(1, 1, address="12 Main St")], **reference))


def test_useless_rows_of_the_reference_are_passed_over():
    lines = [ranged("Main St"), line("Main St", [(5, 5), (5, 5)], ("1", "99")), SourceStreet(3, b"junk", "Main St")]
    points = [AddressPoint(math.nan, 0, "25 Main St"), AddressPoint(0, 0, street="--", number="1"), AddressPoint(0, 0)]
    assert spot(find("25 Main St", lines, points)[0]) == (53, 15)


def mixed_plan():
    texts = ["12 Main St", "12 Mian St", "", "14 Main St", "1 Nowhere Rd"]
    return Plan(
        source_streets=[ranged("Main St")],
        clients=[Client(at, at + 1, address=text) for at, text in enumerate(texts, 1)],
        problems=[Problem(4, 5, "copies", "negative"), Problem(1, 2, "unknown_street", "from an earlier run")],
    )


def test_the_job_commits_once_and_keeps_the_readers_problems():
    sent = []
    job = Job(mixed_plan(), send=sent.append)
    counts = geocode(job, GeocodeOptions())
    job.plan.apply(sent[0])
    assert [[edit.table for edit in edits] for edits in sent] == [["clients", "problems"]]
    assert [(p.client_id, p.kind) for p in job.plan.problems] == [
        (3, "no_address"),
        (4, "copies"),
        (5, "unknown_street"),
    ]
    assert [client.x is not None for client in job.plan.clients] == [True, True, False, False, False]
    assert counts == GeocodeResult(clients=5, placed=2, doubtful=1, problems=3, languages="English (en)")


def test_a_cancelled_job_changes_nothing():
    job = Job(mixed_plan(), cancelled=lambda: True)
    with pytest.raises(CancelledError):
        geocode(job, GeocodeOptions())
    assert job.plan == mixed_plan()


def test_locate_leaves_the_plan_alone():
    plan = mixed_plan()
    before = copy.deepcopy(plan)
    locate(plan)
    assert plan == before


def test_importing_does_not_load_numba():
    code = "import sys, roundsman.engine.geocoding.jobs; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.mark.parametrize("town", ["Lauf", "Lauf a.d. Pegnitz", "LAUF AN DER PEGNITZ"])
def test_a_town_is_known_by_its_long_and_short_names(town):
    towns = {"Aweg": "Lauf", "Bweg": "Lauf a. d. Pegnitz", "Cweg": "Lauf an der Pegnitz"}
    lines = [ranged(name, 500 * at, locality=towns[name]) for at, name in enumerate(towns)]
    lines += [ranged(name, 9000, locality="Hersbruck") for name in towns]
    found = [find(f"{name} 25", lines, locality=town)[0] for name in towns]
    assert [(round(client.x), client.doubt) for client in found] == [(53, ""), (553, ""), (1053, "")]


@pytest.mark.parametrize("text", ["12 Main St Apt 5", "12 Main St #5", "12 Main St Cambridge MA 02139"])
def test_a_points_whole_address_is_read_without_a_line_to_guide(text):
    assert find("12 Main Street", points=[AddressPoint(5, 6, text)])[0].method == "address_point"


def test_a_list_that_was_geocoded_before_keeps_its_streets_and_needs_no_reference():
    client = Client(1, 1, 5, 6, address="12 Mian St", street="Main St", number="12", method="given:range")
    assert locate(Plan(clients=[client])) == ([client], [])


@pytest.mark.parametrize("shuffled", [False, True])
def test_a_doubtful_spot_is_a_problem_only_in_a_town_whose_numbers_are_out_of_order(shuffled):
    spots = list(range(2, 2002, 2))
    if shuffled:
        random.Random(1).shuffle(spots)
    town = [AddressPoint(x, 900, street="Rua Longa", number=str(2 * k)) for k, x in enumerate(spots, 1)]
    lines, points = [line("Rua Curta", [(0, 0), (900, 0)])], town + houses("Rua Curta", [2, 800])
    client, problem = find("Rua Curta, 400", lines, points)
    if shuffled:
        assert problem.kind == "uncertain" and json.loads(client.candidates)[0]["x"] == pytest.approx(400)
        plan = Plan(source_streets=lines, address_points=points, clients=[Client(1, 1, address="Rua Curta, 400")])
        (client,), _ = locate(plan, place_guesses=True)
    assert client.x == pytest.approx(400) and client.doubt

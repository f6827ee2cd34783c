"""The planner's edits: what each changes, what it puts out of date, and that it can be taken back."""

import json
from collections import Counter

import pytest
from layers import at, box, grid_clients, grid_streets, layer
from plan_rules import check, orders, run
from roundsman.engine.messages.errors import InputError
from roundsman.engine.messages.plan import TABLES
from roundsman.gis.editing import areas, clients, depots, journal, limits, order, progress, shapes, stretches
from roundsman.gis.editing.amendment import difference, snapshot
from roundsman.gis.editing.store import Store
from roundsman.gis.editing.view import read_zone

WEST, EAST = 1, 2
CLIENTS, WORKDAY, BAG = 107, 55, 20


@pytest.fixture(scope="module")
def planned(tmp_path_factory):
    path = tmp_path_factory.mktemp("editing") / "plan.gpkg"
    zones = [(box(-20, -20, 320, 420), {"name": "West"}), (box(320, -20, 420, 420), {"name": "East"})]
    town = {"STREETS": grid_streets(), "CLIENTS": grid_clients(), "ZONES": layer("Polygon", zones)}
    run("planrounds", **town, COPIES_FIELD="copies", WORKDAY=WORKDAY, CAPACITY=BAG, PLAN=path)
    return Store(path)


@pytest.fixture
def store(planned, tmp_path):
    return Store(planned.copy_to(tmp_path / "plan.gpkg").path)


def content(store):
    plan = store.read()
    return {table: Counter(map(repr, getattr(plan, table))) for table in TABLES if table != "runs"}


def save(store, amendment):
    """Save an edit, having seen that undo restores every row and that redo repeats it."""
    before = content(store)
    store.write(amendment.edits())
    after, undo = content(store), amendment.inverse(store)
    assert after != before
    store.write(undo.edits())
    assert content(store) == before
    store.write(undo.inverse(store).edits())
    assert content(store) == after
    return amendment


def outdated(store):
    return {district.district_id: district.status for district in store.rows("districts") if district.outdated}


def statuses(store):
    return [zone.status for zone in store.rows("zones")]


def in_place(store, algorithm, **parameters):
    run(algorithm, PLAN=store.path, OUTPUT=store.path, **parameters)


def nodes(segments):
    return {node for segment in segments for node in (segment.from_node, segment.to_node)}


def stretch_and_district(view, touching):
    """Return a stretch with stops, and another district that it touches or does not."""
    for key in sorted({stop.stretch_id for stop in view.rows.stops}):
        own = view.stretches[key]
        for other in view.districts.keys() - {own[0].district_id}:
            if bool(nodes(own) & nodes(s for s in view.rows.segments if s.district_id == other)) == touching:
                return key, own[0].district_id, other
    raise LookupError


def test_a_move_shifts_loads_and_outdates_only_its_two_districts(store):
    view = read_zone(store, WEST)
    assert len(view.districts) >= 3
    stretch, giver, taker = stretch_and_district(view, touching=True)
    amendment = save(store, stretches.move(store, [stretch], taker, lock=True))
    assert outdated(store) == {giver: "districted", taker: "districted"}
    assert statuses(store) == ["districted", "complete"]
    after = read_zone(store, WEST)
    for key, district in after.districts.items():
        stops = [stop for stop in after.rows.stops if stop.district_id == key]
        minutes = sum(segment.minutes for segment in after.rows.segments if segment.district_id == key)
        assert (district.stops, district.copies) == (len(stops), sum(stop.copies for stop in stops))
        assert district.minutes == pytest.approx(20 + minutes, abs=0.02)
    patched = view.patched(amendment)
    assert (patched.districts, patched.segments, patched.stops) == (after.districts, after.segments, after.stops)
    assert progress.next_step(after) == "needs"


def test_the_engine_routes_after_a_move_and_the_step_can_be_undone(store):
    stretch, giver, taker = stretch_and_district(read_zone(store, WEST), touching=True)
    store.write(stretches.move(store, [stretch], taker, lock=True).edits())
    rounds, edited, before = orders(store.path), content(store), snapshot(store, WEST)
    in_place(store, "route", DISTRICT_IDS=f"{giver},{taker}", BALANCE=False)
    assert statuses(store) == ["routed", "complete"]
    assert {key for key, calls in orders(store.path).items() if calls != rounds[key]} == {giver, taker}
    store.write(difference("route", before, snapshot(store, WEST)).inverse(store).edits())
    assert content(store) == edited


def test_a_stretch_given_to_a_far_district_breaks_it_and_takes_its_land_along(store):
    view = read_zone(store, WEST)
    assert stretches.strays(view) == {}
    stretch, giver, taker = stretch_and_district(view, touching=False)
    save(store, areas.redraw(store, save(store, stretches.move(store, [stretch], taker, lock=False))))
    view = read_zone(store, WEST)
    assert {segment.stretch_id for segment in stretches.strays(view)[taker]} == {stretch}
    line = shapes.geometry(view.stretches[stretch][0].shape)
    middle = line.interpolate(line.length() / 2)
    holds = [shapes.geometry(view.districts[key].shape).intersects(middle) for key in (giver, taker)]
    assert holds == [False, True]


def test_a_stretch_without_work_moves_without_changing_any_area(store):
    view = read_zone(store, WEST)
    idle = next(own[0] for own in view.stretches.values() if not any(segment.minutes for segment in own))
    other = min(view.districts.keys() - {idle.district_id})
    assert areas.redraw(store, save(store, stretches.move(store, [idle.stretch_id], other, lock=False))).patches == {}


def test_a_district_cannot_be_emptied(store):
    view = read_zone(store, WEST)
    with pytest.raises(InputError, match="no stop left"):
        stretches.move(store, view.stretches, min(view.districts), lock=False)


def test_undo_refuses_rows_that_were_changed_elsewhere(store):
    amendment = save(store, journal.assign_carrier(store, 1, "Ann"))
    store.update([("districts", {"carrier": "Bo"}, {"district_id": 1})])
    with pytest.raises(InputError, match="changed elsewhere"):
        amendment.inverse(store)


def test_locks_names_notes_and_reports_put_nothing_out_of_date(store):
    stretch, text = min(read_zone(store, WEST).stretches), "O'Brien\"; DROP TABLE notes; <b>"
    save(store, stretches.toggle_lock(store, [stretch]))
    save(store, journal.assign_carrier(store, 1, text))
    save(store, depots.rename(store, 1, text))
    save(store, journal.add_note(store, text, WEST, 1))
    save(store, journal.add_report(store, "link", text, at(0, 50), at(100, 50)))
    view = read_zone(store, WEST)
    assert all(segment.locked for segment in view.stretches[stretch])
    assert {view.districts[1].carrier, view.rows.notes[0].text, view.rows.reports[0].text} == {text}
    assert (outdated(store), statuses(store)) == ({}, ["complete", "complete"])
    save(store, journal.remove_note(store, 1))
    save(store, journal.remove_report(store, 1))
    with pytest.raises(InputError, match="no street within 30 m"):
        journal.add_report(store, "closed", "", at(50, 50))


def test_closing_a_street_outdates_exactly_the_rounds_along_it(store):
    walkers = {}
    for visit in store.rows("visits"):
        for street, _, _ in json.loads(visit.path):
            walkers.setdefault(street, set()).add(visit.district_id)
    for street in store.rows("streets"):
        touched = {row.district_id for row in limits.toggle_closed(store, street.street_id).new_rows("districts")}
        assert touched == walkers.get(street.street_id, set())
    street = limits.street_at(store, at(150, 103), 10)
    save(store, limits.toggle_closed(store, street.street_id))
    assert outdated(store) == dict.fromkeys(walkers[street.street_id], "stocked")
    assert progress.next_step(read_zone(store, WEST)) == "rounds"


def test_one_side_concerns_only_those_who_deliver_there(store):
    street = limits.street_at(store, at(150, 103), 10).street_id
    save(store, limits.toggle_one_side(store, street))
    assert set(outdated(store)) == {stop.district_id for stop in store.rows("stops") if stop.street_id == street}


def test_a_forbidden_leg_outdates_a_round_only_if_it_is_taken(store):
    calls = [visit.stop_id for visit in order.visits_of(read_zone(store, WEST), 1)]
    first, second, third = next(calls[k : k + 3] for k in range(len(calls)) if all(calls[k : k + 3]))
    save(store, limits.toggle_leg(store, first, third))
    assert outdated(store) == {}
    save(store, limits.toggle_leg(store, second, first))
    assert outdated(store) == {1: "stocked"}
    save(store, limits.toggle_leg(store, first, second))
    assert [(leg.from_stop, leg.to_stop) for leg in store.rows("forbidden_legs")] == [(first, third)]
    with pytest.raises(InputError, match="two stops of one district"):
        limits.toggle_leg(store, first, first)


def test_stock_outdates_districts_only_when_it_no_longer_covers_them(store):
    view = read_zone(store, WEST)
    depot = view.rows.supplies[0].depot_id
    save(store, depots.restock(store, WEST, depot, str(view.drawn[depot])))
    assert outdated(store) == {}
    save(store, depots.restock(store, WEST, depot, str(view.drawn[depot] - 1)))
    assert set(outdated(store)) == {supply.district_id for supply in view.rows.supplies if supply.depot_id == depot}
    for text in ("-1", "1.5", "many", "9" * 5000):
        with pytest.raises(InputError, match="is no stock"):
            depots.restock(store, WEST, depot, text)


def test_the_engine_takes_up_added_moved_and_removed_depots(store):
    view = read_zone(store, WEST)
    moved, removed = sorted(view.depots)[:2]
    users = {supply.district_id for supply in view.rows.supplies if supply.depot_id in (moved, removed)}
    save(store, depots.move(store, WEST, moved, at(150, 105), view.settings))
    save(store, depots.remove(store, removed))
    assert set(outdated(store)) == users
    (added,) = save(store, depots.add(store, WEST, at(205, 250), view.settings)).new_rows("depots")
    with pytest.raises(InputError, match="no street within"):
        depots.add(store, WEST, at(5000, 0), view.settings)
    in_place(store, "planzones")
    check(store.path, CLIENTS, WORKDAY, BAG)
    assert [(depot.x, depot.y) for depot in store.by_id("depots", [moved, added.depot_id])] == [
        at(150, 105),
        at(205, 250),
    ]


def test_a_fix_by_hand_concerns_the_zones_left_and_entered(store):
    client = store.rows("clients", "zone_id", [EAST])[0].client_id
    with pytest.raises(InputError, match="in no zone"):
        clients.place(store, [client], at(900, 0))
    save(store, clients.place(store, [client], at(395, 250)))
    assert statuses(store) == ["complete", "new"]
    save(store, clients.place(store, [client], at(105, 250)))
    assert statuses(store) == ["new", "new"]
    with pytest.raises(InputError, match="not wholly routed"):
        progress.sign_off(store, WEST, True)


def test_rearranged_orders_keep_every_call(store):
    view = read_zone(store, WEST)
    visits = order.visits_of(view, 1)[:5]

    def sequences(found):
        return [visit.sequence for visit in found]

    assert sequences(order.moved(visits, {3, 4}, 1)) == [1, 3, 4, 2, 5]
    assert sequences(order.moved(visits, {1}, -1)) == [1, 2, 3, 4, 5]
    assert sequences(order.moved(visits, {2}, 9)) == [1, 3, 4, 5, 2]
    assert sequences(order.reversed_part(visits, {2, 3, 4})) == [1, 4, 3, 2, 5]
    depot = next(iter(view.depots.values()))
    assert order.as_text(order.with_reload(visits, 2, depot)).split()[2] == f"d{depot.depot_id}"

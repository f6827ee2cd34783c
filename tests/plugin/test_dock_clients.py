"""The panel's review of clients, in a town with two streets of one name."""

import csv

from layers import at, layer, line, point
from plan_rules import run
from test_dock import column, desktop, open_plan, play  # noqa: F401 (the fixture)

EAST = 1500


def make_plan(folder):
    roads = [("Church Road", line((x, 0), (x + 200, 0))) for x in (0, EAST)]
    roads += [("Link Way", line((200, 0), (EAST, 0))), ("Ash Lane", line((0, 0), (0, 200)))]
    doors = [(point(x + 10 * n, 12), {"address": f"{n} Church Road"}) for x in (0, EAST) for n in range(1, 20, 2)]
    doors += [(point(12, 10 * n), {"address": f"{n} Ash Lane"}) for n in range(1, 20, 2)]
    addresses = ["1 Nowhere Close", "3 Church Rd", "9 Church Road", "15 Church Road", "3 Ash Lnae", "5 Ash Lnae"]
    with (folder / "clients.csv").open("w", newline="") as file:
        csv.writer(file).writerows([["address"], *([text] for text in addresses)])
    streets = layer("LineString", [(shape, {"name": name}) for name, shape in roads])
    inputs = {"STREETS": streets, "ADDRESS_POINTS": layer("Point", doors), "CLIENTS": folder / "clients.csv"}
    run("startplan", **inputs, ADDRESS_FIELD="address", POINT_ADDRESS_FIELD="address", PLAN=folder / "plan.gpkg")


def review(planner, town):
    press, find = planner.press, planner.find
    open_plan(planner, town / "plan.gpkg", "clients")
    assert column(planner, "clients", 2) == ["Unplaced"] * 4 + ["Doubtful"] * 2
    planner.select("clients", 2)
    planner.choose("candidates", 1)
    assert find("candidates").currentText() == "2. Church Road 3 (near Link Way)"
    assert find("whole_street").text().endswith(": 2")
    press("use_candidate")
    spots = {client.client_id: (client.x, client.number) for client in planner.view.rows.clients}
    assert [spots[key] for key in (2, 3, 4)] == [(at(EAST + 10 * n, 0)[0], str(n)) for n in (3, 9, 15)]

    planner.select("clients", 5)
    find("whole_street").setChecked(False)
    press("confirm_client")
    assert column(planner, "clients", 2).count("Doubtful") == 1
    press("undo")
    planner.select("clients", 5)
    find("whole_street").setChecked(True)
    press("confirm_client")
    assert column(planner, "clients", 2) == ["Unplaced"] + ["By hand"] * 5

    assert find("clients").key() == 1 and not find("whole_street").isVisible()
    planner.dock.overlay.zoom(planner.view.extent.buffered(50))
    assert "numbers" not in planner.dock.overlay.drawings
    press("place_client")
    planner.dock.overlay.zoom(layer("Point", [point(0, 0), point(200, 200)]).extent())
    shown = {tag.at: tag.text for tag in planner.dock.overlay.drawings["numbers"][1:]}
    assert (shown[at(70, 12)], len(shown)) == ("7", 20)
    planner.click_map(at(100, 12))
    assert "numbers" not in planner.dock.overlay.drawings
    press("next_step")
    assert planner.view.rows.problems == []


def test_one_answer_settles_a_street_and_the_map_shows_its_numbers(desktop, tmp_path):  # noqa: F811
    make_plan(tmp_path)
    play(desktop, review, tmp_path)

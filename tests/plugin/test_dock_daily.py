"""Single subscribers and the daily run, in the real desktop."""

from layers import at
from qgis.PyQt.QtCore import QDate
from test_dock import desktop, in_desktop, rows_of, towns  # noqa: F401


def fill_in(planner, **cells):
    for fact, text in cells.items():
        planner.find(f"client_{fact}").setText(text)
    planner.find("RoundsmanSubscriberDialog").accept()


def look_up(planner, words):
    planner.find("subscriber_search").setText(words)
    planner.pause(0.3)
    planner.rest()
    return list(planner.find("subscribers").rows)


@in_desktop("complete", "field")
def test_a_subscriber_is_corrected_paused_and_added_and_the_slips_say_so(planner, town):
    find, store = planner.find, planner.dock.session.store
    planner.tab("field_tabs", 3)
    find("daily_day").setDate(QDate(2027, 1, 4))
    assert "start: 0. That stop: 0." in planner.press("daily_run")
    planner.tab("field_tabs", 2)
    planner.select("subscribers", *look_up(planner, "NOWHERE 12"))
    planner.press("edit_client")
    fill_in(planner, address="4 Birch Avenue", days="often")
    assert "often" in find("client_complaint").text()
    fill_in(planner, days="")
    planner.rest()
    assert store.by_id("clients", [1])[0].stop_id
    planner.select("subscribers", *look_up(planner, "client 109"))
    planner.press("pause_client")
    fill_in(planner, pause_from="5.1.2027", pause_to="2027-01-09")
    planner.rest()
    planner.press("add_client_on_map")
    planner.click_map(at(150, 108))
    fill_in(planner, customer_number="007", name="Newcomer")
    planner.rest()
    planner.tab("field_tabs", 3)
    find("daily_day").setDate(QDate(2027, 1, 5))
    planner.press("daily_run")
    slips = {(row["Change"], row["Name"]) for row in rows_of(town / "plan daily" / "changes.csv")}
    assert {("START", "Client 0"), ("STOP", "Client 109"), ("START", "Newcomer")} <= slips

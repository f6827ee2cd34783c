"""The time model and the hand-outs in the real panel."""

from old_plans import unpack
from qgis.PyQt.QtWidgets import QAction
from test_dock import column, desktop, in_desktop, open_plan, towns  # noqa: F401


@in_desktop("districted")
def test_a_click_takes_another_number_of_depots(planner, town):
    planner.press("next_step")
    before = len(planner.view.depots)
    assert ("now", str(before)) in zip(column(planner, "depot_options", 2), column(planner, "depot_options", 0))
    other = max(planner.view.rows.depot_options, key=lambda option: abs(option.depots - before))
    planner.select("depot_options", other.saving)
    planner.press("take_depot_option")
    assert planner.view.settings.depot_saving == other.saving
    assert (len(planner.view.depots) - before) * (other.depots - before) > 0


@in_desktop("routed", "finish")
def test_one_carrier_is_exported_with_only_some_kinds_of_file(planner, town):
    assert not planner.find("export_carrier").isEnabled()
    for name in ("PDF", "GPX", "STOP_LIST", "LOADING_LIST", "TIME_SHEETS", "COMPACT_LIST"):
        planner.dock.findChild(QAction, name).trigger()
    planner.select("carriers", 2)
    (town / "out").mkdir()
    planner.will_choose_file(town / "out")
    planner.press("export_carrier")
    written = sorted(path.name for path in (town / "out").glob("[!.]*"))
    assert written == ["district-002.html", "district-002.list.pdf", "unserved.csv"]


@in_desktop("bare")
def test_a_plan_of_format_1_shows_plain_times_until_the_model_is_turned_on(planner, town):
    def items():
        planner.press("step_rounds")
        planner.tab("round_tabs", 3)
        *lines, total = map(float, column(planner, "times", 3))
        assert round(sum(lines), 2) == total == next(iter(planner.view.rounds.values())).minutes
        return column(planner, "times", 0)

    open_plan(planner, unpack(1, town), "rounds")
    assert "To the doors and back" not in items() and "not counted" in planner.find("times_hint").text()
    planner.press("step_districts")
    planner.tab("district_tabs", 1)
    planner.press("district_settings")
    for name in ("SIDES", "DOOR_WALK"):
        planner.find(name).click()
    planner.find("SIDES").window().close()
    for name in ("try_alternative", "accept_alternative"):
        planner.press(name)
    for _ in range(2):
        if planner.view.zone.status not in ("routed", "complete"):
            planner.press("next_step")
    assert {"To the doors and back", "Crossing quiet streets"} <= set(items()) and not planner.find("times_hint").text()

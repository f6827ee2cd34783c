"""The `fittimes` algorithm, from a table as people save it to the plan and the report."""

import pytest
from plan_rules import Log, orders, run, table
from qgis.core import QgsProcessingException
from test_planrounds import town
from test_roster import listed


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    path = tmp_path_factory.mktemp("fit") / "plan.gpkg"
    run("planrounds", **town(), PLAN=path)
    return path


def test_the_plan_is_timed_as_the_sheets_say_and_rows_that_are_not_used_are_named(plan, tmp_path):
    slow = {row["district_id"]: round(1.2 * row["minutes"]) for row in table(plan, "rounds")}
    rows = [f"{key};{day}.1.2027;{own // 60}:{own % 60:02}" for key, own in slow.items() for day in (4, 5, 6)]
    times = listed(tmp_path, "\n".join(["District;Date;Minutes", "<b>9;4.1.2027;100", "1;7.1.2027;ill", *rows]))
    log = Log()
    result = run("fittimes", log, PLAN=plan, TIMES=times, OUTPUT=tmp_path / "fit.gpkg", REPORT=tmp_path / "fit.html")
    assert {row["district_id"]: row["minutes"] for row in table(result["OUTPUT"], "rounds")} == pytest.approx(
        slow, 0.02
    )
    assert orders(result["OUTPUT"]) == orders(plan)
    page = (tmp_path / "fit.html").read_text(encoding="utf-8")
    assert page.count("<circle") == len(rows)
    assert "&lt;b&gt;9" in page and "Row 3 is left out" in page
    assert any("Row 2 is left out" in line for line in log.lines)


def test_a_table_without_a_usable_sheet_is_refused(plan, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"no time sheet.*such as 4:00"):
        run("fittimes", PLAN=plan, TIMES=listed(tmp_path, "district,minutes\n1,4\n"), OUTPUT=tmp_path / "fit.gpkg")
    assert not (tmp_path / "fit.gpkg").exists()

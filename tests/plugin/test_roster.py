"""The roster, from the planner's table to the saved plan."""

import pytest
from plan_rules import check, run, table
from qgis.core import QgsProcessingException
from test_planrounds import TOWN_CLIENTS, town


def listed(folder, text):
    path = folder / "list.csv"
    path.write_text(text, encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def staffed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("roster")
    roster = listed(folder, "Carrier;Workday\nAnn;1:30\nBo;120\nCé;2,5 h\nDi;6:00\nEd;6:00\n")
    run("planrounds", **town(), ROSTER=roster, PLAN=folder / "plan.gpkg")
    return folder / "plan.gpkg"


def test_each_district_fits_the_hours_of_its_carrier(staffed):
    workdays = {row["carrier"]: row["workday"] for row in table(staffed, "roster")}
    assert workdays == {"Ann": 90, "Bo": 120, "Cé": 150, "Di": 360, "Ed": 360}
    districts = check(staffed, TOWN_CLIENTS, workday=None)
    assert sorted(row["carrier"] for row in districts) == list(workdays)[: len(districts)]
    shares = [row["routed_minutes"] / workdays[row["carrier"]] for row in districts]
    assert len(shares) > 1 and max(shares) <= 1 and max(shares) - min(shares) <= 0.1


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("carrier,shift\nAnn,90\n", "no column called workday"),
        ("carrier,workday\nAnn,90\n ann ,90\n", "row 3.*twice"),
        ("carrier,workday\nAnn,90\n,90\n", "row 3.*no name"),
        ("carrier,workday\nAnn,90\nBo,4\n", "row 3.*such as 4:00"),
        ("carrier,workday\nAnn,90\nBo,long\n", "row 3.*not a time"),
        ("carrier,workday,end_x\nAnn,90,5\n", "other coordinate"),
    ],
)
def test_a_faulty_roster_is_refused_by_its_row(tmp_path, text, complaint):
    with pytest.raises(QgsProcessingException, match=complaint):
        run("startplan", **town(), ROSTER=listed(tmp_path, text), PLAN=tmp_path / "plan.gpkg")

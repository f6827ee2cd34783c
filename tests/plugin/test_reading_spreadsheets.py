"""What spreadsheet programs and older GIS programs do to a list."""

import zipfile

import pytest
from layers import grid_addresses, grid_clients, grid_streets, layer, line, point, read, run
from osgeo import ogr, osr
from qgis.core import QgsProcessingFeedback, QgsVectorLayer
from roundsman.algorithms.geocodeclients import GeocodeClients
from roundsman.algorithms.inputs import field_names
from roundsman.engine.messages.errors import InputError
from workbooks import ods, ods_row, xlsx, xlsx_row

FIELDS = {"CLIENT_NAME_FIELD": "name", "ADDRESS_FIELD": "address", "COPIES_FIELD": "copies"}
HEADER = ["name", "address", "copies"]
FORMATS = pytest.mark.parametrize(("write", "row"), [(xlsx, xlsx_row), (ods, ods_row)], ids=["xlsx", "ods"])


@pytest.fixture
def listed(tmp_path):
    def listed(content, **fields):
        (tmp_path / "list.csv").write_text(content, "utf-8")
        return read(CLIENTS=str(tmp_path / "list.csv"), **(fields or FIELDS)).plan

    return listed


def facts(plan):
    return [(client.source_row, client.address, client.copies) for client in plan.clients]


def faulty_rows(plan):
    return [problem.source_row for problem in plan.problems]


@FORMATS
def test_a_hidden_sheet_is_read_only_by_name_and_then_with_an_alarm(tmp_path, write, row):
    sheets = {
        "Old": row(["who", *HEADER]) + row(["x", "Ann", "1 Ash", 9]),
        "June": row(HEADER) + row(["Bo", "2 Elm", 3]),
    }
    path = write(tmp_path, sheets, hidden=["Old"])
    for given in (path, QgsVectorLayer(path)):
        plan = read(CLIENTS=given, **FIELDS).plan
        assert (facts(plan), plan.notices) == ([(2, "2 Elm", 3)], [])
    assert field_names(QgsVectorLayer(path)) == HEADER
    inputs = read(CLIENTS=f"{path}|layername=Old", **FIELDS)
    assert facts(inputs.plan) == [(2, "1 Ash", 9)]
    assert "although it is hidden" in inputs.table("CLIENTS").alarms[0]


@FORMATS
def test_filtered_rows_are_read_with_an_alarm(tmp_path, write, row):
    path = write(tmp_path, {"S": row(HEADER) + row(["Ann", "1 Ash", 1], hidden=True) + row(["Bo", "2 Elm", 3])})
    inputs = read(CLIENTS=path, **FIELDS)
    assert facts(inputs.plan) == [(2, "1 Ash", 1), (3, "2 Elm", 3)]
    assert "filtered out in the sheet were read too: 1 of 2" in inputs.table("CLIENTS").alarms[0]


def test_far_cells_rich_text_and_formats_in_xlsx(tmp_path):
    strings = "<si><r><t>Ash</t></r><r><t>_x000D_ Lane</t></r><rPh><t>ash</t></rPh></si>"
    rows = (
        xlsx_row(["street", "number", "postcode", "copies"])
        + '<row><c t="s"><v>0</v></c><c><f>1.2*10</f><v>12.000000000000002</v></c><c s="2"><v>1310100</v></c></row>'
        + '<row><c t="s"><v>0</v></c><c s="1"><v>45356</v></c></row>'
        + '<row><c t="s"><v>0</v></c><c s="1"><v>7</v></c><c r="D4"><f>1+1</f><v/></c></row>'
        + '<row r="900000"><c r="A900000" t="s"><v>0</v></c><c><v>9</v></c><c r="XFD900000"><v>1</v></c></row>'
        + '<row r="1048576"><c r="A1048576" s="1"/></row>'
    )
    path = xlsx(tmp_path, {"S": rows}, strings=strings, formats=[r"dd\.\ mmm", r"00000\-000"])
    plan = read(CLIENTS=path, ADDRESS_FIELD="street;number", POSTCODE_FIELD="postcode", COPIES_FIELD="copies").plan
    assert facts(plan) == [
        (2, "Ash Lane, 12", 1),
        (3, "Ash Lane, 2024-03-05", 1),
        (4, "Ash Lane, 7", 0),
        (900_000, "Ash Lane, 9", 1),
    ]
    assert plan.clients[0].postcode == "01310-100"
    assert [(one.source_row, one.kind) for one in plan.problems] == [(3, "row"), (4, "copies")]


def test_repeats_comments_and_formats_in_ods(tmp_path):
    street = "<t:table-cell><o:annotation><x:p>dog</x:p></o:annotation><x:p>Ash<x:s/>Lane</x:p></t:table-cell>"
    rest = '<t:table-cell t:number-columns-repeated="16000"/>'
    two = '<t:table-cell o:value="2.0000000000000004" t:number-columns-repeated="2"><x:p>2,00</x:p></t:table-cell>'
    postcode = '<t:table-cell o:value="2139"><x:p>02139</x:p></t:table-cell>'
    empty = f'<t:table-row t:number-rows-repeated="500000">{rest}</t:table-row>'
    rows = (
        ods_row(["street", "number", "copies", "postcode"])
        + f'<t:table-row t:number-rows-repeated="2">{street}{two}{postcode}{rest}</t:table-row>{empty}'
        + f'<t:table-row>{street}<t:table-cell o:date-value="2024-03-05"><x:p>5/3</x:p></t:table-cell></t:table-row>'
        + empty
    )
    fields = {"ADDRESS_FIELD": "street;number", "POSTCODE_FIELD": "postcode", "COPIES_FIELD": "copies"}
    plan = read(CLIENTS=ods(tmp_path, {"S": rows}), **fields).plan
    assert facts(plan) == [(2, "Ash Lane, 2", 2), (3, "Ash Lane, 2", 2), (500_004, "Ash Lane, 2024-03-05", 1)]
    assert (plan.clients[0].postcode, faulty_rows(plan)) == ("02139", [500_004])


def test_a_small_file_that_repeats_a_cell_without_end_is_refused(tmp_path):
    cell = '<t:table-cell t:number-columns-repeated="16000"><x:p>a</x:p></t:table-cell>'
    path = ods(tmp_path, {"S": f'<t:table-row t:number-rows-repeated="1000000">{cell}</t:table-row>'})
    with pytest.raises(InputError, match="Delete the columns"):
        read(CLIENTS=path)


@pytest.mark.parametrize(
    "total",
    [
        ",Ash Lane 3 Total,7",
        ",Ash Lane Ergebnis,5",
        ",Total Ash Lane,5",
        ",Sous-total Ash Lane,5",
        ",SUMME:,5",
        "Subtotal,Ash Lane,5",
        "Ann Total,Ash Lane 3,3",
        "Grand Total,,5",
    ],
)
def test_a_total_is_not_delivered(listed, total):
    plan = listed(f"name,address,copies\nBo,Ash Lane 1,2\nAnn,Ash Lane 3,3\n{total}\nCy,Elm Road 1,1\n")
    assert [client.copies for client in plan.clients] == [2, 3, 0, 1]
    assert [(one.source_row, "total" in one.reason) for one in plan.problems] == [(4, True)]


@pytest.mark.parametrize(
    "row",
    [
        "Total,Elm Road 9,4",
        "Gym Total,Ash Lane 1,1",
        ",Elm Road 545 Shopping Total,1",
        "Cy,Elm Road 545 Shopping Total,4",
        ",Rua da Soma,1",
        ",Totalweg 1,1",
    ],
)
def test_a_client_that_only_sounds_like_a_total_is_delivered(listed, row):
    assert listed(f"name,address,copies\nAnn,Ash Lane 3,3\nBo,Ash Lane 1,1\n{row}\n{row}\n").problems == []


def test_the_total_of_a_street_that_is_called_by_a_number(listed):
    plan = listed("street;number\nRua 7;1\nRua 7;3\nRua 7 Total;\nTotal Geral;\n", ADDRESS_FIELD="street;number")
    assert faulty_rows(plan) == [4, 5]


def test_house_numbers_that_became_dates_are_problems_but_streets_may_be_named_after_one(listed):
    dates = ["01. Mrz", "Dec-14", "1-Mar", "01/fev", "03.05.2024", "3/5/2024", "2024/03/05 00:00:00", "12:00 AM"]
    numbers = ["1-3", "12/14", "12 a", "3/5/12", "5 bis", "7"]
    rows = [f"Ash Lane;{number}" for number in (*dates, *numbers)]
    plan = listed("\n".join(["street;number", *rows, "7 Set;2", "25 de Março;3"]), ADDRESS_FIELD="street;number")
    assert faulty_rows(plan) == list(range(2, 2 + len(dates)))
    assert all(date in problem.reason for date, problem in zip(dates, plan.problems))


@pytest.mark.parametrize("twelve", ["12.000000000000002", "11,999999999999998", "12,00", 11.999999999999998])
def test_the_noise_of_a_formula_is_dropped(twelve):
    clients = layer("None", [(None, {"street": "Ash Lane", "number": twelve, "copies": twelve})])
    plan = read(CLIENTS=clients, ADDRESS_FIELD="street;number", COPIES_FIELD="copies").plan
    assert facts(plan) == [(1, "Ash Lane, 12", 12)]


def test_turns_find_their_streets_by_ids_that_were_formatted_as_numbers():
    streets = layer("LineString", [(line((0, 0), (9, 9)), {"id": key}) for key in ("1003", "1.500", "120000")])
    written = ["1,003", "1 003", "1.003E+03", "1.500", "1.2E+05"]
    turns = layer("None", [(None, {"from": key, "to": "1003"}) for key in written])
    found = read(STREETS=streets, STREET_ID_FIELD="id", TURNS=turns).plan.source_turns
    assert [turn.from_key for turn in found] == ["1003", "1003", "1003", "1.500", "1.2E+05"]


def test_repeated_subscribers_are_told_and_kept(listed):
    plan = listed('name,address,copies\nAnn,Ash Lane 3,1\nBo,Ash Lane 3,1\nANN,"Ash Lane, 3",2\nAnn,Ash Lane 4,1\n')
    assert (len(plan.clients), plan.problems) == (4, [])
    assert [notice.message for notice in plan.notices if "repeat" in notice.message and "1 (4)" in notice.message]


def test_a_very_long_cell_harms_only_its_own_row(listed):
    long = "word " * 50_000
    plan = listed(f"name,address,copies,note\nAnn,1 Ash,1,{long}\n{long},2 Ash,1,\nCy,{long},1,\nDi,4 Ash,{long},\n")
    assert faulty_rows(plan) == [4, 5]
    assert max(len(one.name + one.address) for one in plan.clients) < 600
    assert max(len(one.reason) for one in plan.problems) < 200


def test_an_unused_copies_field_has_the_last_word_in_the_log():
    class Log(QgsProcessingFeedback):
        def pushWarning(self, text):
            said.append(("warning", text))

        def reportError(self, text, fatalError=False):
            said.append(("error", text))

    said = []
    layers = {"STREETS": grid_streets(1), "ADDRESS_POINTS": grid_addresses(1), "CLIENTS": grid_clients(1)}
    run(GeocodeClients(), {**layers, "OUTPUT": "memory:"}, Log())
    assert said[-1][0] == "error"
    assert 'ONE COPY, 11 in all, although the field "copies" adds up to 21' in said[-1][1]


def test_only_a_field_that_would_change_the_plan_raises_the_alarm():
    ones = layer("Point", [(point(0, 0), {"copies": 1})])
    assert read(CLIENTS=ones).table("CLIENTS").alarms == []
    assert read(DEPOTS=ones, STOCK_FIELD="copies").table("DEPOTS").alarms == []
    assert "STOCK_FIELD" in read(DEPOTS=ones).table("DEPOTS").alarms[0]


NAMES = ["Müllerstraße", "Rue de l’Œuvre", "Ash Lane"]


def write_shapefile(folder, encoding, declared):
    """`declared` is the content of the .cpg file, the number of a language driver in the .dbf file, or None."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(25832)
    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(folder / "streets.shp"))
    streets = dataset.CreateLayer("streets", crs, ogr.wkbLineString)
    streets.CreateField(ogr.FieldDefn("@" * 10))
    for row in range(len(NAMES)):
        feature = ogr.Feature(streets.GetLayerDefn())
        feature.SetField(0, "@" * 30)
        feature.SetGeometry(ogr.CreateGeometryFromWkt(line((0, row), (50, row))))
        streets.CreateFeature(feature)
    del streets, dataset
    table = bytearray((folder / "streets.dbf").read_bytes())
    for words in ("Straße".encode(encoding).ljust(10, b"\0"), *(name.encode(encoding).ljust(30) for name in NAMES)):
        table = table.replace(b"@" * len(words), words, 1)
    table[29] = declared if isinstance(declared, int) else 0
    (folder / "streets.dbf").write_bytes(table)
    if isinstance(declared, str):
        (folder / "streets.cpg").write_text(declared)
    return str(folder / "streets.shp")


@pytest.mark.parametrize(
    ("encoding", "declared", "is_assumed"),
    [
        ("CP1252", None, True),
        ("CP1252", "UTF-8", True),
        ("CP1252", "1252", False),
        ("UTF-8", None, False),
        ("UTF-8", 0x57, False),
        ("UTF-8", "ISO-8859-1", False),
    ],
)
def test_a_shapefile_keeps_its_accents_whatever_it_says_of_its_encoding(tmp_path, encoding, declared, is_assumed):
    path = write_shapefile(tmp_path, encoding, declared)
    with zipfile.ZipFile(tmp_path / "map.zip", "w") as archive:
        for part in tmp_path.glob("streets.*"):
            archive.write(part, part.name)
    for given in (path, QgsVectorLayer(path), str(tmp_path / "map.zip")):
        inputs = read(STREETS=given, STREET_NAME_FIELD="Straße")
        assert [street.name for street in inputs.plan.source_streets] == NAMES
        assert inputs.table("STREETS").names == ["Straße"]
        assert [notice.kind for notice in inputs.plan.notices] == ["encoding"] * is_assumed

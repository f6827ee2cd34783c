"""Client lists as people save them, given as a path or as a layer that QGIS has already loaded."""

import random

import pytest
from layers import CRS, at, grid_streets, layer, line, point, read
from qgis.core import QgsFeature, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl
from roundsman.algorithms import input_tables
from roundsman.algorithms.inputs import field_names, guess_fields
from roundsman.engine.messages.errors import InputError
from workbooks import ods_parts, ods_row, pack, xlsx_parts, xlsx_row

HEADER = ["Nome", "Endereço", "CEP", "Exemplares"]
ROWS = [["João", "Rua São José, 12", "02139", 2], ["Jürgen", "Hauptstraße 5a", "91207", 1]]
FIELDS = dict(zip(("CLIENT_NAME_FIELD", "ADDRESS_FIELD", "POSTCODE_FIELD", "COPIES_FIELD"), HEADER))
COMMAS = 'Nome,Endereço,CEP,Exemplares\nJoão,"Rua São José, 12",02139,2\nJürgen,Hauptstraße 5a,91207,1\n'
SEMICOLONS = "Nome;Endereço;CEP;Exemplares\r\nJoão;Rua São José, 12;02139;2,0\r\nJürgen;Hauptstraße 5a;91207;1,00\r\n"
# Each file, and the lines that its two clients are on.
SAVED = {
    "plain": (COMMAS.encode(), [2, 3]),
    "bom": (COMMAS.encode("utf-8-sig"), [2, 3]),
    "utf-16 with tabs": (SEMICOLONS.replace(";", "\t").encode("utf-16"), [2, 3]),
    "utf-16 unmarked": (COMMAS.encode("utf-16-be"), [2, 3]),
    "windows-1252": (SEMICOLONS.encode("cp1252"), [2, 3]),
    "two encodings": (COMMAS.encode().replace("João".encode(), "João".encode("cp1252")), [2, 3]),
    "old mac": (COMMAS.replace("\n", "\r").encode(), [2, 3]),
    "declared separator": (("sep=;\n" + SEMICOLONS).encode(), [3, 4]),
    "title": (("Assinantes, março\n\n" + SEMICOLONS).encode(), [4, 5]),
    "padded title": (("Lista;;;\n;;;\n" + SEMICOLONS + ";;;\n").encode(), [4, 5]),
    "empty rows": (COMMAS.replace("\nJü", "\n\n , ,,\nJü").encode(), [2, 5]),
    "spaces": (COMMAS.replace("Nome,", " NOME , ").replace("o,", "o\xa0, ").replace(" 5a", "  5a ").encode(), [2, 3]),
    "line break in a cell": (COMMAS.replace("José, ", "José,\n").encode(), [2, 4]),
    "decomposed accents": (COMMAS.replace("ç", "c\u0327").replace("ã", "a\u0303").encode(), [2, 3]),
}


def as_path(path):
    return str(path)


def as_ogr_layer(path):
    loaded = QgsVectorLayer(str(path), path.name, "ogr")
    return loaded if loaded.isValid() else str(path)


def as_text_layer(path, options="geomType=none"):
    return QgsVectorLayer(f"{QUrl.fromLocalFile(str(path)).toString()}?type=csv&{options}", path.name, "delimitedtext")


@pytest.fixture
def save(tmp_path):
    def save(content, name="clients.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return save


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().removeAllMapLayers()


def facts(plan):
    return [[client.name, client.address, client.postcode, client.copies] for client in plan.clients]


def write_xlsx(path, sheets):
    return pack(path, xlsx_parts({title: "".join(map(xlsx_row, rows)) for title, rows in sheets.items()}))


def write_ods(path, sheets):
    return pack(path, ods_parts({title: "".join(map(ods_row, rows)) for title, rows in sheets.items()}))


WORKBOOKS = pytest.mark.parametrize(("write", "name"), [(write_xlsx, "clients.xlsx"), (write_ods, "clients.ods")])


@pytest.mark.parametrize("given", [as_path, as_ogr_layer, as_text_layer])
@pytest.mark.parametrize("form", SAVED)
def test_a_text_file_reads_the_same_however_it_was_saved(save, form, given):
    content, rows = SAVED[form]
    plan = read(CLIENTS=given(save(content)), **FIELDS).plan
    assert facts(plan) == ROWS
    assert [(client.client_id, client.source_row) for client in plan.clients] == list(enumerate(rows, 1))
    assert plan.problems == []


@WORKBOOKS
@pytest.mark.parametrize("given", [as_path, as_ogr_layer])
def test_a_workbook_with_a_title_and_numbers_as_text(tmp_path, write, name, given):
    rows = [["Assinantes"], [], HEADER, ROWS[0], [], [*ROWS[1][:2], 91207, " 1"]]
    plan = read(CLIENTS=given(write(tmp_path / name, {"List": rows})), **FIELDS).plan
    assert facts(plan) == ROWS
    assert [client.source_row for client in plan.clients] == [4, 6]


@WORKBOOKS
def test_the_sheet_with_the_fields_is_read_unless_another_is_named(tmp_path, write, name):
    path = write(tmp_path / name, {"Notes": [["Read me", "first"]], "May": [HEADER, *ROWS], "June": [HEADER, ROWS[1]]})
    plan = read(CLIENTS=str(path), **FIELDS).plan
    assert facts(plan) == ROWS
    assert 'Only the sheet "May"' in plan.notices[0].message
    assert facts(read(CLIENTS=f"{path}|layername=June", **FIELDS).plan) == ROWS[1:]


def test_an_assumed_encoding_is_told_and_a_layer_may_name_another(save):
    path = save("address,copies\nŁąkowa 5,1\n".encode("cp1250"))
    assert "£¹kowa" in read(CLIENTS=str(path), ADDRESS_FIELD="address").plan.notices[0].message
    plan = read(CLIENTS=as_text_layer(path, "geomType=none&encoding=windows-1250"), ADDRESS_FIELD="address").plan
    assert plan.clients[0].address == "Łąkowa 5"


def test_fields_may_be_chosen_by_the_names_that_qgis_shows_for_a_misread_file(save):
    loaded = as_ogr_layer(save(("Lista;;;\n" + SEMICOLONS).encode("cp1252")))
    assert facts(read(CLIENTS=loaded, **dict(zip(FIELDS, loaded.fields().names()))).plan) == ROWS
    loaded = as_ogr_layer(save(SEMICOLONS.encode("cp1252"), "other.csv"))
    assert "Endereço" not in loaded.fields().names()
    assert facts(read(CLIENTS=loaded, **dict(zip(FIELDS, loaded.fields().names()))).plan) == ROWS


@pytest.mark.parametrize("chosen", [{}, {"ADDRESS_FIELD": "address"}])
def test_a_list_of_one_column_keeps_its_commas(save, chosen):
    plan = read(CLIENTS=str(save('address\nRua A, 12\n"Rua B, 3"\nRua C, 7\n')), **chosen).plan
    assert [client.address for client in plan.clients] == ["Rua A, 12", "Rua B, 3", "Rua C, 7"]


def test_a_list_with_no_header_keeps_its_first_client(save):
    plan = read(CLIENTS=str(save("1 Ash Avenue,2\n3 Ash Avenue,1\n")), ADDRESS_FIELD="field_1").plan
    assert [client.address for client in plan.clients] == ["1 Ash Avenue", "3 Ash Avenue"]


@pytest.mark.parametrize("note", ["dog", ""])
def test_a_row_shifted_by_an_unquoted_comma_is_a_problem(save, note):
    path = save(f"address,copies,note\nRua B 3,1,\nRua A, 12,2,{note}\nRua C 7,1,\n")
    plan = read(CLIENTS=str(path), ADDRESS_FIELD="address", COPIES_FIELD="copies").plan
    assert [(problem.source_row, problem.kind) for problem in plan.problems] == [(3, "row")]


@pytest.mark.parametrize(
    ("content", "name", "message"),
    [
        ('address,copies\n1 Ash,1\n"2 Ash,1\n3 Ash,1\n', "a.csv", "row 3: a quotation mark"),
        ('address,copies\n"1 Ash,1\n"2 Ash",1\n', "a.csv", "row 2: a quotation mark"),
        ("", "a.csv", "is empty"),
        ("address,copies\n,\n", "a.csv", "has no clients"),
        (b"PK\x03\x04\x14\x00\x06\x00binary", "a.csv", "not a text file"),
        ("address,copies\n1 Ash,1\n", "a.xlsx", "cannot be read"),
        ("street,copies\n1 Ash,1\n", "a.csv", '"a.csv" has no field "address".* street, copies'),
    ],
)
def test_a_file_that_cannot_be_trusted_is_refused_with_the_cause(save, content, name, message):
    with pytest.raises(InputError, match=message):
        read(CLIENTS=str(save(content, name)), ADDRESS_FIELD="address")


def test_a_list_past_the_limit_is_refused(save, monkeypatch):
    monkeypatch.setitem(input_tables.MOST_ROWS, "CLIENTS", 3)
    assert len(read(CLIENTS=str(save("address\n" + "1 Ash\n" * 3))).plan.clients) == 3
    for clients in (str(save("address\n" + "1 Ash\n" * 4)), layer("Point", [point(0, 0)] * 4)):
        with pytest.raises(InputError, match="more than 3 rows"):
            read(CLIENTS=clients)


def test_copies_are_read_or_reported_by_row(save):
    good = {"3": 3, " 4 ": 4, "2.0": 2, "007": 7, "1 200": 1200, "1.200,00": 1200, "": 1}
    bad = ["0", "-2", "1,5", "two", "1.200", "nan", "1e999", "100001"]
    path = save("address;copies\n" + "".join(f"1 Ash;{value}\n" for value in [*good, *bad]))
    plan = read(CLIENTS=str(path), ADDRESS_FIELD="address", COPIES_FIELD="copies").plan
    assert [client.copies for client in plan.clients] == [*good.values(), *[0] * len(bad)]
    assert [(one.kind, one.source_row) for one in plan.problems] == [("copies", row) for row in range(9, 17)]
    assert all(f'"{value}"' in problem.reason for value, problem in zip(bad, plan.problems))
    assert [(notice.kind, notice.source_row) for notice in plan.notices] == [("copies", 8)]


@pytest.mark.parametrize(
    ("columns", "address"),
    [
        ({"street": "Rua 7", "number": 12}, "Rua 7, 12"),
        ({"number": "12", "street": "Main", "kind": "St"}, "12 Main St"),
        ({"kind": "Av.", "street": "Brasil", "number": 3.0, "flat": "apto 2"}, "Av. Brasil, 3, apto 2"),
        ({"street": "Hauptstraße", "number": "5", "suffix": "a"}, "Hauptstraße, 5a"),
        ({"address": "12 Main St", "town": "Cambridge"}, "12 Main St, Cambridge"),
        ({"street": "Rua 7", "number": "12.0"}, "Rua 7, 12"),
        ({"street": "Rua 7", "number": None}, "Rua 7"),
    ],
)
def test_several_address_columns_make_one_line(columns, address):
    for names in (list(columns), ";".join(columns)):
        assert read(CLIENTS=layer("None", [(None, columns)]), ADDRESS_FIELD=names).plan.clients[0].address == address


def test_coordinate_columns_with_decimal_commas_and_faults(save):
    rows = ["11,21;49,45;", "11°12'36\"E;49°27'N;", ";;1 Ash", "11,2;;", "east;49;", "0;0;", "11;99;", ";;"]
    path = save("n;lon;lat;address\n" + "".join(f"x;{row}\n" for row in rows))
    plan = read(STREETS=grid_streets(), CLIENTS=str(path), X_FIELD="lon", Y_FIELD="lat", ADDRESS_FIELD="address").plan
    first, second, third = plan.clients[:3]
    assert (first.x, first.y, first.method) == (
        pytest.approx(660_187, abs=300),
        pytest.approx(5_479_830, abs=300),
        "given",
    )
    assert (second.x, second.y) == pytest.approx((first.x, first.y))
    assert (third.x, third.method) == (None, "")
    assert [(one.source_row, one.kind) for one in plan.problems] == [
        *((row, "coordinates") for row in range(5, 9)),
        (9, "row"),
    ]


def test_unnamed_coordinate_columns_serve_only_when_addresses_cannot(save):
    path = str(save("address,x,y\n1 Ash Avenue,{},{}\n".format(*at(5, 8))))
    ranges = {"LEFT_FROM_FIELD": "l_from", "LEFT_TO_FIELD": "l_to"}
    assert read(STREETS=grid_streets(), CLIENTS=path).plan.clients[0].x == at(5, 8)[0]
    assert read(STREETS=grid_streets(), CLIENTS=path, ADDRESS_FIELD="address").plan.clients[0].x == at(5, 8)[0]
    assert read(STREETS=grid_streets(), CLIENTS=path, ADDRESS_FIELD="address", **ranges).plan.clients[0].x is None


def test_the_crs_of_columns_may_be_chosen_and_swapped_ones_are_named(save):
    path = str(save("x,y\n1247900,6351600\n"))
    client = read(STREETS=grid_streets(), CLIENTS=path, COORDINATE_CRS="EPSG:3857").plan.clients[0]
    assert (client.x, client.y) == pytest.approx(at(0, 0), abs=1000)
    with pytest.raises(InputError, match="wrong way round"):
        read(STREETS=grid_streets(), CLIENTS=str(save("lon,lat\n49.45,11.21\n")))


def test_a_text_layer_of_points_keeps_the_rows_that_qgis_drops(save):
    loaded = as_text_layer(save("e,n\n{},{}\nsomewhere,5\n".format(*at(5, 8))), f"xField=e&yField=n&crs={CRS}")
    assert loaded.featureCount() == 1
    plan = read(CLIENTS=loaded).plan
    assert (plan.clients[0].x, plan.clients[0].y) == at(5, 8)
    assert [(problem.source_row, problem.kind) for problem in plan.problems] == [(3, "coordinates")]


def test_points_that_a_side_file_defines_are_read(save):
    save("CoordX,CoordY", "clients.csvt")
    loaded = as_ogr_layer(save("a,b\n{},{}\n".format(*at(5, 8))))
    loaded.setCrs(grid_streets().crs())
    assert read(CLIENTS=loaded).plan.clients[0].x == at(5, 8)[0]


def test_any_damage_to_a_file_gives_clients_or_a_plain_refusal(save):
    rng, refused = random.Random(1), 0
    for _ in range(300):
        content = bytearray(rng.choice(list(SAVED.values()))[0])
        for _ in range(rng.randint(1, 6)):
            place = rng.randrange(len(content))
            content[place : place + rng.randrange(3)] = [rng.choice(b'",;\t\r\n\0 \x81\xa0\xff1')]
        try:
            plan = read(CLIENTS=str(save(bytes(content))), **FIELDS).plan
        except InputError:
            refused += 1
            continue
        faulty = {problem.client_id for problem in plan.problems}
        assert all(client.client_id in faulty or (client.address and client.copies > 0) for client in plan.clients)
    assert 0 < refused < 300


def test_a_wkt_column_gives_points(save):
    plan = read(STREETS=grid_streets(), CLIENTS=str(save(f"WKT,name\n{point(5, 8)},Ann\n"))).plan
    assert (plan.clients[0].x, plan.clients[0].y) == at(5, 8)


@pytest.mark.parametrize("kind", ["ogr", "text", "xlsx"])
def test_a_selection_or_a_filter_picks_the_same_rows_from_the_file(save, tmp_path, project, kind):
    path = save('address,code\n\n"1\nAsh",a\n,\n2 Ash,b\n3 Ash,c\n')
    if kind == "xlsx":
        rows = [["address", "code", "n"], ["1 Ash", "a", 1], [], [], [], ["2 Ash", "b", 2], ["3 Ash", "c", 3]]
        path = write_xlsx(tmp_path / "a.xlsx", {"S": rows})
    loaded = project.addMapLayer(as_text_layer(path) if kind == "text" else as_ogr_layer(path))
    selected = QgsProcessingFeatureSourceDefinition(loaded.id(), True)
    with pytest.raises(InputError, match="is selected"):
        read(CLIENTS=selected)
    loaded.selectByExpression("code = 'b'")
    assert [(one.address, one.source_row) for one in read(CLIENTS=selected).plan.clients] == [("2 Ash", 6)]
    assert loaded.setSubsetString("code = 'c'")
    assert [(one.address, one.source_row) for one in read(CLIENTS=loaded).plan.clients] == [("3 Ash", 7)]


def test_a_selection_in_a_list_with_no_header(save, project):
    loaded = project.addMapLayer(as_ogr_layer(save("1 Ash,1\n2 Ash,2\n3 Ash,3\n")))
    loaded.selectByExpression("field_2 = '2'")
    plan = read(CLIENTS=QgsProcessingFeatureSourceDefinition(loaded.id(), True), ADDRESS_FIELD="field_1").plan
    assert [client.address for client in plan.clients] == ["2 Ash"]


def test_unsaved_edits_of_a_list_are_read(save):
    loaded = as_ogr_layer(save("address,copies\n1 Ash,1\n"))
    loaded.startEditing()
    feature = QgsFeature(loaded.fields())
    feature.setAttributes(["2 Ash", "1"])
    loaded.addFeature(feature)
    assert {client.address for client in read(CLIENTS=loaded).plan.clients} == {"1 Ash", "2 Ash"}


def test_point_layers_of_every_shape():
    x, y = at(5, 8)
    rows = [f"MULTIPOINT Z (({x} {y} 3))", f"MULTIPOINT (({x} {y}), ({x} {y + 9}))", (None, {"address": "1 Ash"}), None]
    plan = read(CLIENTS=layer("MultiPointZ", rows), ADDRESS_FIELD="address").plan
    assert [(client.x, client.y, client.method) for client in plan.clients] == [
        (x, y, "given"),
        *[(None, None, "")] * 2,
    ]
    assert [(problem.client_id, problem.kind) for problem in plan.problems] == [(2, "coordinates")]
    assert read(CLIENTS=layer("LineString", [line((0, 0), (5, 5))])).plan.problems[0].kind == "coordinates"


def test_fields_are_guessed_for_the_dock(save):
    misread = as_ogr_layer(save(("Lista;;;\n" + SEMICOLONS).encode("cp1252")))
    assert field_names(misread) == HEADER
    assert guess_fields(misread, "CLIENTS") == {**FIELDS, "ADDRESS_FIELD": ["Endereço"]}
    german = layer("None", [(None, {"Nr.": 1, "Straße": "A", "Hausnummer": "1", "Anzahl": 1})])
    assert guess_fields(german, "CLIENTS") == {"ADDRESS_FIELD": ["Straße", "Hausnummer"], "COPIES_FIELD": "Anzahl"}
    streets = guess_fields(grid_streets(), "STREETS")
    assert (streets["STREET_NAME_FIELD"], streets["RIGHT_TO_FIELD"], len(streets)) == ("name", "r_to", 5)
    assert guess_fields(layer("Point", [(None, {"Estoque": 1})]), "DEPOTS") == {"STOCK_FIELD": "Estoque"}

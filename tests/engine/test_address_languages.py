"""Addresses as each country writes them, and the packs that make that possible."""

import math
import re
import shutil
from functools import cache
from pathlib import Path

import pytest
import shapely
from roundsman.engine.geocoding import language, locate, vocabulary
from roundsman.engine.geocoding.detection import choose_vocabulary
from roundsman.engine.messages.errors import InputError
from roundsman.engine.messages.plan import Plan
from roundsman.engine.messages.records import AddressPoint, Client, SourceStreet

ROOT = Path(__file__).resolve().parents[2]


def read_towns():
    doors, forms = {}, []
    for line in Path(__file__).with_name("address_forms.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            town = line.strip("[]")
        elif line.startswith(" "):
            forms.append((town, *line.strip().split(" = "), street))  # noqa: F821
        elif line and not line.startswith("#"):
            street, listed = line.split(":")
            own = [door.strip() for door in listed.replace("only", "").split(";") if door.strip()]
            every = own if "only" in listed else [*map(str, range(1, 31)), *own]
            doors.setdefault(town, {})[street] = sorted(every, key=lambda door: int(re.match(r"\d*", door)[0] or 999))
    return doors, forms


DOORS, FORMS = read_towns()


def reference(streets):
    """Return a plan whose doors stand 20 m apart, and the spot of each."""
    plan, spots = Plan(), {}
    for row, (street, doors) in enumerate(streets.items()):
        line = shapely.LineString([(0, 400 * row), (20 * len(doors) + 20, 400 * row)])
        plan.source_streets.append(SourceStreet(row, line.wkb, street))
        for at, door in enumerate(doors):
            spots[street, door] = 20 * at + 10, 400 * row + (12 if at % 2 else -12)
            plan.address_points.append(AddressPoint(*spots[street, door], street=street, number=door))
    return plan, spots


@cache
def placed(town, whole):
    plan, spots = reference(DOORS[town])
    if whole:
        for point in plan.address_points:
            is_first = town in ("England", "Canada and Australia", "United States", "France")
            pattern = "{1} {0}" if point.number[-1].isdigit() or point.number[0].isdigit() else "{1}, {0}"
            point.address = (pattern if is_first else "{0}, {1}").format(point.street, point.number)
            point.street = point.number = ""
    found = {}
    for _, text, _, _ in (form for form in FORMS if form[0] == town):
        plan.clients = [Client(1, 1, address=text)]  # alone, so that no other row helps
        found[text] = locate(plan)[0][0]
    return found, spots


@pytest.mark.parametrize("whole", [False, True], ids=["two fields", "one field"])
@pytest.mark.parametrize(("town", "text", "door", "street"), FORMS, ids=[form[1] for form in FORMS])
def test_each_form_finds_its_door(town, text, door, street, whole):
    found, spots = placed(town, whole)
    client = found[text]
    if door == "?":
        assert client.x is None or client.doubt
    else:
        assert client.x is not None
        assert math.dist((client.x, client.y), spots[street, door.rstrip("?")]) < 1
        assert bool(client.doubt) == door.endswith("?"), client.doubt


@pytest.mark.parametrize(
    ("town", "codes"),
    [
        ("England", {"en"}),
        ("Canada and Australia", {"en", "fr"}),
        ("France", {"fr"}),
        ("Spain and Mexico", {"es"}),
        ("Italy", {"it"}),
        ("Poland", {"pl"}),
        ("Russia", {"ru"}),
        ("Brussels", {"fr", "nl"}),
    ],
)
def test_the_names_choose_the_packs(town, codes):
    assert {pack.code for pack in choose_vocabulary(DOORS[town]).languages} == codes


def find(text, streets, languages=""):
    plan, _ = reference({street: ["1", "3", "5"] for street in streets})
    plan.clients = [Client(1, 1, address=text)]
    return locate(plan, languages=languages)[0][0]


def test_a_particle_of_one_language_is_a_number_of_another():
    assert find("Calle Dos de Mayo 3", ["Calle Mayo"]).x is None
    assert find("Calle Dos de Mayo 3", ["Calle Mayo", "Rua dos Ipês"]).x is None
    assert find("Rua Ipês 3", ["Calle Mayo", "Rua dos Ipês"]).street == "Rua dos Ipês"


def test_a_name_with_no_kind_is_of_the_kind_that_its_language_leaves_out():
    assert [bool(find(f"{kind} Lipowa 3", ["Lipowa"]).doubt) for kind in ("ul.", "al.")] == [False, True]


def test_the_planner_overrules_the_choice():
    streets = ["Hauptstraße", "Polna"]
    assert find("ul. Polna 3", streets, "de").confidence < 0.8
    assert find("ul. Polna 3", streets, "DE; pl").confidence >= 0.8
    with pytest.raises(InputError, match=r'no language "xx".*pl \(Polski\)'):
        find("Polna 3", streets, "pl, xx")


@pytest.fixture
def packs(tmp_path, monkeypatch):
    monkeypatch.setattr(language, "PACKS", shutil.copytree(language.PACKS, tmp_path / "packs"))
    caches = language.available, vocabulary.vocabulary_of
    for each in caches:
        each.cache_clear()
    yield language.PACKS
    for each in caches:
        each.cache_clear()


def test_the_manuals_example_adds_a_language_with_one_file(packs):
    page = (ROOT / "docs" / "languages.md").read_text(encoding="utf-8")
    (packs / "hu.ini").write_text(re.search(r"```ini\n(.*?)```", page, re.DOTALL)[1], encoding="utf-8")
    client = find("Szt. István krt. 3, 2. em.", ["Szent István körút", "Szent István utca"])
    assert (client.street, client.number, client.doubt) == ("Szent István körút", "3", "")


def test_a_misspelt_key_is_named(packs):
    (packs / "xx.ini").write_text("[streets]\nkinds_befor = utca\n")
    with pytest.raises(ValueError, match=r"xx\.ini.*kinds_befor"):
        language.available()


def test_the_manual_explains_every_key():
    page = (ROOT / "docs" / "languages.md").read_text(encoding="utf-8")
    keys = {
        key for path in language.PACKS.glob("*.ini") for key in re.findall(r"^(\w+) =", path.read_text("utf-8"), re.M)
    }
    assert [key for key in sorted(keys) if f"`{key}`" not in page] == []


@pytest.mark.parametrize(
    "text",
    ["若葉二丁目3-4", "若葉2丁目1番4号", "2-3-4 Wakaba", "青松西路14巷9號", "No. 9, Lane 14, Pine Road", "솔밭로7길 3"],
)
def test_a_system_that_is_not_read_is_refused_by_name(text):
    plan, _ = reference(
        {name: [str(n) for n in range(1, 20)] for name in ("若葉", "Wakaba", "青松西路", "Pine Road", "솔밭로")}
    )
    plan.clients = [Client(1, 1, address=text)]
    _, (problem,) = locate(plan)
    assert problem.kind == "unread_system"
    assert "does not read" in problem.reason


def test_such_an_address_is_placed_with_a_doubt_if_the_reference_has_it_word_for_word():
    plan, spots = reference({"青松西路": ["12號"], "青松西路12巷": ["9號"]})
    plan.clients = [Client(1, 1, address="青松西路12巷9號")]
    (client,), _ = locate(plan)
    assert (client.x, client.y) == spots["青松西路12巷", "9號"]
    assert "does not read" in client.doubt

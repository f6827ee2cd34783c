"""Seeded properties of the address parser and the geocoder."""

import json
import math
import random
import unicodedata

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from roundsman.engine.geocoding import CONFIDENT, locate
from roundsman.engine.geocoding.language import available
from roundsman.engine.geocoding.names import names_of
from roundsman.engine.geocoding.parser import all_readings, cut_readings, readings
from roundsman.engine.geocoding.vocabulary import vocabulary_of
from roundsman.engine.messages.plan import Plan
from roundsman.engine.messages.records import AddressPoint, Client, SourceStreet, Zone

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)

# Each style: how the street layer writes a name, how people write it, and how they write an address.
STYLES = [
    ("R {}", ["Rua {}", "R. {}", "rua de {}"], ["{s}, {n}", "{s} {n}", "{s}, nº {n}, apto 12", "{s}, {n} - Centro"]),
    ("{}straße", ["{}str.", "{}strasse", "{}-Straße"], ["{s} {n}", "{s}, {n}, 91207, Lauf", "{s} {n}, 2. OG"]),
    ("{} Ave", ["{} Avenue", "{} Av."], ["{n} {s}", "{n}, {s}", "{n} {s} Apt 3", "Flat 3, {n} {s}, Leeds"]),
    ("{}katu", ["{}katu"], ["{s} {n}", "{s} {n} as. 7", "{s} {n}, 00100 Helsinki"]),
]
SYLLABLES = ["ba", "cé", "dor", "fü", "gan", "lí", "mo", "nã", "pir", "sul", "ta", "vö"]
SCRAPS = "0 1 2 7 12 120 91207 74000-000 1/2 , , - / . # ; ( ½ º a e n s sn t rua main st av str azul sete"
PIECES = SCRAPS.split()
EVERY = vocabulary_of(tuple(available()))
PORTUGUESE = vocabulary_of(("pt",))
PIECES += sorted(EVERY.unit_words)[::12] + sorted(EVERY.any.titles)[::30] + sorted(EVERY.any.cardinals)[::30]
vocabularies = st.sampled_from([EVERY, *(vocabulary_of((code,)) for code in available())])
soup = st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from(["", " ", " "])), max_size=9)
any_text = st.one_of(st.text(max_size=40), soup.map(lambda pairs: "".join(a + b for a, b in pairs)))


def streets(names):
    ends = {"left_from": "1", "left_to": "999", "right_from": "2", "right_to": "1000"}
    return [
        SourceStreet(at, shapely.LineString([(0, 300 * at), (400, 300 * at)]).wkb, name, **ends)
        for at, name in enumerate(names)
    ]


def clients(texts):
    return [Client(at, at, address=text) for at, text in enumerate(texts)]


def retyped(text, draw):
    unaccented = "".join(letter for letter in unicodedata.normalize("NFD", text) if not unicodedata.combining(letter))
    spaced = " " + text.replace(" ", draw.choice(["  ", "\u00a0"])) + " "
    return draw.choice([text, text.upper(), text.lower(), unaccented, unicodedata.normalize("NFD", text), spaced])


@pytest.mark.parametrize("seed", range(8))
def test_every_way_to_write_an_address_gives_one_spot(seed):
    draw = random.Random(seed)
    listed, spellings, layouts = STYLES[seed % len(STYLES)]
    stems = sorted({"".join(draw.choices(SYLLABLES, k=3)).title() for _ in range(30)})
    wanted = [
        (stem, f"{draw.randint(1, 999)}{draw.choice(['', '', 'A', 'C'])}") for stem in stems for _ in range(2)
    ] * 5
    texts = [retyped(draw.choice(layouts).format(s=draw.choice(spellings).format(s), n=n), draw) for s, n in wanted]
    found, problems = locate(Plan(source_streets=streets(map(listed.format, stems)), clients=clients(texts)))
    assert problems == []
    assert [(c.street, c.number, c.doubt) for c in found] == [(listed.format(stem), n, "") for stem, n in wanted]
    assert len({(c.street, c.number, c.x, c.y) for c in found}) == len(set(wanted))


@pytest.mark.parametrize(
    "pattern", ["Rua {n}", "Rua {c}-{n}", "Rua Perobas {n}", "Rua Perobas {c}", "{n}th Avenue", "Avenue {c}"]
)
def test_a_missing_number_or_letter_never_becomes_another(pattern):
    names = sorted({pattern.format(n=n, c=c) for n in range(4, 130) for c in "BCFGHJ"})
    random.Random(1).shuffle(names)
    present, absent = names[::2], names[1::2]
    layout = "{}, 25" if pattern.startswith("Rua") else "25 {}"
    found, _ = locate(Plan(source_streets=streets(present), clients=clients(map(layout.format, present + absent))))
    assert [client.street for client in found] == present + [""] * len(absent)


def key_of(name):
    return names_of(name, PORTUGUESE)[0].key


def in_portuguese(value):
    words = {number: word for word, number in reversed(PORTUGUESE.any.cardinals.items())}
    terms = [value // 100 * 100, *([value % 100] if value % 100 < 20 else [value % 100 // 10 * 10, value % 10])]
    return " e ".join("cento" if term == 100 and value > 100 else words[term] for term in terms if term)


def test_numbers_in_words_are_their_digits():
    assert in_portuguese(383) == "trezentos e oitenta e tres"
    for value in range(1, 1000):
        assert key_of(f"Rua {in_portuguese(value)}") == key_of(f"R. {value:03}")
    assert len({key_of(f"Rua {value}") for value in range(1, 1000)}) == 999


@seeded
@given(any_text, vocabularies)
def test_a_reading_invents_no_word_and_no_number(text, known):
    written = {word.text for word in known.split(text)}
    for reading in readings(text, known) + cut_readings(text, known):
        assert {word.text for word in reading.words + reading.rest} <= written
        assert bool(reading.number.text) == (reading.number.value > 0)


@seeded
@given(st.lists(any_text, min_size=1, max_size=4), any_text, any_text)
def test_any_text_is_placed_or_reported(texts, other, more):
    plan = Plan(
        source_streets=streets(["Main St", "Rua Azul", "Rua 7", "Rua T 12", other]),
        address_points=[AddressPoint(5, 5, more), AddressPoint(9, 5, "", other, more, more, other)],
        zones=[Zone(1, more, shapely.box(0, 0, 500, 500).wkb)],
        clients=[Client(at, at, address=text, locality=more, postcode=other) for at, text in enumerate(texts)],
    )
    found, problems = locate(plan)
    assert [client.client_id for client in found if client.x is None] == [problem.client_id for problem in problems]
    for client in found:
        assert json.loads(client.candidates or "[0]")
        if client.x is not None:
            assert math.isfinite(client.x + client.y)
            assert bool(client.doubt) == (client.confidence < CONFIDENT)


@pytest.mark.parametrize(
    "text", ["9" * 10**6, "1," * 150, "a " * 150, "-" * 299 + "a", "{x} %s \x00 '; DROP <b>", "ﷺ" * 300]
)
def test_hostile_text_gets_a_short_reason(text):
    _, (problem,) = locate(Plan(source_streets=streets(["Main St"]), clients=clients([text])))
    assert len(problem.reason) < 250
    assert problem.reason.isprintable()


@pytest.mark.parametrize("seed", range(6))
def test_held_out_houses_on_a_winding_street_are_found(seed):
    draw = random.Random(seed)
    vertices, angle = [(0.0, 0.0)], draw.uniform(0, 6)
    for _ in range(12):
        angle += draw.uniform(-0.4, 0.4)
        vertices.append((vertices[-1][0] + 60 * math.cos(angle), vertices[-1][1] + 60 * math.sin(angle)))
    pieces = [shapely.LineString(pair[:: draw.choice([1, -1])]) for pair in zip(vertices, vertices[1:])]
    draw.shuffle(pieces)
    sides = [shapely.LineString(vertices).offset_curve(offset) for offset in (-12, 12)]
    truth = {n: sides[n % 2].interpolate(n / 81, normalized=True).coords[0] for n in range(1, 81)}
    known = {1, 2, 79, 80, *draw.sample(range(3, 79), 25)}
    plan = Plan(
        source_streets=[SourceStreet(at, piece.wkb, "Amselweg") for at, piece in enumerate(pieces)],
        address_points=[AddressPoint(*truth[n], f"Amselweg {n}") for n in sorted(known)],
        clients=clients(f"Amselweg {n}" for n in truth),
    )
    found, _ = locate(plan)
    assert max(math.dist((client.x, client.y), truth[int(client.number)]) for client in found) < 8
    draw.shuffle(plan.address_points)
    plan.clients.reverse()
    assert locate(plan)[0] == found[::-1]


@seeded
@given(any_text, st.integers(1, 9999), st.sampled_from(["{s}, {n}", "{s} {n}", "{n} {s}", "{n}, {s}"]), vocabularies)
def test_the_short_cut_for_plain_addresses_changes_no_reading(street, number, layout, known):
    text = layout.format(s=street, n=number)
    assert readings(text, known) == all_readings(text, known)

"""Mangled addresses, in the list and in the reference. For a long run, raise ROUNDSMAN_FUZZ_ROUNDS."""

import json
import math
import os
import random
import re

import pytest
from roundsman.engine.geocoding import CONFIDENT, locate
from roundsman.engine.geocoding.language import available
from roundsman.engine.geocoding.parser import all_readings, readings
from roundsman.engine.geocoding.vocabulary import vocabulary_of
from roundsman.engine.messages.records import MANUAL, AddressPoint, Client
from test_address_languages import DOORS, FORMS, reference

ROUNDS = int(os.environ.get("ROUNDSMAN_FUZZ_ROUNDS", "10"))
EVERY = vocabulary_of(tuple(available()))
WORDS = sorted({*EVERY.unit_words, *EVERY.kinds, *EVERY.marks, *EVERY.any.cardinals, *EVERY.any.particles})
SCRAPS = [*"0123456789,,,  --//..#();+&'ºé½²٣ß巷号\t\n\x00\u200b\ud800", "00", "1/2", "9" * 7, "9876", " - ", "{x}"]


def mangled(text, draw):
    pieces = re.findall(r"\w+|\W", text)
    for _ in range(draw.choice([0, 1, 1, 2, 3, 8])):
        at = draw.randrange(len(pieces) + 1)
        new = [[], [draw.choice(SCRAPS)], [" ", draw.choice(WORDS), " "], draw.sample(pieces, min(len(pieces), 2))]
        pieces[at : at + draw.choice([0, 0, 1, 2])] = draw.choice(new)
    return "".join(pieces)


def mangled_plan(town, draw):
    plan, _ = reference(DOORS[town])
    texts = [form[1] for form in FORMS if form[0] == town or draw.random() < 0.05]
    for point in draw.choices(plan.address_points, k=12):
        x, y = point.x + draw.choice([0, 40, 3000]), point.y
        plan.address_points.append(AddressPoint(x, y, mangled(draw.choice(texts), draw)))
        plan.address_points.append(AddressPoint(x, y, "", mangled(point.street, draw), mangled(point.number, draw)))
    for line in draw.choices(plan.source_streets, k=2):
        line.other_names = mangled(line.name, draw)
        line.left_from, line.left_to = (mangled(draw.choice(plan.address_points).number, draw) for _ in range(2))
    for at in range(60):
        client = Client(at, at, address=mangled(draw.choice(texts), draw))
        if draw.random() < 0.2:
            client.locality, client.postcode = mangled("Oak by", draw), mangled("12345", draw)
        if draw.random() < 0.15:
            point = draw.choice(plan.address_points)
            client.x, client.y, client.confidence = point.x, point.y, 1.0
            client.method = draw.choice([MANUAL, "given"])
        plan.clients.append(client)
    return plan


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_every_mangled_address_is_placed_or_reported(seed):
    draw = random.Random(seed)
    plan = mangled_plan(list(DOORS)[2 * seed % len(DOORS)], draw)
    languages = draw.choice(["", "", ",".join(available())])
    found, problems = locate(plan, languages=languages)
    assert [client.client_id for client in found if client.x is None] == [problem.client_id for problem in problems]
    for client in found:
        assert json.loads(client.candidates or "[0]")
        if client.x is not None:
            assert math.isfinite(client.x + client.y)
            assert bool(client.doubt) == (client.confidence < CONFIDENT), client
        assert readings(client.address.strip(), EVERY) == all_readings(client.address.strip(), EVERY)

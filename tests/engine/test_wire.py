"""The lines between QGIS and the engine, under seeded fuzzing. ROUNDSMAN_FUZZ makes it so many times as long."""

import dataclasses
import io
import os
import random

from roundsman.engine.messages import wire
from roundsman.engine.messages.errors import EngineError
from roundsman.engine.messages.plan import TABLES, Plan

LENGTH = int(os.environ.get("ROUNDSMAN_FUZZ", "1"))
VALUES = {
    "bytes": [b"", b"\0\n\xff"],
    "str": ["", '"}\n{"rows":[]}\r', "\\", "São 😀", "\udc80", "\0", "\u2028"],
    "float": [0.0, -0.1, 1e-320, 1e308, float("inf")],
    "int": [0, -1, 2**63 - 1],
    "bool": [True, False],
}


def any_record(rng, kind):
    def value(field):
        return rng.choice([one for name in field.type.split(" | ") for one in VALUES.get(name, [None])])

    return kind(*map(value, dataclasses.fields(kind)))


def any_plan(rng):
    return Plan(**{table: [any_record(rng, TABLES[table]) for _ in range(2)] for table in rng.sample(list(TABLES), 3)})


def sent(plan):
    return b"".join([*wire.edit_lines(plan.as_edits()), wire.line({"commit": True})])


def received(data):
    return list(wire.messages(io.BytesIO(data)))


def test_any_plan_arrives_as_it_was_sent():
    for seed in range(200 * LENGTH):
        plan = any_plan(random.Random(seed))
        ((_, edits),) = received(sent(plan))
        arrived = Plan()
        arrived.apply(edits)
        assert arrived == plan, seed


def test_no_part_of_a_transaction_arrives_if_the_sender_dies():
    data = sent(any_plan(random.Random(1)))
    assert len(received(data)) == 1
    assert not any(received(data[:end]) for end in range(len(data)))


def test_a_garbled_line_is_an_error_with_a_cure():
    refused = 0
    for seed in range(1000 * LENGTH):
        rng = random.Random(seed)
        data = bytearray(sent(any_plan(rng)))
        start = rng.randrange(len(data))
        data[start : start + rng.randrange(40)] = rng.choice([b"", b"\n", b"\n7\n", b",", b"null", rng.randbytes(1)])
        try:
            assert all(isinstance(message, dict) for message, _ in received(data))
        except EngineError as error:
            refused += "Install it again" in error.message
    assert refused > 500 * LENGTH

"""The places that a client may be at, named so that a planner can tell them apart."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from hashlib import blake2b
from typing import Any

from . import wording
from .choice import Option, answer_settles
from .estimates import CONFIDENT
from .gazetteer import Gazetteer
from .localities import Hint
from .streets import Street

MOST_CANDIDATES = 20
LANDMARK = 400.0  # metres within which another street tells where a spot is
CELL = 100.0  # metres: spots so close share their landmark


class Candidates:
    """Writes `Client.candidates`."""

    def __init__(self, gazetteer: Gazetteer) -> None:
        self._gazetteer = gazetteer
        self._places: dict[tuple, str] = {}
        self._answers: dict[tuple[Street, Hint], str] = {}

    def as_json(self, options: Sequence[Option], hint: Hint | None = None) -> str:
        """Return the first options. With a hint, those that another client's answer would settle are marked."""
        return json.dumps(
            [self._candidate(each, options, hint) for each in options[:MOST_CANDIDATES]], ensure_ascii=False
        )

    def _candidate(self, option: Option, options: Sequence[Option], hint: Hint | None) -> dict[str, Any]:
        estimate = option.estimate
        candidate = {
            "label": self.label(option),
            "x": estimate.x,
            "y": estimate.y,
            "street": _spelling(option),
            "number": estimate.number or option.number.text,
        }
        if hint is not None and len(options) > 1:
            candidate["answer"] = self._answer(option.street, hint)
            if estimate.confidence >= CONFIDENT and answer_settles(option, options):
                candidate["method"] = estimate.method
        return candidate

    def _answer(self, street: Street, hint: Hint) -> str:
        """Return a code that is the same for every client to whom this street is the same answer."""
        if (street, hint) not in self._answers:
            text = repr((street.label, street.middle[:2], sorted(hint.localities), hint.postcode, hint.strangers))
            self._answers[street, hint] = blake2b(text.encode(errors="replace"), digest_size=6).hexdigest()
        return self._answers[street, hint]

    def label(self, option: Option) -> str:
        """Return an option's address, and where that is."""
        street, estimate = option.street, option.estimate
        cell = street, estimate.x // CELL, estimate.y // CELL
        if cell not in self._places:
            middle = (cell[1] + 0.5) * CELL, (cell[2] + 0.5) * CELL
            self._places[cell] = ", ".join([*street.whereabouts, self._landmark(street, *middle)])
        address = f"{_spelling(option).strip() or street.label} {estimate.number or option.number.text}".strip()
        return f"{address} ({self._places[cell]})"

    def _landmark(self, street: Street, x: float, y: float) -> str:
        for metres in (LANDMARK / 4, LANDMARK):
            for other in self._gazetteer.streets_near(x, y, metres):
                if other is not street and other.label != street.label:
                    return wording.near(other.label)
        centre = self._gazetteer.centre
        return wording.from_centre(math.dist(centre, (x, y)), math.atan2(y - centre[1], x - centre[0]))


def _spelling(option: Option) -> str:
    return option.estimate.street or option.street.spelling_at(option.estimate.x, option.estimate.y)

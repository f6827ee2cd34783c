"""The places that a client may be at, named so that a planner can tell them apart."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from hashlib import blake2b
from typing import Any

from . import wording
from .choice import Option, speaks_against
from .estimates import CONFIDENT
from .gazetteer import Gazetteer
from .localities import Hint
from .streets import Street

MOST_CANDIDATES = 20
LANDMARK = 400.0  # metres within which another street tells where a spot is
CELL = 200.0  # metres

as_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


class Candidates:
    """Writes `Client.candidates`."""

    def __init__(self, gazetteer: Gazetteer) -> None:
        self._gazetteer = gazetteer
        self._places: dict[tuple, str] = {}
        self._near: dict[tuple[float, float], list[Street]] = {}
        self._answers: dict[tuple[Street, Hint], str] = {}

    def of(self, options: Sequence[Option], hint: Hint | None = None) -> list[dict[str, Any]]:
        """Return the first options.

        With a hint, each has an `answer`, which is the same for all the clients to whom its street is the same answer,
        and says whether the client is `sure` to be at that spot if the street is right.
        """
        candidates = [self._candidate(option) for option in options[:MOST_CANDIDATES]]
        if hint is not None and len(options) > 1:
            streets = [option.street for option in options]
            for candidate, option in zip(candidates, options):
                candidate["answer"] = self._answer(option.street, hint)
                is_sure = option.estimate.confidence >= CONFIDENT and streets.count(option.street) == 1
                candidate["sure"] = is_sure and not speaks_against(option.street, options)
        return candidates

    def _candidate(self, option: Option) -> dict[str, Any]:
        street, estimate = option.street, option.estimate
        spelling = estimate.street or street.spelling_at(estimate.x, estimate.y)
        number = estimate.number or option.number.text
        address = f"{spelling.strip() or street.label} {number}".strip()
        label = f"{address} ({self._place(street, estimate.x, estimate.y)})"
        x, y = round(100 * estimate.x) / 100, round(100 * estimate.y) / 100  # centimetres keep the text short
        return {"label": label, "x": x, "y": y, "street": spelling, "number": number}

    def _answer(self, street: Street, hint: Hint) -> str:
        """Return a code that is the same for every client to whom this street is the same answer."""
        if (street, hint) not in self._answers:
            text = repr((street.label, street.middle[:2], sorted(hint.localities), hint.postcode, hint.strangers))
            self._answers[street, hint] = blake2b(text.encode(errors="replace"), digest_size=6).hexdigest()
        return self._answers[street, hint]

    def _place(self, street: Street, x: float, y: float) -> str:
        """Return where a spot is. The spots of one cell share their words, so these are those of its middle."""
        cell = street, x // CELL, y // CELL
        if (words := self._places.get(cell)) is None:
            landmark = self._landmark(street, (cell[1] + 0.5) * CELL, (cell[2] + 0.5) * CELL)
            words = self._places[cell] = ", ".join([*street.whereabouts, landmark])
        return words

    def _landmark(self, street: Street, x: float, y: float) -> str:
        if (x, y) not in self._near:
            self._near[x, y] = self._gazetteer.streets_near(x, y, CELL / 2)
        for other in self._near[x, y]:
            if other.label != street.label:
                return wording.near(other.label)
        for other in self._gazetteer.streets_near(x, y, LANDMARK):
            if other.label != street.label:
                return wording.near(other.label)
        centre = self._gazetteer.centre
        return wording.from_centre(math.dist(centre, (x, y)), math.atan2(y - centre[1], x - centre[0]))

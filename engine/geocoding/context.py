"""Settling what an address alone leaves open, by the rest of its list."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cache

from ..messages.records import MANUAL, Client
from ..messages.text import tr
from .answers import Answers, Fix, answered_option, at_the_fix, question
from .axes import Point
from .choice import CANNOT, HOLDS, KNOWS, MIGHT, Choice, Option, answer_settles
from .estimates import APART, CONFIDENT
from .fits import Fit
from .geocoder import DOUBTED, Doubt, Finding, Geocoder, Outcome
from .habits import pair_habits, vouched_places
from .localities import Hint
from .neighbours import Neighbours, Row

ROUNDS = 2  # the clients that one round settles speak for others in the next


class Context:
    """One list. Its `open` clients are to be placed, and the others, which have their own points, are witnesses."""

    def __init__(self, geocoder: Geocoder, clients: Sequence[Client], is_open: Sequence[bool]) -> None:
        self._geocoder = geocoder
        self._clients = clients
        self._is_open = is_open
        self._answers = Answers(geocoder.gazetteer)
        self._findings: list[Finding] = []

    def outcomes(self, progress: Callable[[float], None]) -> list[Outcome]:
        """Return an outcome for each client. Those of clients that are not open mean nothing."""
        find = cache(self._geocoder.find)
        has_open = any(self._is_open)
        for at, client in enumerate(self._clients):
            if at % 500 == 0:
                progress(at / len(self._clients))
            is_read = self._is_open[at] or (has_open and client.method == MANUAL)
            self._findings.append(find(client.address, client.locality, client.postcode) if is_read else _UNREAD)
        for at, client in enumerate(self._clients):
            if client.method == MANUAL and (spot := _spot(client)):
                self._answers.add(self._findings[at], self._hint(at), spot, client.present_district)
        self._learn_habits()
        self._settle_all()
        return [finding.outcome for finding in self._findings]

    def _unsettled(self) -> list[int]:
        return [
            at
            for at, (outcome, _, reading) in enumerate(self._findings)
            if reading and (outcome.kind or outcome.doubt) and self._is_open[at]
        ]

    def _hint(self, at: int) -> Hint:
        _, fit, reading = self._findings[at]
        client = self._clients[at]
        if fit or reading is None:
            return fit.hint if fit else Hint()
        return self._geocoder.fitter.hint(reading, client.locality, client.postcode)

    def _learn_habits(self) -> None:
        """Read again each address that the list's own places and order of numbers bear on."""
        fitter = self._geocoder.fitter
        # An address counts once, however many clients share it.
        distinct = {id(each): (each, client.locality) for each, client in zip(self._findings, self._clients)}.values()
        fitter.habits = pair_habits(finding for finding, _ in distinct)
        fitter.interpreter.places = places = vouched_places(self._geocoder, distinct) | self._answers.places
        again = [at for at in self._unsettled() if places and self._names_place(at)]
        again += [at for at, (_, fit, _) in enumerate(self._findings) if fit and fit.vote and fitter.habits]
        find = cache(self._geocoder.find)
        for at in again:
            client = self._clients[at]
            self._findings[at] = find(client.address, client.locality, client.postcode)

    def _names_place(self, at: int) -> bool:
        _, fit, _ = self._findings[at]
        if fit is None or fit.meaning.quality < CONFIDENT:
            return True
        return bool(fit.hint.is_foreign(frozenset()) and fit.choice.options[0].street.town)

    def _settle_all(self) -> None:
        fixes = {}
        for at in self._unsettled():
            finding, hint = self._findings[at], self._hint(at)
            fixes[at] = self._answers.fixes_for(finding, hint, self._clients[at].present_district)
            if fixes[at] and (fit := self._answers.refitted(finding, hint, fixes[at])):
                self._judge(at, fit, at_the_fix(fit, fixes[at]))
        for _ in range(ROUNDS):
            torn = [(at, fit) for at in self._unsettled() if (fit := self._findings[at].fit) and fit.choice.options[1:]]
            neighbours = Neighbours([self._row(at) for at in range(len(self._clients))] if torn else [])
            if not sum(self._choose(at, fit, fixes[at], neighbours) for at, fit in torn):
                break

    def _row(self, at: int) -> Row:
        client, finding = self._clients[at], self._findings[at]
        outcome = finding.outcome
        if self._is_open[at]:
            spot = None if outcome.x is None or outcome.y is None or outcome.doubt else (outcome.x, outcome.y)
        else:
            spot = None if client.doubt else _spot(client)
        groups: tuple = ()
        hint = finding.fit.hint if finding.fit else None
        if client.present_district or (hint and (hint.strangers or hint.postcode)):
            named = [*hint.strangers, ("postcode", hint.postcode)] if hint else []
            groups = tuple(group for group in [("district", client.present_district), *named] if group[-1])
        return Row(question(finding, self._geocoder.gazetteer) or client.street or at, spot, groups)

    def _choose(self, at: int, fit: Fit, fixes: Sequence[Fix], neighbours: Neighbours) -> bool:
        """Take the option that the evidence points to, and say whether there was one."""
        options = fit.choice.options
        leaning = neighbours.leaning(at, options)
        doubts: list[Doubt] = []
        if fixes and (option := answered_option(fit, fixes)) and (leaning is None or leaning.option is option):
            if not (leaning or answer_settles(option, options)):
                text = tr("It fits {count} places, and you placed another client of its street at this one.")
                doubts.append((DOUBTED, text.format(count=len(options))))
        elif leaning and leaning.option.claim >= max(min(options[0].claim, HOLDS), MIGHT):
            option = leaning.option
            if not leaning.is_firm or fixes or _is_outbid(option, options):
                text = tr("It fits {count} places, and this one is nearest to the clients that are listed with it.")
                doubts.append((DOUBTED, text.format(count=len(options))))
        elif not (option := self._present_option(at, options)):
            return False
        self._judge(at, fit, option, doubts)
        return True

    def _present_option(self, at: int, options: Sequence[Option]) -> Option | None:
        """Return the option at which a client of a plan already stands, unless that was itself in doubt."""
        client = self._clients[at]
        spot = _spot(client) if client.stop_id is not None and not client.doubt else None
        near = [each for each in options if spot and math.dist(each.estimate[:2], spot) <= APART]
        return near[0] if len(near) == 1 and near[0].claim != CANNOT else None

    def _judge(self, at: int, fit: Fit, option: Option | None, doubts: Sequence[Doubt] = ()) -> None:
        earlier = self._findings[at].outcome
        if option:
            fit = fit._replace(choice=Choice(option, [option], fit.choice.contradicted))
        outcome = self._geocoder.judge(self._clients[at].address, fit, doubts)
        if option and outcome.x is not None:
            confidence = min(outcome.confidence or 0, CONFIDENT)
            outcome = outcome._replace(confidence=confidence, candidates=earlier.candidates)
        self._findings[at] = Finding(outcome, fit, fit.meaning.reading)


_UNREAD = Finding(Outcome())


def _spot(client: Client) -> Point | None:
    return None if client.x is None or client.y is None else (client.x, client.y)


def _is_outbid(option: Option, options: Sequence[Option]) -> bool:
    """Say whether only another namesake has the very number."""
    return option.claim < KNOWS == max(each.claim for each in options)

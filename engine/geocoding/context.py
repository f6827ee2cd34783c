"""Settling what an address alone leaves open, by the rest of its list."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cache

from ..messages.records import MANUAL, Client
from ..messages.text import tr
from .answers import Answers, Fix, answered_option, at_the_fix, question
from .axes import Point
from .choice import CANNOT, HOLDS, MIGHT, Choice, Option, speaks_against
from .estimates import APART, CONFIDENT
from .fits import Fit
from .geocoder import DOUBTED, Doubt, Finding, Geocoder, Outcome
from .habits import pair_habits, vouched_places
from .localities import Hint
from .neighbours import Leaning, Neighbours, Row
from .streets import Street

Asked = tuple[str, str, str]  # an address, a locality and a postcode

DISSENT = 0.1  # the share of a name's clients whose numbers may speak against their street by chance
ROUNDS = 2  # the clients that one round settles speak for others in the next


class Context:
    """One list. Its `open` clients are to be placed, and the others, which have their own points, are witnesses."""

    def __init__(self, geocoder: Geocoder, clients: Sequence[Client], is_open: Sequence[bool]) -> None:
        self._geocoder = geocoder
        self._clients = clients
        self._is_open = is_open
        self._answers = Answers(geocoder.gazetteer)
        self._findings: list[Finding] = []
        self._unsure: list[int] = []
        self._disputed: set[Street] = set()  # answers that cannot hold for all the clients of their name

    def outcomes(self, progress: Callable[[float], None]) -> list[Outcome]:
        """Return an outcome for each client. Those of clients that are not open mean nothing."""
        has_open = any(self._is_open)
        asked = [
            _asked(client) if is_open or (has_open and client.method == MANUAL) else None
            for client, is_open in zip(self._clients, self._is_open)
        ]
        # One street after another is a good deal faster than the list's own order, which jumps about in memory.
        distinct = sorted(set(filter(None, asked)), key=lambda texts: (texts[0].lstrip("0123456789"), texts))
        found: dict[Asked | None, Finding] = {None: _UNREAD}
        for done, texts in enumerate(distinct):
            if done % 500 == 0:
                progress(done / len(distinct))
            found[texts] = self._geocoder.find(*texts)
        self._findings = [found[texts] for texts in asked]
        for at, client in enumerate(self._clients):
            if client.method == MANUAL and (spot := _spot(client)):
                self._answers.add(self._findings[at], self._hint(at), spot, client.present_district)
        self._unsure = [at for at, is_open in enumerate(self._is_open) if is_open and _is_unsure(self._findings[at])]
        self._learn_habits([(found[texts], texts[1]) for texts in distinct])
        self._settle_all()
        return [finding.outcome for finding in self._findings]

    def _hint(self, at: int) -> Hint:
        _, fit, reading = self._findings[at]
        client = self._clients[at]
        if fit or reading is None:
            return fit.hint if fit else Hint()
        return self._geocoder.fitter.hint(reading, client.locality, client.postcode)

    def _learn_habits(self, distinct: Sequence[tuple[Finding, str]]) -> None:
        """Read again each address that the list's own places and order of numbers bear on."""
        fitter = self._geocoder.fitter
        fitter.habits = pair_habits(finding for finding, _ in distinct)
        fitter.interpreter.places = vouched_places(self._geocoder, distinct) | self._answers.places
        again = {at for at in self._unsure if self._names_place(at)} if fitter.interpreter.places else set()
        if fitter.habits:
            again.update(at for at, (_, fit, _) in enumerate(self._findings) if fit and fit.vote)
        find = cache(self._geocoder.find)
        for at in again:
            self._findings[at] = find(*_asked(self._clients[at]))

    def _names_place(self, at: int) -> bool:
        _, fit, _ = self._findings[at]
        if fit is None or fit.meaning.quality < CONFIDENT:
            return True
        return bool(fit.hint.is_foreign(frozenset()) and fit.choice.options[0].street.town)

    def _settle_all(self) -> None:
        fixes = self._follow_answers() if self._answers else {}
        torn = self._unsure
        for _ in range(ROUNDS):
            fits = {at: fit for at in torn if (fit := self._findings[at].fit) and len(fit.choice.options) > 1}
            if not fits:
                break
            self._disputed = self._disputed or self._find_disputed(fits, fixes)
            neighbours = Neighbours(self._row, len(self._clients), bool(fixes) or self._has_groups(fits))
            torn = [at for at, fit in fits.items() if not self._choose(at, fit, fixes.get(at, ()), neighbours)]
            if len(torn) == len(fits):
                break

    def _follow_answers(self) -> dict[int, list[Fix]]:
        """Fit again the clients of each street where the planner has placed one, and return the fixes for each."""
        found = {}
        for at in self._unsure:
            finding, hint = self._findings[at], self._hint(at)
            fixes = found[at] = self._answers.fixes_for(finding, hint, self._clients[at].present_district)
            if fixes and _is_unsure(finding) and (fit := self._answers.refitted(finding, hint, fixes)):
                self._judge(at, fit, at_the_fix(fit, fixes) if len(fit.choice.options) == 1 else None)
        return found

    @staticmethod
    def _find_disputed(fits: Mapping[int, Fit], fixes: Mapping[int, list[Fix]]) -> set[Street]:
        against = defaultdict(list)
        for at, fit in fits.items():
            for street in {fix.street for fix in fixes.get(at, ()) if fix.street}:
                against[street].append(speaks_against(street, fit.choice.options))
        return {street for street, votes in against.items() if sum(votes) > max(1, DISSENT * len(votes))}

    def _has_groups(self, fits: Mapping[int, Fit]) -> bool:
        return any(
            self._clients[at].present_district or fit.hint.postcode or fit.hint.strangers for at, fit in fits.items()
        )

    def _row(self, at: int) -> Row:
        client, finding = self._clients[at], self._findings[at]
        outcome = finding.outcome
        if self._is_open[at]:
            spot = None if outcome.x is None or outcome.y is None or outcome.doubt else (outcome.x, outcome.y)
        else:
            spot = None if client.doubt else _spot(client)
        hint = finding.fit.hint if finding.fit else Hint()
        labels = [("district", client.present_district), ("postcode", hint.postcode)]
        groups = (*hint.strangers, *(label for label in labels if label[1]))
        return Row(question(finding, self._geocoder.gazetteer) or client.street or at, spot, groups)

    def _choose(self, at: int, fit: Fit, fixes: Sequence[Fix], neighbours: Neighbours) -> bool:
        """Take the option that the evidence points to, and say whether there was one."""
        options = fit.choice.options
        answered = answered_option(fit, fixes) if fixes else None
        leaning = neighbours.leaning(at, options)
        if leaning and leaning.option.claim < max(min(options[0].claim, HOLDS), MIGHT):
            leaning = None
        if answered and self._holds(answered, options, leaning, neighbours):
            self._judge(at, fit, at_the_fix(fit, fixes) or answered)
        elif leaning:
            is_sure = leaning.is_firm and not (answered or speaks_against(leaning.option.street, options))
            text = tr("It fits {count} places, and this one is nearest to the clients that are listed with it.")
            self._judge(at, fit, leaning.option, [] if is_sure else [(DOUBTED, text.format(count=len(options)))])
        elif answered and self._may_follow(answered, options):
            text = tr("It fits {count} places, and you placed another client of its street at this one.")
            self._judge(at, fit, answered, [(DOUBTED, text.format(count=len(options)))])
        elif present := self._present_option(at, options):
            self._judge(at, fit, present)
        else:
            return False
        return True

    def _holds(self, answered: Option, options: Sequence[Option], leaning: Leaning | None, others: Neighbours) -> bool:
        """Say whether the planner's answer settles a client. Not if the list seems to be on a namesake too."""
        if leaning and (leaning.is_firm or leaning.option is answered):
            return leaning.option is answered
        if answered.street in self._disputed or speaks_against(answered.street, options):
            return False
        return not any(others.crowd(each) for each in options if each is not answered and each.claim >= HOLDS)

    def _may_follow(self, answered: Option, options: Sequence[Option]) -> bool:
        """Where a list has clients on several streets of a name, following an answer is a guess like any other."""
        if answered.street not in self._disputed:
            return True
        return self._geocoder.may_guess and not speaks_against(answered.street, options)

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


def _is_unsure(finding: Finding) -> bool:
    return bool(finding.outcome.kind or finding.outcome.doubt) and finding.reading is not None


def _asked(client: Client) -> Asked:
    return client.address, client.locality, client.postcode


def _spot(client: Client) -> Point | None:
    return None if client.x is None or client.y is None else (client.x, client.y)

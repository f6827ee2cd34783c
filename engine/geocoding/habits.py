"""What a list as a whole shows about its writers: the places that they name, and where they put a flat's number."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from .fits import Vote
from .geocoder import Finding, Geocoder
from .localities import place_names

VOUCHING_STREETS = 5  # that a place must share with the reference, to be one of its own
FOUND_SHARE = 0.7  # of its streets. Another town has a Station Road too, but few of the others.
LEAST_VOTES = 5
AGREED = 0.85  # the share of the votes that makes a habit


def vouched_places(geocoder: Geocoder, findings: Iterable[tuple[Finding, str]]) -> frozenset[str]:
    """Return the places that the reference does not name, and that yet lie on it. Each finding has its locality.

    A list may name the town where the reference names the quarter, or the other way round.
    """
    found: dict[str, set] = defaultdict(set)
    missed: dict[str, set] = defaultdict(set)
    localities = geocoder.gazetteer.localities
    for (_, fit, reading), locality in findings:
        if reading is None or not (reading.rest or locality):
            continue
        if fit is None or fit.choice.contradicted:
            for place in geocoder.fitter.hint(reading, locality, "").strangers:
                missed[place].add(reading.words)
        elif not fit.hint.localities:
            loose = map(localities.key_of, place_names(reading.loose, localities.known))
            for place in (*fit.hint.strangers, *loose):
                found[place].add(fit.meaning.match.names[0].key)
    return frozenset(
        place
        for place, streets in found.items()
        if len(streets) >= max(VOUCHING_STREETS, FOUND_SHARE * (len(streets) + len(missed[place])))
    )


def pair_habits(findings: Iterable[Finding]) -> dict[str, str]:
    """Return, for "3-12" and for "3/12", the half that this list plainly means as the house."""
    votes: dict[str, list[Vote]] = defaultdict(list)
    for finding in findings:
        if finding.fit and finding.fit.vote:
            votes[finding.fit.vote.joint].append(finding.fit.vote)
    habits = {joint: _agreed([vote for vote in own if vote.is_forced]) or _agreed(own) for joint, own in votes.items()}
    return {joint: half for joint, half in habits.items() if half}


def _agreed(votes: Sequence[Vote]) -> str:
    halves = Counter(vote.half for vote in votes).most_common(1)
    return next((half for half, count in halves if count >= max(LEAST_VOTES, AGREED * len(votes))), "")

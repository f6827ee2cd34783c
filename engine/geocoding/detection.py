"""Telling from a reference's own street names which languages its addresses are in."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache

from .language import Language, available
from .names import halves, kind_in
from .vocabulary import Vocabulary, vocabulary_of
from .words import MAX_CHARACTERS

SAMPLED_NAMES = 400
KIND = 4  # what a name's kind of street scores. The commonest kind, particles and telltale letters add 1 each.
LEAST_SHARE = 0.01  # of the names, for a further language
HINT = 0.2  # what a name counts for when only its letters tell its language


def choose_vocabulary(names: Iterable[str], languages: str = "") -> Vocabulary:
    """Return the packs that the planner listed, or else those that the names call for."""
    if codes := re.findall(r"[^\s,;+]+", languages.lower()):
        return vocabulary_of(tuple(dict.fromkeys(codes)))
    distinct = sorted({name[:MAX_CHARACTERS] for name in names if name.strip()})
    sample = [half for name in distinct[:: len(distinct) // SAMPLED_NAMES + 1] for half in halves(name)]
    scores = {code: [_score(name, pack) for name in sample] for code, pack in available().items()}
    # With no evidence at all, numbers are not to be taken for double ones.
    ranked = sorted(scores, key=lambda code: (-sum(scores[code]), available()[code].double_numbers))
    best = [max(each) for each in zip(*scores.values())]
    if 2 * sum(map(bool, best)) <= len(best) or sum(map(_weight, best)) < 1:
        return vocabulary_of(tuple(ranked))
    return vocabulary_of(tuple(_covering(ranked, scores)))


def described(known: Vocabulary) -> str:
    """Return the names and codes of some packs, or a blank if they are all."""
    names = [f"{language.name} ({language.code})" for language in known.languages]
    return ", ".join(names) if len(names) < len(available()) else ""


def _covering(ranked: Sequence[str], scores: dict[str, list[int]]) -> list[str]:
    """Take the best pack, those that nothing tells from it, and each that explains names which those do not."""
    chosen: list[str] = []
    explained = [0] * len(scores[ranked[0]])
    for code in ranked:
        own = scores[code]
        gain = sum(_weight(new) for new, old in zip(own, explained) if new > old + 1 or new > old == 0)
        is_level = all(new >= min(old, KIND) for new, old in zip(own, scores[ranked[0]]))
        if is_level or gain >= LEAST_SHARE * len(own):
            chosen.append(code)
            explained = [max(pair) for pair in zip(own, explained)]
    return chosen


def _weight(score: int) -> float:
    return 1.0 if score >= KIND else HINT if score else 0.0


def _score(name: str, pack: Language) -> int:
    words = vocabulary_of((pack.code,)).split(name)
    if not words:
        return 0
    has_particle = any(word.text in pack.particles for word in words[1:-1])
    has_sign = bool(_signs(pack).search(unicodedata.normalize("NFC", name.lower())))
    has_main_kind = words[0].text == pack.main_kind
    ends_as_usual = pack.kind_last and len(words) > 1 and words[-1].text in pack.kinds_after  # Birch Avenue
    return KIND * kind_in(words, pack) + 2 * ends_as_usual + has_main_kind + has_particle + has_sign


@cache
def _signs(pack: Language) -> re.Pattern[str]:
    patterns = [re.escape(sign[1:]) + r"\b" if sign.startswith("-") else re.escape(sign) for sign in pack.signs]
    return re.compile("|".join(patterns) or "(?!)")

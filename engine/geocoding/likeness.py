"""How alike two names are."""

from __future__ import annotations

from collections.abc import Sequence

from rapidfuzz import fuzz

from .names import Name

# How well a name matches: the same; with a kind, direction or title left out; without first names, where that is the
# custom; shortened; with a typo; with another kind or title.
SAME, PARTIAL, SURNAME, SHORTENED, TYPO, ALTERED = 1.0, 0.9, 0.85, 0.75, 0.7, 0.6
TRUNCATED_LETTERS = 16  # a name this long may have been cut off by a narrow column


def agreement(name: Name, other: Name) -> float:
    """Score all but the words of two names. Opposite directions, and codes of different kinds, never agree."""
    if name.direction and other.direction and name.direction != other.direction:
        # In a grid, "450 S 700 E" is on the southern half of 700 East.
        return PARTIAL if name.direction[1:] == other.direction and name.written.isdigit() and not name.kind else 0.0
    if _kinds_differ(name, other):
        return 0.0 if name.is_code else ALTERED
    differing = set(name.titles) ^ set(other.titles)
    if differing & (name.language.binding_titles | other.language.binding_titles):
        return ALTERED
    if (name.titles and other.titles and differing) or (name.direction and not other.direction):
        return ALTERED
    if not name.kind and other.kind and name.is_code and not name.numbers:
        return ALTERED
    return PARTIAL


def _kinds_differ(name: Name, other: Name) -> bool:
    """Where maps leave out the commonest kind, a bare Lipowa is an ulica, and so no aleja."""
    unwritten = next((each.main_kind for each in (other.language, name.language) if each.main_kind_unwritten), "")
    other_kind = other.kind or unwritten
    return bool(name.kind and other_kind) and name.kind != other_kind


def _marks(name: Name) -> list[str]:
    """Return the words that tell a street from its siblings: numbers, and letters beside them or at the end."""
    words = name.words
    coded = bool(name.numbers)
    return [
        word
        for at, word in enumerate(words)
        if word.isdigit() or (coded and len(word) <= 3) or (len(word) <= 2 and at == len(words) - 1)
    ]


def typo_quality(name: Name, other: Name, edits: int) -> float:
    """Score a known name that lies so many edits from a written one."""
    spelled_out = (name.letters + other.letters).isalpha()
    if edits == 0 and name.core != other.core and spelled_out and name.letters == other.letters:
        return PARTIAL if agreement(name, other) >= PARTIAL else 0.0  # Sixteen Mile and Sixteenmile
    misspelt_number = spelled_out and not name.numbers and len(name.words) == len(other.words) and other.numbers
    misspelt_kind = not name.kind and other.kind and other.words in (name.words[1:], name.words[:-1])
    if misspelt_kind and len(name.words[0 if other.words == name.words[1:] else -1]) < 3:
        return 0.0
    if not (misspelt_number or misspelt_kind) and (_marks(name) != _marks(other) or other.is_code):
        return 0.0
    if agreement(name, other) < PARTIAL:
        return 0.0
    return TYPO - 0.01 * edits - 0.005 * (name.kind != other.kind)


def by_surname(name: Name, other: Name) -> float:
    """Score two names that differ only in first names, as Via Verdi, Via G. Verdi and Via Verdi Giuseppe do."""
    is_custom = name.language.by_surname
    if not (is_custom or len(name.words) < len(other.words)) or name.numbers or other.numbers or other.is_code:
        return 0.0
    short, long = sorted((name.words, other.words), key=len)
    if is_custom and len(short) == len(long) == 2:
        return SURNAME if _is_one_person(short, long) or _is_one_person(short[::-1], long) else 0.0
    dropped = long[: len(long) - len(short)]
    if not dropped or long[len(dropped) :] != short or not name.language.qualifiers.isdisjoint(dropped):
        return 0.0
    if is_custom:
        # A first name that the reference lacks may make another person.
        return SURNAME if short == name.words or max(map(len, dropped)) == 1 else SHORTENED
    return SHORTENED if short == name.words and name.kind and not name.language.kind_last else 0.0


def _is_one_person(one: Sequence[str], other: Sequence[str]) -> bool:
    initialled = min(len(one[0]), len(other[0])) == 1 and one[0][0] == other[0][0]
    return one[1] == other[1] and len(one[1]) > 2 and (initialled or one[0] == other[0])


def is_shortened(name: Name, other: Name) -> bool:
    """Say whether one name is the other with initials, without middle names, or cut off."""
    if name.numbers != other.numbers or name.is_code or other.is_code:
        return False
    short, long = sorted((name, other), key=lambda each: len(each.core))
    if len(short.core) >= TRUNCATED_LETTERS and long.core.startswith(short.core) and not _marks(long):
        return True
    if len(short.words) == len(long.words) == 1:  # Mass Ave
        same_kind = bool(short.kind) and short.kind == long.kind
        much_shorter = 4 <= len(short.core) <= len(long.core) - 6
        return short is name and same_kind and much_shorter and long.core.startswith(short.core)
    if len(short.words) < 2 or short.words[-1] != long.words[-1]:
        return False
    return _abbreviates(short.words[0], long.words[0]) and _in_order(short.words[1:-1], long.words[1:-1])


def _abbreviates(one: str, other: str) -> bool:
    return one.startswith(other) or other.startswith(one)


def _in_order(some: Sequence[str], words: Sequence[str]) -> bool:
    remaining = iter(words)
    return all(any(_abbreviates(word, other) for other in remaining) for word in some)


def likeness(name: Name, other: Name) -> float:
    """Score from 0 to 1 whether two names seen at one spot are one street's. Nearness allows more than a typo."""
    if name.direction and other.direction and name.direction != other.direction:
        return 0.0
    if name.core == other.core:
        return 1.0 if name.kind == other.kind else 0.95
    if name.numbers != other.numbers or name.is_code or other.is_code:
        return 0.0
    if is_shortened(name, other) or by_surname(name, other) == SURNAME:
        return 0.9
    if name.kind != other.kind or (_marks(name) and _marks(other) and _marks(name) != _marks(other)):
        return 0.0
    shared_words = fuzz.token_set_ratio(" ".join(name.words), " ".join(other.words))
    score = max(fuzz.ratio(_stem(name), _stem(other)), 0.85 * shared_words) / 100
    return min(score, 0.9) if score >= 0.75 else 0.0


def _stem(name: Name) -> str:
    return next((name.core[: -len(end)] for end in name.language.endings if name.core.endswith(end)), name.core)

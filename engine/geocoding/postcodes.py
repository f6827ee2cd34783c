"""Postcodes in any country's form."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from .vocabulary import Vocabulary
from .words import COMMA, Word

_FORMS = (
    r"\d{2}\.?\d{3}-?\d{3}",  # Brazil
    r"\d{4,5}-\d{3,4}",  # Portugal, the United States
    r"\d{2}-\d{3}",  # Poland
    r"\d{3} \d{2}(?! \d)",  # Sweden, Czechia
    r"\d{4} ?[a-z]{2}",  # the Netherlands
    r"\d{4,6}",
    r"[a-z]{1,2}\d[a-z\d]? ?\d[a-z]{2}",  # Britain
    r"[a-z]\d[a-z] ?\d[a-z]\d",  # Canada
    r"[a-z]\d[\dw] (?=[a-z]\w{3}\b)[a-z]+\d\w*",  # Ireland
    r"[a-z]\d{4}[a-z]{3}",  # Argentina
)
_POSTCODE = re.compile(rf"(?<![\w.-])({'|'.join(_FORMS)})(?![\w-])")
_COUNTRY_PREFIX = re.compile(r"\b[a-z]{1,3}[-.](?=\d{4})")  # D-91207


@lru_cache(maxsize=65536)
def postcode_key(text: str) -> str:
    """Return a postcode without punctuation, a ZIP's last four digits, or the zeros that spreadsheets lose."""
    text = re.sub(r"^(\d{5})-\d{4}$|^(\d+)\.0$", r"\1\2", text.strip()[:20].lower())
    return re.sub(r"[\W_]|^[a-z]{1,3}[-. :]+(?=\d{2}[-. ]?\d{2})", "", text).lstrip("0")


def postcode_in(words: Sequence[Word], known: Vocabulary) -> str:
    """Return the key of the postcode among the words that are left of an address."""
    if not any(word.is_digits for word in words):
        return ""
    text = ""
    for at, word in enumerate(words):
        follows_flat = at > 0 and words[at - 1].text in known.unit_words and len(word.text) < 5
        is_flat = word.gap == "#" or (follows_flat and word.gap not in ("", COMMA))
        is_heading = word.text in known.any.postcode_words
        text += word.gap if word.gap in ("", ".", "-") else ", " if word.gap == COMMA else " "
        text += "~" if is_flat or is_heading else word.text
    found = _POSTCODE.findall(_COUNTRY_PREFIX.sub("", text))
    return postcode_key(found[-1]) if found else ""


def opens_postcode(words: Sequence[Word], at: int) -> bool:
    """Say whether a postcode starts at this word."""
    run = words[at : at + 7]
    if not any(word.is_digits for word in run[:2]):
        return False
    text = "".join((word.gap if word.gap in ("", ".", "-") else " ") + word.text for word in run).lstrip(" .-")
    return bool(_POSTCODE.match(_COUNTRY_PREFIX.sub("", text)))


def agreement(one: str, other: str) -> float:
    """Postcodes that are as fine as a street or a block agree in part when only their last places differ."""
    if one == other:
        return 1.0
    if one[:3].isdigit() and other[:3].isdigit() and not (one + other).isdigit():  # 1234 AB
        return 0.5 if re.sub(r"\D", "", one) == re.sub(r"\D", "", other) else 0.0
    fine = len(one) > 6 or not one.isdigit()
    return 0.5 if (fine and one[:-3] in (other[:-3], other)) or (len(other) > 6 and other[:-3] == one) else 0.0

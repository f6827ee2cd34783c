"""Small pieces of wording that the hand-outs share."""

from __future__ import annotations

import re

from qgis.PyQt.QtCore import QLocale

from ...engine.messages.text import tr

# Control characters, marks that reverse the text after them, and what XML cannot hold.
UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def plain(text: object) -> str:
    """Return a user's text on one line, with a space for whatever cannot be printed."""
    return " ".join(UNPRINTABLE.sub(" ", str(text)).split())


def shortened(text: str, most: int) -> str:
    """Return text of at most so many characters."""
    return text if len(text) <= most else text[: most - 1] + "…"


def copies(count: int) -> str:
    """Return a number of copies."""
    return tr("1 copy") if count == 1 else tr("{count} copies").format(count=count)


def distance(metres: float) -> str:
    """Return a distance as finely as a carrier can judge it."""
    if metres >= 995:
        return tr("{kilometres} km").format(kilometres=QLocale().toString(metres / 1000, "f", 1))
    step = 5 if metres < 50 else 10
    return tr("{metres} m").format(metres=max(step, step * round(metres / step)))


def duration(minutes: float) -> str:
    """Return hours and minutes."""
    hours, rest = divmod(round(minutes), 60)
    text = tr("{hours} h {minutes:02d} min") if hours else tr("{minutes} min")
    return text.format(hours=hours, minutes=rest)

"""Make text in any script print as its readers expect: with joined letters, and in its own direction."""

from __future__ import annotations

import re

from qgis.PyQt.QtGui import QFont

RIGHT_TO_LEFT = "\u0590-\u065f\u066a-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc"  # Hebrew, Arabic and their kin
# A name or an address in such a script, with the numbers within and after it.
PHRASE = re.compile(rf"[{RIGHT_TO_LEFT}](?:[\u200c\u200d\s'\"/-]*[{RIGHT_TO_LEFT}\d])*")
OTHER_LETTER = re.compile(rf"[^\W\d_{RIGHT_TO_LEFT}]")
OPEN, CLOSE = "\u2067", "\u2069"  # what lies between these runs from the right, and reorders nothing around it
FROM_THE_LEFT = "\u200e"


def with_directions(line: str) -> str:
    """Return a line in which right-to-left names do not draw in the brackets and distances that follow them."""
    if not PHRASE.search(line):
        return line
    if not OTHER_LETTER.search(line) and not line.startswith(FROM_THE_LEFT):
        return f"{OPEN}{line}{CLOSE}"
    return FROM_THE_LEFT + PHRASE.sub(rf"{OPEN}\g<0>{CLOSE}", line)


def as_one_paragraph(lines: list[str]) -> list[str]:
    """Have the lines of a left-to-right sentence stay so, even one that holds only the end of a right-to-left name."""
    is_mixed = any(map(OTHER_LETTER.search, lines))
    return [FROM_THE_LEFT + line if is_mixed and PHRASE.search(line) else line for line in lines]


def avoid_ligatures(font: QFont) -> None:
    """Keep "fi" two letters, which a search of the PDF finds. Letters that have to join, as in Arabic, still do."""
    if not font.letterSpacing():  # Qt drops optional ligatures for any spacing, even one that changes nothing
        font.setLetterSpacing(QFont.SpacingType.PercentageSpacing, 100)

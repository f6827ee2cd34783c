"""Weekdays as people write them, such as Mon-Sat, Mo-Fr, seg a sex, 1-5 and 1111100."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from ...engine.messages.text import tr
from .values import BadValueError

# Each language's days from Monday. Any beginning of two letters or more will do, if only one day has it.
LANGUAGES = (
    "mondays tuesdays wednesdays/weds thursdays fridays saturdays sundays",
    "montags dienstags mittwochs donnerstags freitags samstags/sonnabends sonntags/so/son/sonn",
    "segundas/2a tercas/3a quartas/4a quintas/5a sextas/6a sabados domingos",
    "lunes martes miercoles jueves viernes sabados domingos",
    "lundis mardis mercredis jeudis vendredis samedis dimanches",
    "lunedi martedi mercoledi giovedi venerdi sabato domenica",
    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
)
DIGITS = "1 2 3 4 5 6 7"
_PHRASES = {
    "1-7": "daily|every ?day|all( days)?|t(a|ae)gl(ich)?|diari[oa](mente)?|todos( os dias| los dias)?|tous les jours",
    "1-5": "week ?days|wochentags|dias uteis|entre semana|en semaine",
    "1-6": "werktags|werktaglich",
    "6-7": "week-? ?ends?|wochenende|fi(m|ns|n|nes) de semana",
}
PHRASES = {re.compile(pattern): days for days, pattern in _PHRASES.items()}
UNTIL = frozenset({"-", "to", "thru", "through", "till", "bis", "a", "ate", "al", "au", "tot"})
FILLERS = frozenset({"and", "und", "e", "y", "et", "en", "de", "du", "von", "from", "only", "nur", "aos", "as"})
PATTERN = re.compile("[01]{2,7}")
LONGEST = 200  # letters


def _day_of(language: str) -> dict[str, int]:
    """Return the day that each word or unmistakable beginning stands for."""
    words = {word: day for day, names in enumerate(language.split()) for word in names.split("/")}
    meanings: dict[str, set[int]] = {}
    for word, day in words.items():
        for length in range(2, len(word)):
            meanings.setdefault(word[:length], set()).add(day)
    return {**{start: min(days) for start, days in meanings.items() if len(days) == 1}, **words}


DAY_WORDS = [_day_of(language) for language in (DIGITS, *LANGUAGES)]


class WeekdayReader:
    """Reads the cells of one column. "Do" is Thursday or Sunday, and the column's other cells tell which."""

    def __init__(self, column: Iterable[str] = ()) -> None:
        written = set(column)
        self._readings = {text: _readings(text) for text in written}
        self._votes = [
            sum(language in found for found in self._readings.values()) for language in range(len(DAY_WORDS))
        ]
        self._has_patterns = any(map(PATTERN.fullmatch, written))

    def read(self, written: str) -> str:
        """Return a 1 or a 0 for each day from Monday, or a blank for every day."""
        days = self._days(written) if written else ""
        if days and "1" not in days:
            raise BadValueError(tr('"{value}" leaves no weekday. Mark a day, or delete the row.').format(value=written))
        return days if "0" in days else ""

    def _days(self, written: str) -> str:
        if PATTERN.fullmatch(written) or (written == "1" and self._has_patterns):
            return written.zfill(7)  # a spreadsheet drops the zeros in front
        readings = self._readings[written] if written in self._readings else _readings(written)
        most = max((self._votes[language] for language in readings), default=0)
        likeliest = {days for language, days in readings.items() if self._votes[language] == most}
        if len(likeliest) == 1:
            return likeliest.pop()
        if likeliest:
            message = tr('"{value}" means different weekdays in different languages. Write the days in full.')
        else:
            message = tr('"{value}" cannot be read as weekdays. Write them as Mon-Sat, or as 1111110.')
        raise BadValueError(message.format(value=written[:LONGEST]))


def _readings(written: str) -> dict[int, str]:
    """Return the days that a cell means in each language that can read it."""
    words = _words(written) if len(written) <= LONGEST else []
    readings = {language: _in_language(words, day_of) for language, day_of in enumerate(DAY_WORDS)}
    return {language: days for language, days in readings.items() if days}


def _words(written: str) -> list[str]:
    dashed = re.sub("[‐-―−]", "-", written.casefold())
    plain = unicodedata.normalize("NFKD", dashed)
    plain = "".join(letter for letter in plain if not unicodedata.combining(letter))
    plain = next((days for phrase, days in PHRASES.items() if phrase.fullmatch(plain.strip(". "))), plain)
    plain = re.sub(r"[- ]feiras?\b", "", plain)
    return [word for word in re.findall(r"[2-6]a\b|\d|[^\W\d_]+|-", plain) if word not in FILLERS]


def _in_language(words: list[str], day_of: dict[str, int]) -> str:
    if not words or words[0] in UNTIL or words[-1] in UNTIL or not all(one in day_of or one in UNTIL for one in words):
        return ""
    # Three days with hyphens between them, as in Mon-Wed-Fri, are a list.
    is_list = any(first == second == "-" for first, second in zip(words, words[2:]))
    days = set()
    for position, word in enumerate(words):
        if word in day_of:
            days.add(day_of[word])
        elif words[position - 1] in UNTIL or words[position + 1] in UNTIL:
            return ""
        elif not is_list:
            first = day_of[words[position - 1]]
            length = (day_of[words[position + 1]] - first) % 7
            days.update((first + step) % 7 for step in range(length))
    return "".join("1" if day in days else "0" for day in range(7))

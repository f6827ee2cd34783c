"""Rounds whose order the planner gave."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ..engine.messages.plan import Edit, Plan
from ..engine.messages.records import Round
from ..engine.messages.text import tr


def districts(rounds: Sequence[Round]) -> set[int]:
    """Return the districts whose rounds were ordered by hand."""
    return {line.district_id for line in rounds if line.by_hand}


def dropped(rounds: Sequence[Round], edits: Sequence[Edit]) -> set[int]:
    """Return the districts whose hand-made orders these edits do away with."""
    after = Plan(rounds=list(rounds))
    after.apply(edit for edit in edits if edit.table == "rounds")
    return districts(rounds) - districts(after.rounds)


def listed(ids: Collection[int]) -> str:
    """Return districts' ids as a planner reads them."""
    return ", ".join(map(str, sorted(ids)))


def dropped_text(ids: Collection[int]) -> str:
    """Say that hand-made orders are no longer in use, and where they are."""
    message = tr(
        "Districts whose hand-made order was replaced: {ids}. "
        "Each order stays among its district's alternatives, unless the districts were made again."
    )
    return message.format(ids=listed(ids))

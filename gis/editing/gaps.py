"""Turn gaps in the map into reports of missing links."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.messages.errors import InputError
from ...engine.messages.records import Report
from ...engine.messages.text import tr
from ..plan_file import PlanFile
from . import shapes
from .journal import now


def link_reports(file: PlanFile, gap_ids: Sequence[int]) -> list[Report]:
    """Return a new report for each of these gaps. As reports, the links outlive a new map."""
    if not gap_ids:
        return []
    gaps = {gap.gap_id: gap for gap in file.read(["gaps"]).gaps}
    reports = []
    for report_id, gap_id in enumerate(dict.fromkeys(gap_ids), file.last_id("reports") + 1):
        if gap_id not in gaps:
            raise InputError(tr("The plan has no gap {gap}. Take an id from its gaps table.").format(gap=gap_id))
        start, *_, finish = shapes.geometry(gaps[gap_id].shape).asPolyline()
        text = tr("A gap of {metres:.1f} m in the map").format(metres=gaps[gap_id].metres)
        reports.append(Report(report_id, "link", start.x(), start.y(), text, finish.x(), finish.y(), created=now()))
    return reports

"""Write the open plan's districts back for the subscription system."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ..engine.messages.text import tr
from .pages.base import Desk
from .running import Outcome


def export_clients(desk: Desk, parent: QWidget) -> None:
    """Ask where the client list is to go. The number ranges are written beside it."""
    store = desk.session.store
    if store is None:
        return
    proposal = store.path.with_name(tr("{plan} clients").format(plan=store.path.stem) + ".csv")
    chosen = QFileDialog.getSaveFileName(parent, tr("Export the client list"), str(proposal), "CSV (*.csv)")[0]
    if not chosen:
        return
    clients = Path(chosen if chosen.lower().endswith(".csv") else f"{chosen}.csv")
    ranges = clients.with_name(tr("{list} by street").format(list=clients.stem) + ".csv")

    def report(outcome: Outcome) -> None:
        if outcome.ok:
            written = tr("{clients} and {ranges} are written.").format(clients=clients.name, ranges=ranges.name)
            show = desk.banner.warn if outcome.warnings else desk.banner.tell
            show(" ".join([written, *outcome.warnings]))

    parameters = {"PLAN": str(store.path), "OUTPUT": str(clients), "RANGES": str(ranges)}
    desk.runner.run(tr("Export the client list"), [("exportclients", parameters)], report)

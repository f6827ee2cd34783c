"""The bundled sample: real streets and addresses of central Helsinki, with made-up subscribers and zones."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .handouts.credit import OPENSTREETMAP

FOLDER = Path(__file__).resolve().parent.parent / "resources" / "sample"
CREDIT = OPENSTREETMAP


def parameters(zones: bool = False) -> dict[str, Any]:
    """Return the inputs of `planrounds` for the sample, as one area or by zone. The caller adds `PLAN`."""
    inputs = {
        "STREETS": str(FOLDER / "streets.geojson"),
        "STREET_NAME_FIELD": "name",
        "CLIENTS": str(FOLDER / "subscribers.csv"),
        "ADDRESS_FIELD": "address",
        "CLIENT_NAME_FIELD": "name",
        "COPIES_FIELD": "copies",
        "ADDRESS_POINTS": str(FOLDER / "addresses.geojson"),
        "POINT_ADDRESS_FIELD": "address",
        "WORKDAY": 180,  # a morning paper's three hours
        "CAPACITY": 50,
        "SEED": 1,
        "CREDIT": CREDIT,
    }
    return {**inputs, "ZONES": str(FOLDER / "zones.geojson")} if zones else inputs

"""Roundsman: districts, depots and delivery rounds from a street map and a subscriber list.

This file imports nothing, because both QGIS and the engine's own interpreter load it.
"""


def classFactory(iface: object) -> object:  # noqa: N802 (the name is QGIS's)
    """Return the plugin object for QGIS."""
    from .plugin import RoundsmanPlugin

    return RoundsmanPlugin(iface)

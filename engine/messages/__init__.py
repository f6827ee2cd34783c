"""The plain data that QGIS and the engine exchange.

This is the only part of the engine that QGIS imports, so it needs nothing beyond the standard library.
"""

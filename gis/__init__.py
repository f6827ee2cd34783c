"""Layers to plain data and back, the plan file, styles, sheets, and the engine's launcher."""

"""The nightly run: what it remembers of earlier runs, and the papers that it writes."""

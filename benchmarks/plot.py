"""Plot quality against time from the benchmarks' results: plot.py FOLDER writes FOLDER/quality.png."""

from __future__ import annotations

import json
import sys
from pathlib import Path

from matplotlib.figure import Figure


def main(folder: Path) -> None:
    """Draw a panel for each benchmark."""
    figure = Figure(figsize=(10, 3.8), layout="constrained")
    for axes, name in zip(figure.subplots(1, 2), ("districting", "routing")):
        result = json.loads((folder / f"{name}.json").read_text())
        for label, points in result["curve"].items():
            axes.plot(*zip(*points), marker="o", label=label)
        axes.set(title=name.capitalize(), xlabel="Seconds", xscale="log")
        axes.set_ylabel(result["curve_label"], wrap=True, fontsize=9)
        axes.grid(alpha=0.3)
        axes.legend()
    figure.savefig(folder / "quality.png", dpi=100)


if __name__ == "__main__":
    main(Path(sys.argv[1]))

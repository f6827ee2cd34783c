"""Write docs/algorithms.md from the algorithms' own help. Run it with QGIS's Python: reference.py."""

from __future__ import annotations

import os
import runpy
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication

ROOT = Path(__file__).resolve().parent.parent
INTRODUCTION = """# Algorithms

The provider is `roundsman`. Its algorithms run in the toolbox, in batch mode, in the model builder and from a shell:

    qgis_process run roundsman:planrounds -- STREETS=streets.gpkg STREET_NAME_FIELD=name \\
        CLIENTS=subscribers.csv ADDRESS_FIELD=address COPIES_FIELD=copies \\
        ADDRESS_POINTS=addresses.gpkg POINT_ADDRESS_FIELD=address WORKDAY=360 PLAN=plan.gpkg

Run `qgis_process plugins enable roundsman` once first. On Debian 12 the command is `qgis_process.bin`, and with no
screen it needs `QT_QPA_PLATFORM=offscreen`.

A step reads `PLAN` and writes `OUTPUT`, which may be the same file. A setting that a step is not given keeps the
plan's value. A choice is given by its number. The model
[`plan_in_steps.model3`](../resources/models/plan_in_steps.model3) chains the steps.

`make reference` writes this page from the algorithms' help.
"""


def _table(parameters: Sequence[Any]) -> str:
    rows = ["| Parameter | Default | Meaning |", "|---|---|---|"]
    for parameter in parameters:
        usual, text = parameter.defaultValue(), f"{parameter.description()}. {parameter.help()}"
        if parameter.type() == "enum":
            text += " " + ", ".join(f"{number}: {option}" for number, option in enumerate(parameter.options())) + "."
        shown = f"{usual:g}" if isinstance(usual, float) else usual if isinstance(usual, (int, str)) else ""
        rows.append(f"| `{parameter.name()}` | {shown} | {text.replace('|', '&#124;')} |")
    return "\n".join(rows)


def page(algorithms: Sequence[Any]) -> str:
    """Return the page. The parameters that others share with the first algorithm are described once, under it."""
    main = {parameter.name(): parameter.help() for parameter in algorithms[0].parameterDefinitions()}
    parts, described = [INTRODUCTION], Counter[tuple[str, str]]()
    for algorithm in algorithms:
        own: list[Any] = []
        shared: list[Any] = []
        for parameter in algorithm.parameterDefinitions():
            key = parameter.name(), parameter.help()
            as_main = algorithm is not algorithms[0] and key[1].startswith(main.get(key[0], "\0"))
            (shared if as_main or described[key] else own).append(parameter)
            described[key] += 1
        parts += [f"## `{algorithm.name()}`: {algorithm.displayName()}\n", algorithm.shortHelpString() + "\n"]
        parts += [_table(own) + "\n"] if own else []
        parts += ["As above: " + ", ".join(f"`{p.name()}`" for p in shared) + ".\n"] if shared else []
        parts.append("Outputs: " + ", ".join(f"`{output.name()}`" for output in algorithm.outputDefinitions()) + ".\n")
    return "\n".join(parts)


def main() -> None:
    """Write the page."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    runpy.run_path(str(ROOT / "engine" / "boot.py"))["register_package"]()
    from roundsman.algorithms.provider import ALGORITHMS

    algorithms = [algorithm().create() for algorithm in ALGORITHMS]
    (ROOT / "docs" / "algorithms.md").write_text(page(algorithms), encoding="utf-8")


if __name__ == "__main__":
    main()

"""Accuracy and speed of the geocoder on real cities, with the truth held out of the reference.

python benchmarks/geocoding.py DATA [--cases lauf contagem] [--seed N]
"""

from __future__ import annotations

import argparse
import math
import random
import statistics
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path

from geocoding_data import CASES, Case, contagem
from roundsman.engine.geocoding import CONFIDENT, locate
from roundsman.engine.messages.records import AddressPoint, Client

FAR = 150.0  # metres
SPEED_CLIENTS = 100_000
COLUMNS = (
    *("Case", "Clients", "Placed", "Median", "90th centile", "Confident", "Confident, far", "Placed, far"),
    *("Doubts that are far", "Far with a doubt", "Not placed"),
)


def score(name: str, case: Case, guesses: bool = False) -> str:
    """Return a line of the table of accuracy."""
    clients, problems = locate(case.plan, place_guesses=guesses)
    placed = [
        (math.dist((client.x, client.y), truth), client.confidence or 0.0)
        for client, truth in zip(clients, case.truth)
        if client.x is not None and client.y is not None
    ]
    errors = sorted(error for error, _ in placed)
    confident = [error for error, confidence in placed if confidence >= CONFIDENT]
    far = sum(error > FAR for error in errors)
    doubted_far = far - sum(error > FAR for error in confident)
    doubts = len(errors) - len(confident)
    cells = [
        name,
        f"{len(clients):,}",
        f"{len(placed) / len(clients):.1%}",
        f"{statistics.median(errors):.1f} m",
        f"{errors[len(errors) * 9 // 10]:.0f} m",
        f"{len(confident) / len(clients):.1%}",
        f"{sum(error > FAR for error in confident) / len(confident):.2%}",
        f"{far / len(errors):.2%}",
        f"{doubted_far:,} of {doubts:,}",
        f"{doubted_far:,} of {far:,}",
        ", ".join(f"{kind} {count}" for kind, count in Counter(problem.kind for problem in problems).most_common()),
    ]
    return "| " + " | ".join(cells) + " |"


def speed(data: Path, seed: int) -> str:
    """Time 100,000 different addresses, one in ten with a typo, against all of Contagem's numbered addresses."""
    plan, truth = contagem(data, seed)
    plan.address_points += [AddressPoint(*point, client.address) for client, point in zip(plan.clients, truth)]
    draw = random.Random(seed)  # nosec B311
    texts: dict[str, None] = {}
    while len(texts) < SPEED_CLIENTS:
        street, _, number = draw.choice(plan.address_points).address.rpartition(",")
        if draw.random() < 0.1:
            at = draw.randrange(len(street))
            street = street[:at] + draw.choice("aeiorst") + street[at + 1 :]
        texts[f"{street}, {int(number) + draw.randrange(10)}"] = None
    plan = replace(plan, clients=[Client(at, at, address=text) for at, text in enumerate(texts, 1)])
    began = time.process_time()
    locate(plan)
    return f"{len(texts):,} addresses, {len(plan.address_points):,} address points: {time.process_time() - began:.1f} s"


def main() -> None:
    """Print the table."""
    parser = argparse.ArgumentParser(description="Accuracy and speed of the geocoder.")
    parser.add_argument("data", type=Path, help="the folder that holds one folder for each city")
    parser.add_argument("--cases", nargs="+", choices=[*CASES, "speed"], default=[*CASES, "speed"])
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--guesses", action="store_true", help="as with PLACE_GUESSES")
    options = parser.parse_args()
    print("| " + " | ".join(COLUMNS) + " |")
    print("|---" * len(COLUMNS) + "|")
    for name in options.cases:
        if name != "speed":
            print(score(name, CASES[name](options.data, options.seed), options.guesses), flush=True)
    if "speed" in options.cases:
        print(speed(options.data, options.seed))


if __name__ == "__main__":
    main()

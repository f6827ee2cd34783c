"""The limits on depots. What the plan had already is not held against a result, since limits can be tightened."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence

from ....messages.plan import Plan
from ....messages.records import OWN, Depot, Site
from ....messages.settings import Settings
from .require import require


def audit_stock(
    depots: Sequence[Depot], sites: Sequence[Site], supplied: Counter[int], before: Counter[int], settings: Settings
) -> None:
    """Check that no depot is asked for more than it can hold, or than it was asked for before."""
    site_sizes = {site.site_id: site.stock for site in sites}
    for depot in depots:
        limits = [depot.stock or 0]
        if not depot.fixed_stock:
            site_size = site_sizes.get(depot.site_id or 0)
            limits += [] if site_size is None else [site_size]
            limits += [settings.depot_size] if settings.depot_size and depot.origin != OWN else []
        most = max(min(limits), before[depot.depot_id])
        require(supplied[depot.depot_id] <= most, f"depot {depot.depot_id} holds what it supplies")


def audit_depot_counts(rows: Plan, old: Plan, settings: Settings) -> None:
    """Check that no round visits more depots than are allowed, unless it visited the same ones before."""
    if settings.most_depots:
        before = _depots_by_district(old)
        for district, depots in _depots_by_district(rows).items():
            is_allowed = len(depots) <= settings.most_depots or depots <= before[district]
            require(is_allowed, f"district {district} keeps to the most depots")


def _depots_by_district(rows: Plan) -> dict[int, set[int]]:
    depots = defaultdict(set)
    for visit in rows.visits:
        if visit.depot_id is not None:
            depots[visit.district_id].add(visit.depot_id)
    return depots

"""Check every rule on the rows that are about to be saved, sharing no code with what made them."""

from .depots import audit_depot_counts, audit_stock
from .plan_map import AuditMap
from .zone import audit_zone

__all__ = ["AuditMap", "audit_depot_counts", "audit_stock", "audit_zone"]

"""From a draft to a plan's records: ids, areas, alternatives and the audit."""

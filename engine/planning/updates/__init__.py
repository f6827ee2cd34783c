"""A new client list, a corrected map and field reports, laid over a plan."""

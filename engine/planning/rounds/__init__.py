"""A district as a routing problem, and the router that solves a zone's."""

"""The streets as one vehicle finds them: the network, paths along it, and where a point lands on it."""

"""A zone's regions as districting problems, and the search for true workdays."""

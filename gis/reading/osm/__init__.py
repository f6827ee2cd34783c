"""OpenStreetMap files as nodes, ways and relations.

GDAL's driver is not used: it hides node ids and most relations, and silently loses the ways that precede their nodes.
"""

from .elements import Element, Extract, Member, Node, Relation, Tags, Wanted, Way
from .files import is_osm_file, read_extract

__all__ = ["Element", "Extract", "Member", "Node", "Relation", "Tags", "Wanted", "Way", "is_osm_file", "read_extract"]

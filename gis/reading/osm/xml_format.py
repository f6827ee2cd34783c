"""OpenStreetMap's XML, as the website, Overpass and editors write it."""

from __future__ import annotations

from array import array
from sys import intern
from typing import Callable
from xml.parsers import expat

from .collector import MADE_UP_IDS, Collector
from .elements import Member, Node, Place, Relation, Way

Attributes = dict[str, str]
CHUNK_BYTES = 2**20


class UnfinishedQueryError(Exception):
    """Overpass gave up halfway, and said so at the end of a file that is otherwise sound."""


def read_xml(read: Callable[[int], bytes], collector: Collector) -> None:
    """Hand every element to the collector. Damage is a `ValueError` or one of its usual relatives."""
    parser = expat.ParserCreate()
    reader = _Reader(parser, collector)
    try:
        chunk = read(CHUNK_BYTES).lstrip()  # expat refuses a blank line above the declaration
        while chunk:
            parser.Parse(chunk)
            reader.hand_over()
            chunk = read(CHUNK_BYTES)
        parser.Parse(b"", True)
    except expat.ExpatError as cause:
        raise ValueError(str(cause)) from cause
    reader.close_element()
    reader.hand_over()
    if "error" in (remark := "".join(reader.remark)):
        raise UnfinishedQueryError(" ".join(remark.split()))


class _Reader:
    """An element is closed when the next one opens: a handler for end tags would be called millions of times."""

    def __init__(self, parser: expat.XMLParserType, collector: Collector) -> None:
        self.remark: list[str] = []
        self._parser = parser
        self._collector = collector
        self._kind = ""  # of the open element; blank if it is deleted or is no node, way or relation
        self._id = 0
        self._tags: Attributes = {}
        self._members: list[Member] = []
        self._nodes: list[int] = []  # of the open way, or of the open relation's last member
        self._centre: Place | None = None
        self._new_batch()
        parser.StartElementHandler = self._open_root
        parser.EntityDeclHandler = self._refuse_entity

    def hand_over(self) -> None:
        """Give the collector the places and outlines that were read since the last time."""
        self._collector.add_places(self._place_ids, self._longitudes, self._latitudes)
        self._collector.add_outlines(self._way_ids, self._counts, self._way_nodes)
        self._new_batch()

    def close_element(self) -> None:
        """Keep the open element if it is wanted."""
        if self._nodes:
            self._close_outline()
        if self._tags:
            self._keep_if_wanted()
            self._tags = {}
        if self._members:
            self._members = []
        self._centre = None

    def _new_batch(self) -> None:
        self._place_ids = array("q")
        self._longitudes = array("d")
        self._latitudes = array("d")
        self._way_ids = array("q")
        self._counts = array("q")
        self._way_nodes = array("q")

    def _refuse_entity(self, *_: object) -> None:
        raise ValueError("the file declares an XML entity")

    def _open_root(self, name: str, _: Attributes) -> None:
        if name != "osm":
            raise ValueError(f"the root element is {name}, not osm")
        self._parser.StartElementHandler = self._open

    def _open(self, name: str, attributes: Attributes) -> None:
        if name == "nd":
            if "lat" in attributes:
                self._add_located_node(attributes)
            elif self._kind:
                self._nodes.append(int(attributes.get("ref", MADE_UP_IDS)))
        elif name == "tag":
            self._tags[attributes["k"]] = attributes.get("v", "")
        elif name in ("node", "way", "relation"):
            self._open_element(name, attributes)
        else:
            self._open_rare(name, attributes)

    def _open_element(self, kind: str, attributes: Attributes) -> None:
        self.close_element()
        is_deleted = attributes.get("action") == "delete" or attributes.get("visible") == "false"
        self._kind = "" if is_deleted else kind
        self._id = int(attributes["id"])
        if "lat" in attributes and not is_deleted:
            self._add_place(self._id, attributes)

    def _open_rare(self, name: str, attributes: Attributes) -> None:
        if name == "member" and self._kind == "relation":
            self._close_outline()
            member = Member(attributes["type"], int(attributes["ref"]), attributes.get("role", ""))
            self._members.append(member)
            if "lat" in attributes:
                self._add_place(member.id, attributes)
        elif name == "center":
            self._centre = float(attributes["lon"]), float(attributes["lat"])
        elif name == "remark":
            self._parser.CharacterDataHandler = self.remark.append
        elif name in ("area", "changeset", "count"):  # their tags are not those of the element above
            self.close_element()
            self._kind = ""

    def _add_located_node(self, attributes: Attributes) -> None:
        """Overpass's "out geom" writes each node's place inside its way."""
        if self._kind:
            node = int(attributes["ref"]) if "ref" in attributes else _made_up_id(attributes)
            self._nodes.append(node)
            self._add_place(node, attributes)

    def _add_place(self, node: int, attributes: Attributes) -> None:
        self._place_ids.append(node)
        self._longitudes.append(float(attributes["lon"]))
        self._latitudes.append(float(attributes["lat"]))

    def _close_outline(self) -> None:
        if self._nodes and (self._kind == "way" or self._members):
            self._way_ids.append(self._members[-1].id if self._members else self._id)
            self._counts.append(len(self._nodes))
            self._way_nodes.extend(self._nodes)
        self._nodes = []

    def _keep_if_wanted(self) -> None:
        wanted = self._collector.wanted
        if self._kind == "node" and not wanted.node_keys.isdisjoint(self._tags):
            self._collector.keep(Node(self._id, _shared(self._tags)))
        elif self._kind == "way" and not wanted.way_keys.isdisjoint(self._tags):
            self._collector.keep(Way(self._id, _shared(self._tags), centre=self._centre))
        elif self._kind == "relation" and wanted.relation(self._tags):
            self._collector.keep(Relation(self._id, _shared(self._tags), self._members, self._centre))


def _shared(tags: Attributes) -> Attributes:
    """Hold one copy of each word, however many elements use it."""
    return {intern(key): intern(value) for key, value in tags.items()}


def _made_up_id(attributes: Attributes) -> int:
    """Give one id to all nodes at one place, so that ways which meet there still share a node."""
    east = round((float(attributes["lon"]) + 180) * 1e7)
    north = round((float(attributes["lat"]) + 90) * 1e7)
    return MADE_UP_IDS - 1 - (east * 2**31 + north)

"""One small map, written in each of the forms that OpenStreetMap files take."""

import itertools
import zlib
from xml.sax.saxutils import quoteattr

NODES = {
    1: (11.0, 49.0, {}),
    2: (11.001, 49.0, {"barrier": "gate", "locked": "yes"}),
    3: (11.002, 49.0, {}),
    4: (11.002, 49.001, {"amenity": "bench"}),
    5: (11.003, 49.001, {"addr:housenumber": "7", "note": ""}),
    6: (11.003, 49.002, {}),
    -7: (-11.0000001, -49.5, {"barrier": "kerb"}),
}
WAYS = {
    10: ([1, 2, 3], {"highway": "residential", "name": 'Am "Eck" \\ Süd'}),
    11: ([3, 4], {"highway": "footway"}),
    12: ([4, 5, 6], {}),
    2**33: ([6, 4], {}),
}
RELATIONS = {
    20: ([("way", 10, "from"), ("node", 3, "via"), ("way", 11, "to")], {"type": "restriction", "restriction": "no_x"}),
    21: ([("way", 12, "outer"), ("way", 2**33, "outer")], {"type": "multipolygon", "highway": "pedestrian"}),
    22: ([("node", 5, "house"), ("way", 10, "street")], {"type": "associatedStreet", "name": "Eck"}),
}


def document(*parts):
    return '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n' + "\n".join(parts) + "\n</osm>\n"


def _tags(tags):
    return "".join(f"<tag k={quoteattr(key)} v={quoteattr(value)}/>" for key, value in tags.items())


def _place(node):
    return 'lon="{}" lat="{}"'.format(*NODES[node])


def nodes_xml(ids=NODES, tagged=True):
    return [f'<node id="{node}" {_place(node)}>{_tags(NODES[node][2]) * tagged}</node>' for node in ids]


def ways_xml(geometry=False):
    """With `geometry`, as Overpass's "out geom" writes them: only those that were asked for, with their places."""
    parts = []
    for way, (nodes, tags) in WAYS.items():
        if tags or not geometry:
            listed = "".join(f'<nd ref="{node}" {_place(node) * geometry}/>' for node in nodes)
            parts.append(f'<way id="{way}">{listed}{_tags(tags)}</way>')
    return parts


def relations_xml(geometry=False):
    def member(kind, ref, role):
        place = _place(ref) if geometry and kind == "node" else ""
        inside = "".join(f"<nd {_place(node)}/>" for node in WAYS[ref][0]) if geometry and kind == "way" else ""
        return f'<member type="{kind}" ref="{ref}" role="{role}" {place}>{inside}</member>'

    return [
        f'<relation id="{relation}">{"".join(itertools.starmap(member, members))}{_tags(tags)}</relation>'
        for relation, (members, tags) in RELATIONS.items()
    ]


def xml():
    return document(*nodes_xml(), *ways_xml(), *relations_xml()).encode()


def _varint(number):
    number %= 2**64
    return bytes([number]) if number < 128 else bytes([number % 128 + 128]) + _varint(number // 128)


def _zigzag(number):
    return 2 * number if number >= 0 else -2 * number - 1


def _differences(numbers):
    return [_zigzag(number - before) for before, number in zip([0, *numbers], numbers)]


def _message(*fields):
    """Fields are (number, value). A value is an integer, bytes, or a list of integers."""
    parts = []
    for number, value in fields:
        if isinstance(value, int):
            parts.append(_varint(8 * number) + _varint(value))
        else:
            data = value if isinstance(value, bytes) else b"".join(map(_varint, value))
            parts.append(_varint(8 * number + 2) + _varint(len(data)) + data)
    return b"".join(parts)


def _blob(kind, data, packed):
    blob = _message((2, len(data)), (3, zlib.compress(data))) if packed else _message((1, data))
    header = _message((1, kind), (3, len(blob)))
    return len(header).to_bytes(4, "big") + header + blob


def pbf(dense=True, packed=True, backwards=False, feature=b"DenseNodes"):
    words = [""]

    def index(word):
        if word not in words:
            words.append(word)
        return words.index(word)

    def tags_of(tags):
        return (2, list(map(index, tags))), (3, list(map(index, tags.values())))

    ids = list(NODES)
    east, north = ([round(NODES[node][axis] * 1e7) for node in ids] for axis in (0, 1))
    if dense:
        pairs = [k for _, _, tags in NODES.values() for k in [*map(index, itertools.chain(*tags.items())), 0]]
        nodes = [(2, _message((1, _differences(ids)), (8, _differences(north)), (9, _differences(east)), (10, pairs)))]
    else:
        nodes = [
            (1, _message((1, _zigzag(node)), *tags_of(NODES[node][2]), (8, _zigzag(y)), (9, _zigzag(x))))
            for node, x, y in zip(ids, east, north)
        ]
    ways = [(3, _message((1, way), *tags_of(tags), (8, _differences(refs)))) for way, (refs, tags) in WAYS.items()]
    relations = []
    for relation, (members, tags) in RELATIONS.items():
        kinds, refs, roles = zip(*members)
        listed = (8, list(map(index, roles))), (9, _differences(refs)), (10, [int(kind == "way") for kind in kinds])
        relations.append((4, _message((1, relation), *tags_of(tags), *listed)))
    table = _message(*((1, word.encode()) for word in words))
    blocks = [_message((1, table), (2, _message(*group))) for group in (nodes, ways, relations)]
    header = _blob(b"OSMHeader", _message((4, b"OsmSchema-V0.6"), (4, feature)), packed)
    return header + b"".join(_blob(b"OSMData", block, packed) for block in blocks[:: -1 if backwards else 1])

"""Check a saved plan from outside, by its public tables and geometry as QGIS reads them."""

import math
from collections import Counter, defaultdict

from qgis.core import QgsGeometry, QgsProcessingFeedback, QgsVectorLayer


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm says."""

    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)

    pushWarning = setProgressText = pushInfo


def run(algorithm, feedback=None, **parameters):
    """Run an algorithm as a script would. Searches are short, since tests are about rules."""
    import processing

    plain = {
        name: str(value) if hasattr(value, "parent") and hasattr(value, "stem") else value
        for name, value in parameters.items()
    }
    return processing.run(f"roundsman:{algorithm}", {"EFFORT": 0.1, "LOAD": False, **plain}, feedback=feedback)


def table(plan, name):
    """Return a table's rows as dictionaries, with the geometry under "geometry"."""
    layer = QgsVectorLayer(f"{plan}|layername={name}", name, "ogr")
    assert layer.isValid(), name
    names = layer.fields().names()[1:]
    return [
        {"geometry": feature.geometry(), **{key: None if feature[key] == None else feature[key] for key in names}}  # noqa: E711
        for feature in layer.getFeatures()
    ]


def grouped(rows, key="district_id"):
    groups = defaultdict(list)
    for row in rows:
        groups[row[key]].append(row)
    return groups


def orders(plan):
    """Return each district's calls in order, as (stop, depot, copies)."""
    return {
        district: [(v["stop_id"], v["depot_id"], v["copies"]) for v in sorted(visits, key=lambda v: v["sequence"])]
        for district, visits in grouped(table(plan, "visits")).items()
    }


def _connected(segments):
    ends = [{tuple(s["geometry"].asPolyline()[k]) for k in (0, -1)} for s in segments]
    reached = ends.pop()
    while touching := [pair for pair in ends if pair & reached]:
        reached = reached.union(*touching)
        ends = [pair for pair in ends if pair not in touching]
    return not ends


def check(plan, clients, workday=400, capacity=50):
    """Assert every rule of a routed plan, and return its districts."""
    districts, stops, problems = (table(plan, name) for name in ("districts", "stops", "problems"))
    assert sum(stop["clients"] for stop in stops) + len(problems) == clients
    assert all(problem["reason"] for problem in problems)
    assert len({stop["stop_id"] for stop in stops}) == len(stops)
    segments = table(plan, "segments")
    assert len({segment["segment_id"] for segment in segments}) == len(segments)
    streets = QgsGeometry.unaryUnion([row["geometry"].buffer(0.05, 2) for row in table(plan, "streets")])
    lines, calls, drawn = grouped(table(plan, "rounds")), orders(plan), Counter()
    depots = {depot["depot_id"]: depot for depot in table(plan, "depots")}
    assert sorted(calls) == sorted(lines) == sorted(district["district_id"] for district in districts)
    assert set(grouped(stops)) <= set(calls)
    for district in districts:
        key = district["district_id"]
        own, (line,) = grouped(stops)[key], lines[key]
        assert _connected(grouped(segments)[key])
        assert workday is None or district["routed_minutes"] <= workday
        bag, delivered, visits = 0, Counter(), Counter()
        assert calls[key][0][1] is not None
        for stop, depot, copies in calls[key]:
            assert (stop is None) != (depot is None) and copies >= 0
            bag += copies if depot else -copies
            assert 0 <= bag <= capacity
            (drawn if depot else delivered)[depot or stop] += copies
            visits[stop] += 1
        assert bag == 0
        assert delivered == {stop["stop_id"]: stop["copies"] for stop in own}
        assert all(visits[stop["stop_id"]] == math.ceil(stop["copies"] / capacity) for stop in own)
        points = line["geometry"].asPolyline()
        assert points[0].distance(points[-1]) < 0.05
        assert abs(line["geometry"].length() - line["metres"]) < 1
        assert line["metres"] == 0 or streets.contains(line["geometry"])
        assert all(line["geometry"].distance(stop["geometry"]) < 4.5 for stop in own)
        assert all(district["geometry"].distance(stop["geometry"]) < 0.2 for stop in own)
    assert all(copies <= depots[depot]["stock"] for depot, copies in drawn.items())
    return districts

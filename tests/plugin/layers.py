"""Small memory layers, a grid town, and ways to run algorithms on them."""

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from roundsman.algorithms import inputs
from roundsman.algorithms.base import Algorithm
from roundsman.gis.fields import make_field

CRS = "EPSG:25832"
EAST, NORTH = 660_000, 5_480_000  # `at(0, 0)`, in Franconia
BLOCK = 100
AVENUES = ("Ash", "Birch", "Cedar", "Elm", "Fir", "Hazel", "Larch", "Maple", "Oak", "Pine", "Rowan", "Willow")
STREETS = ("Baker", "Cooper", "Draper", "Fuller", "Glover", "Hatter", "Joiner", "Mason", "Potter", "Saddler", "Tanner")


def at(x, y):
    """Return the coordinates, in `CRS`, of a place so many metres from the town's corner."""
    return EAST + x, NORTH + y


def _pairs(points):
    return ", ".join("{} {}".format(*at(*place)) for place in points)


def point(x, y):
    return f"POINT ({_pairs([(x, y)])})"


def line(*points):
    return f"LINESTRING ({_pairs(points)})"


def polygon(*points):
    return f"POLYGON (({_pairs([*points, points[0]])}))"


def box(west, south, east, north):
    return polygon((west, south), (east, south), (east, north), (west, north))


def layer(kind, rows, crs=CRS, name="layer"):
    """Make a memory layer of (WKT or None, {field: value}) rows, or of bare WKT. `kind` "None" has no geometry."""
    rows = [row if isinstance(row, tuple) else (row, {}) for row in rows]
    kinds = {}
    for _, values in rows:
        for field, value in values.items():
            kinds[field] = kinds.get(field) or (None if value is None else type(value))
    made = QgsVectorLayer(f"{kind}?crs={crs}", name, "memory")
    made.dataProvider().addAttributes([make_field(field, kind or str) for field, kind in kinds.items()])
    made.updateFields()
    features = []
    for wkt, values in rows:
        feature = QgsFeature(made.fields())
        feature.setAttributes([values.get(field) for field in kinds])
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    made.updateExtents()
    return made


def _roads(size):
    """Yield each road's name, and the function from (metres along it, metres to its left) to the town's x and y."""
    for index in range(size + 1):
        yield f"{AVENUES[index]} Avenue", lambda along, left, y=index * BLOCK: (along, y + left)
        yield f"{STREETS[index]} Street", lambda along, left, x=index * BLOCK: (x - left, along)


def grid_streets(size=4):
    """A town of `size` by `size` blocks, at most 10. Each road is one line with a vertex at every junction.

    Avenues run east and streets north. Fields: name, l_from, l_to (odd numbers), r_from, r_to (even numbers).
    """
    numbers = {"l_from": 1, "l_to": 8 * size - 1, "r_from": 2, "r_to": 8 * size}
    rows = [
        (line(*(place(step * BLOCK, 0) for step in range(size + 1))), {"name": name, **numbers})
        for name, place in _roads(size)
    ]
    return layer("LineString", rows, name="streets")


def grid_houses(size=4):
    """Return {address: (x, y) from the town's corner}: four houses on each side of each block, 8 m from the road."""
    return {
        f"{2 * house + 1 + even} {name}": place((house + 0.5) * BLOCK / 4, -8 if even else 8)
        for name, place in _roads(size)
        for house in range(4 * size)
        for even in (0, 1)
    }


def grid_addresses(size=4):
    """The town's address points. Field: address."""
    rows = [(point(*place), {"address": address}) for address, place in grid_houses(size).items()]
    return layer("Point", rows, name="addresses")


def grid_clients(size=4, every=3, points=True):
    """A client at every so many houses, as points or as a bare table. Fields: name, address, copies (1 to 3)."""
    houses = list(grid_houses(size).items())[::every]
    rows = [
        (point(*place) if points else None, {"name": f"Client {row + 1}", "address": address, "copies": 1 + row % 3})
        for row, (address, place) in enumerate(houses)
    ]
    return layer("Point" if points else "None", rows, name="clients")


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def run(algorithm, parameters, feedback=None):
    """Run an instance as Processing does, and return its results with layers in place of their ids."""
    context, algorithm = new_context(), algorithm.create()
    accepted, message = algorithm.checkParameterValues(parameters, context)
    assert accepted, message
    results, _ = algorithm.run(parameters, context, feedback or QgsProcessingFeedback(), catchExceptions=False)
    for output in algorithm.destinationParameterDefinitions():
        found = QgsProcessingUtils.mapLayerFromString(results.get(output.name()) or "", context)
        if found is not None:
            results[output.name()] = context.takeResultLayer(found.id()) or found
    return results


class _Reader(Algorithm):
    def name(self):
        return "reader"

    def initAlgorithm(self, configuration=None):
        inputs.add_street_inputs(self, optional=True)
        inputs.add_client_inputs(self, optional=True)
        inputs.add_zone_inputs(self)
        inputs.add_depot_inputs(self)


def read(crs=None, feedback=None, **parameters):
    """Return the `Inputs` for these parameters, as an algorithm that has them all would read them."""
    context, algorithm = new_context(), _Reader()
    algorithm.initAlgorithm()
    accepted, message = algorithm.checkParameterValues(parameters, context)
    assert accepted, message
    return inputs.read_inputs(algorithm, parameters, context, feedback or QgsProcessingFeedback(), crs)

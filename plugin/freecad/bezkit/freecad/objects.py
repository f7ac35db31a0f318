"""The workbench's document objects. Saved documents name this module and its classes."""

import math
from itertools import product
from typing import Any, ClassVar

import FreeCAD
import Part

from bezkit import _core
from bezkit._core import Document, InvalidArgument

from ._feature import Feature, Property
from ._shapes import HOST, Shape, to_shape
from ._sources import container_placement

_ALL = slice(None)


def _whole_number(name: str, default: int, least: int, most: int, tooltip: str) -> Property:
    return Property(name, "IntegerConstraint", (default, least, most, 1), tooltip)


def _limits(degree: int, polynomial: bool) -> tuple[Property, ...]:
    return (_whole_number("MaxDegree", degree, 0, 25, "The highest degree; 0 for no limit"),
            Property("Polynomial", "Bool", polynomial, "Approximate rational segments"),
            Property("Tolerance", "Length", 0.001, "How far an approximation may deviate"),
            Property("KeepAnalytic", "Bool", False, "Leave lines and conics as they are"),
            Property("Deviation", "Length", None, "A bound on how far it does deviate"))


class Convert(Feature):
    title = "Convert"
    tooltip = "The same shape, with every edge as exact Bézier segments"
    properties = _limits(0, False)
    replaces = _ALL

    def compute(self, obj: Any) -> Shape:
        shapes = [source.shape(container_placement(obj)) for source in self.sources(obj)]
        arguments = {"polynomial": obj.Polynomial, "tolerance": obj.Tolerance.Value,
                     "keep-analytic": obj.KeepAnalytic}
        if obj.MaxDegree:
            arguments["max-degree"] = obj.MaxDegree
        converted, summary = HOST.convert(
            shapes[0] if len(shapes) == 1 else Part.Compound(shapes), arguments)
        obj.Deviation = summary["deviation"]
        obj.Notes = ["edges: {edges}, segments: {segments}, highest degree: {degree}, "
                     "deviation: {deviation:.3g} mm".format(**summary), *summary["notes"]]
        return converted


class Reduce(Convert):
    title = "Reduce degree"
    tooltip = "The same shape, with polynomial edges of a low degree, within a tolerance"
    properties = _limits(3, True)


class Split(Feature):
    title = "Split"
    tooltip = "Cut each selected edge or wire in two"
    properties = (Property("At", "FloatConstraint", (0.5, 0.0, 1.0, 0.05),
                           "Where to cut, as a fraction of the parameter's range"),)
    replaces = _ALL

    def compute(self, obj: Any) -> Shape:
        return to_shape(self.run(obj, "split", self.paths(obj), at=obj.At, relative=True)[0])


class Elevate(Feature):
    title = "Elevate degree"
    tooltip = "Raise the degree of the selected edges without changing them"
    properties = (_whole_number("By", 1, 0, 24, "How many degrees to add"),)
    replaces = _ALL

    def compute(self, obj: Any) -> Shape:
        return to_shape(self.run(obj, "elevate", self.paths(obj), by=obj.By)[0])


class _Join(Feature):
    """Works on an end of each of two paths."""

    properties: ClassVar[tuple[Property, ...]] = (
        _whole_number("Order", 2, 0, 12, "0 for position, 1 for tangent, 2 for curvature ..."),
        Property("FirstEnd", "Enumeration", ["Nearest", "Start", "End"], "Of the first edge"),
        Property("SecondEnd", "Enumeration", ["Nearest", "Start", "End"], "Of the second edge"))

    def paths_and_ends(self, obj: Any) -> tuple[Document, tuple[str, ...]]:
        paths = self.paths(obj)
        if len(paths) != 2:
            raise InvalidArgument(f"select two edges or wires, not {len(paths)}")
        first, second = (dict(zip(("start", "end"), path(path.interval))) for path in paths)
        choices = [("end", "start") if choice == "Nearest" else (choice.lower(),)
                   for choice in (obj.FirstEnd, obj.SecondEnd)]
        return paths, min(product(choices[0], reversed(choices[1])),
                          key=lambda ends: math.dist(first[ends[0]], second[ends[1]]))


class Match(_Join):
    title = "Match"
    tooltip = "Move the end of the second selected edge to continue the first smoothly"
    properties = (*_Join.properties,
                  Property("Parametric", "Bool", False, "Match derivatives (C), not shape (G)"))
    replaces = slice(1, 2)

    def compute(self, obj: Any) -> Shape:
        paths, (first_end, second_end) = self.paths_and_ends(obj)

        def turned(path: _core.Path, turn: bool) -> _core.Path:
            return self.run(obj, "reverse", Document(path))[0][0] if turn else path

        in_line = [turned(paths[0], first_end == "start"), turned(paths[1], second_end == "end")]
        matched, _ = self.run(obj, "match", Document(in_line), order=obj.Order,
                              parametric=obj.Parametric)
        return to_shape(turned(matched[1], second_end == "end"))


class Blend(_Join):
    title = "Blend"
    tooltip = "Bridge the nearest ends of two selected edges smoothly"
    properties = (*_Join.properties, *(
        Property(which + "Tension", "FloatConstraint", (1.0, 0.01, 100.0, 0.1),
                 f"Above 1, follow the {which.lower()} edge for longer")
        for which in ("First", "Second")))

    def compute(self, obj: Any) -> Shape:
        paths, ends = self.paths_and_ends(obj)
        return to_shape(self.run(obj, "blend", paths, order=obj.Order, from_=ends[0], to=ends[1],
                                 tension=[obj.FirstTension, obj.SecondTension])[0])


class Comb(Feature):
    title = "Curvature comb"
    tooltip = "Show the curvature of the selected edges, all on one scale"
    properties = (Property("Scale", "Float", 0.0,
                           "A tooth's length over the curvature; 0 chooses one that suits"),
                  Property("Density", "FloatConstraint", (1.0, 0.01, 100.0, 0.25),
                           "A factor on the number of teeth"))

    def compute(self, obj: Any) -> Shape:
        comb, _ = self.run(obj, "comb", self.paths(obj), scale=obj.Scale or None,
                           density=obj.Density)
        if not comb:
            raise InvalidArgument("the selected edges are straight, so there is no comb")
        return to_shape(comb)


class Polygon(Feature):
    title = "Control polygon"
    tooltip = "Show the control points of the selected edges' Bézier segments"

    def compute(self, obj: Any) -> Shape:
        return Part.Compound([
            Part.makePolygon([FreeCAD.Vector(*point) for point in segment.points])
            for path in self.paths(obj) for segment in path.segments
            if (segment.points != segment.points[0]).any()])


class Continuity(Feature):
    title = "Continuity report"
    tooltip = "Mark each joint of the selected edges with its continuity: G0, G1, G2 ..."
    properties = (_whole_number("Order", 3, 0, 12, "The highest order to examine"),
                  Property("Gap", "Length", 0.001, "How far apart ends may be, and still meet"),
                  Property("Levels", "StringList", None, "The continuity at each vertex"),
                  Property("Joints", "StringList", None, "A line for each vertex"))

    def compute(self, obj: Any) -> Shape:
        _, joints = self.run(obj, "check", self.paths(obj, join_wires=False), order=obj.Order,
                             gap=obj.Gap.Value)
        obj.Levels = [joint["geometric"] for joint in joints]
        obj.Joints = [self._line(joint) for joint in joints]
        return Part.Compound([Part.Vertex(*joint["point"]) for joint in joints])

    @staticmethod
    def _line(joint: dict[str, Any]) -> str:
        def figure(key: str, unit: str) -> str:
            value = "undefined" if joint[key] is None else f"{joint[key]:.3g} {unit}"
            return f"{key.replace('_', ' ')} {value}"

        figures = figure("gap", "mm"), figure("angle", "rad"), figure("curvature_jump", "/mm")
        return "{geometric}, {parametric} from {name} to {other_name}: ".format(
            **joint) + ", ".join(figures)


ALL: tuple[type[Feature], ...] = (Convert, Split, Elevate, Reduce, Match, Blend, Comb, Polygon,
                                  Continuity)

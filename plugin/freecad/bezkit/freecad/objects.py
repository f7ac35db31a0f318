"""The workbench's document objects. Saved documents name this module and its classes."""

import math
from typing import Any, ClassVar

import FreeCAD
import Part

from bezkit._core import Curve, Document, InvalidArgument, Path
from bezkit._running import Report

from . import _free_curve, _sides, _wires
from ._feature import Feature as Feature, is_being_edited, run
from ._properties import DEVIATION, Property as Property, tolerance, whole_number
from ._shapes import HOST, Shape, to_shape
from ._sides import HIGHEST_ORDER, Side, end_property, setback_property
from ._sources import paths_of, sources_of

_ALL = slice(None)
_ORDERS = "0 for position, 1 for tangent, 2 for curvature ..."


class BezierCurve(Feature):
    title = "Bézier curve"
    tooltip = "Draw a curve by clicking its control points, and then drag them"
    movable = True
    links = {which + "Edge": f"What the curve's {which.lower()} is attached to"
             for which in ("Start", "End")}
    properties = (
        Property("Points", "VectorList", [], "The control points, before the ends are attached"),
        Property("Weights", "FloatList", [], "One for each control point, or none"),
        *(own for which in ("Start", "End") for own in (
            whole_number(which + "Order", 1, 0, 3, _ORDERS),
            end_property(which + "EdgeEnd", "Which end of the edge it continues"),
            setback_property(which + "Setback"))))

    def side(self, obj: Any, which: str) -> Side:
        """Where the curve's "Start" or "End" is attached."""
        sides = _sides.sides_of(sources_of(getattr(obj, which + "Edge")), self.frame(obj))
        if len(sides) != 1:
            raise InvalidArgument(f"select one edge or wire to attach to, not {len(sides)}")
        side = sides[0].chosen(getattr(obj, which + "EdgeEnd"))
        end = side.end or side.nearest_end(obj.Points[0 if which == "Start" else -1])
        return Side(side.path, end).set_back(getattr(obj, which + "Setback"))

    def curve(self, obj: Any) -> tuple[Curve, list[str]]:
        """In the object's own coordinates, with its ends attached, and any warnings."""
        return _free_curve.attached(
            _free_curve.curve_of(obj.Points, obj.Weights),
            {which: (self.side(obj, which), getattr(obj, which + "Order"))
             for which in ("Start", "End") if getattr(obj, which + "Edge")})

    def compute(self, obj: Any) -> Shape:
        curve, obj.Notes = self.curve(obj)
        return to_shape(curve)

    def onBeforeChange(self, obj: Any, name: str) -> None:
        """A curve that loses its edge stays where that had taken it."""
        if (name in self.links and getattr(obj, name, None) and is_being_edited(obj)
                and "Touched" not in obj.State and not obj.Shape.isNull()):
            unplaced = obj.Shape.copy()
            unplaced.Placement = FreeCAD.Placement()
            _free_curve.give(obj, HOST.to_paths(unplaced)[0].segments[0])


def _limits(degree: int, polynomial: bool) -> tuple[Property, ...]:
    return (whole_number("MaxDegree", degree, 0, 25, "The highest degree; 0 for no limit"),
            Property("Polynomial", "Bool", polynomial, "Approximate rational segments"),
            *tolerance("How far an approximation may deviate"),
            Property("KeepAnalytic", "Bool", False, "Leave lines and conics as they are"))


class Convert(Feature):
    title = "Convert"
    tooltip = "The same shape, with every edge as exact Bézier segments"
    properties = _limits(0, False)
    replaces = _ALL

    def compute(self, obj: Any) -> Shape:
        shapes = [source.shape(self.frame(obj)) for source in self.sources(obj)]
        arguments = {"polynomial": obj.Polynomial, "tolerance": obj.Tolerance.Value,
                     "keep-analytic": obj.KeepAnalytic}
        if obj.MaxDegree:
            arguments["max-degree"] = obj.MaxDegree
        converted, summary = HOST.convert(_wires.together(shapes), arguments)
        obj.Deviation = summary["deviation"]
        obj.Notes = ["edges: {edges}, segments: {segments}, highest degree: {degree}, "
                     "deviation: {deviation:.3g} mm".format(**summary), *summary["notes"]]
        return converted


class Reduce(Convert):
    title = "Reduce degree"
    tooltip = "The same shape, with polynomial edges of a low degree, within a tolerance"
    properties = _limits(3, True)


class _OnWires(Feature):
    """Changes wires and edges one by one."""

    replaces = _ALL

    def pieces(self, obj: Any, by_edge: bool = False) -> list[_wires.Piece]:
        return [piece for source in self.sources(obj)
                for piece in _wires.pieces_of(source, self.frame(obj), by_edge)]

    def changed(self, obj: Any, pieces: list[_wires.Piece], command: str,
                **options: Any) -> list[Shape]:
        paths = _wires.paths_in(pieces)
        obj.Notes += paths.notes
        made, _ = self.run(obj, command, paths, **options)
        if "Deviation" in obj.PropertiesList:
            obj.Deviation = _deviation(made)
        return _wires.rebuilt(pieces, made)


def _deviation(paths: Document) -> float:
    return max((path.deviation for path in paths), default=0)


def _round_share_of_size(feature: Feature, obj: Any, share: float) -> float:
    size = max(source.shape().BoundBox.DiagonalLength for source in feature.sources(obj))
    return float(f"{share * size:.1g}")


class Split(_OnWires):
    title = "Split"
    tooltip = "Cut each selected edge or wire in two; a closed wire stays closed"
    properties = (Property("At", "FloatConstraint", (0.5, 0.0, 1.0, 0.05),
                           "Where to cut, as a fraction of the parameter's range"),)

    def compute(self, obj: Any) -> Shape:
        pieces = []
        for source in self.sources(obj):
            shape = source.shape()
            falls_apart = shape.ShapeType == "Wire" and not shape.isClosed()
            pieces += [piece._replace(is_wire=False) if falls_apart else piece
                       for piece in _wires.pieces_of(source, self.frame(obj), by_edge=True)]
        shapes = self.changed(obj, pieces, "split", at=obj.At, relative=True)
        if len(shapes) == 1 and len(shapes[0].Edges) == len(shape.Edges):
            obj.Notes += ["the cut falls on a vertex, so the wire has no new edge"]
        return _wires.together(shapes)


class Elevate(_OnWires):
    title = "Elevate degree"
    tooltip = "Raise the degree of the selected edges without changing them"
    properties = (whole_number("By", 1, 0, 24, "How many degrees to add"),)

    def compute(self, obj: Any) -> Shape:
        shapes = []
        for source in self.sources(obj):
            shape = source.shape(self.frame(obj))
            if shape.countElement("Face"):
                elevated, summary = HOST.elevate(shape, obj.By)
                obj.Notes += summary["notes"]
                shapes.append(elevated)
            else:
                pieces = _wires.pieces_of(source, self.frame(obj), by_edge=True)
                shapes += self.changed(obj, pieces, "elevate", by=obj.By)
        return _wires.together(shapes)


class Simplify(_OnWires):
    title = "Simplify"
    tooltip = "The same edges and wires in fewer segments, within a tolerance"
    properties = (*tolerance("How far a curve may move"),
                  Property("CornerAngle", "Angle", math.degrees(0.001),
                           "A joint that turns by more is kept"))

    def compute(self, obj: Any) -> Shape:
        return _wires.together(self.changed(
            obj, self.pieces(obj), "simplify", tolerance=obj.Tolerance.Value,
            corner_angle=math.radians(obj.CornerAngle.Value)))


class Extend(_OnWires):
    title = "Extend"
    tooltip = "Continue each selected edge or wire smoothly by a length"
    properties = (Property("By", "Length", 1.0, "The length to add at a side"),
                  Property("Side", "Enumeration", ["End", "Start", "Both"], "Where to add it"),
                  Property("Continuation", "Enumeration", ["Smooth", "Arc", "Line"],
                           "The curve's own formula, its osculating circle or its tangent"))

    def suit_sources(self, obj: Any) -> None:
        obj.By = _round_share_of_size(self, obj, 0.2)

    def compute(self, obj: Any) -> Shape:
        return _wires.together(self.changed(obj, self.pieces(obj), "extend", by=obj.By.Value,
                                            side=obj.Side.lower(), shape=obj.Continuation.lower()))


class Arcs(_OnWires):
    title = "Lines and arcs"
    tooltip = "The selected edges as lines and circular arcs, within a tolerance"
    properties = tolerance("How far the arcs may deviate")

    def compute(self, obj: Any) -> Shape:
        shapes, deviation = [], 0.0
        for piece in self.pieces(obj):
            before = _deviation(piece.paths)
            if before >= obj.Tolerance.Value > 0:
                raise InvalidArgument(f"Tolerance: the edges are only known to {before:.3g} mm")
            # A wire goes as one edge, so that an arc can span several of its segments.
            edges = to_shape([Path(path.segments) for path in piece.paths])
            arcs, summary = HOST.convert(edges,
                                         {"arcs": True, "tolerance": obj.Tolerance.Value - before})
            deviation = max(deviation, before + summary["deviation"])
            obj.Notes += [*piece.paths.notes, *summary["notes"]]
            shapes += piece.like(arcs)
        result = _wires.together(shapes)
        obj.Deviation = deviation
        obj.Notes += [f"edges: {len(result.Edges)}, deviation: {deviation:.3g} mm"]
        return result


class Join(Feature):
    title = "Join"
    tooltip = "Chain the selected edges into wires, whatever their order and direction"
    properties = (Property("Gap", "Length", 0.001, "How far apart ends may be, and still meet"),
                  DEVIATION)
    replaces = _ALL

    def compute(self, obj: Any) -> Shape:
        joined, _ = self.run(obj, "join", self.paths(obj, join_wires=False), gap=obj.Gap.Value)
        obj.Deviation = _deviation(joined)
        return to_shape(joined)


class Offset(Feature):
    title = "Offset"
    tooltip = "Grow or shrink a flat outline with its holes, or move open edges sideways"
    properties = (Property("Distance", "Distance", 1.0, "Negative shrinks, or moves to the left"),
                  Property("Corners", "Enumeration", ["Round", "Mitre", "Bevel"],
                           "The shape of outer corners"),
                  *tolerance("How far the distance may be missed"))

    def suit_sources(self, obj: Any) -> None:
        obj.Distance = _round_share_of_size(self, obj, 0.03)

    def compute(self, obj: Any) -> Shape:
        made, _ = self.run(obj, "offset", self.paths(obj), distance=obj.Distance.Value,
                           corners=obj.Corners.lower(), tolerance=obj.Tolerance.Value)
        obj.Deviation = _deviation(made)
        loops = Document([path for path in made if path.closed])
        shapes = to_shape(run("join", loops, gap=0.0)[0]).Wires if len(loops) else []
        return _wires.together(
            shapes + [_wires.with_vertices_at_corners(path) for path in made if not path.closed])


class _ThroughPoints(Feature):
    """Makes a curve of the vertices of each wire, and one of all loose points in their order."""

    properties: ClassVar[tuple[Property, ...]] = (
        Property("Closed", "Bool", False, "Return to the first point"),)

    def polylines(self, obj: Any) -> Document:
        points, paths = [], []
        for source in self.sources(obj):
            points += (own := source.points(self.frame(obj)))
            if not own:
                paths.append(_wires.paths_in(_wires.pieces_of(source, self.frame(obj))))
        if len(points) == 1:
            raise InvalidArgument("select two points or more")
        if points:
            lines = [Curve([tuple(start), tuple(end)]) for start, end in zip(points, points[1:])]
            paths.append(Document(Path(lines, "points", "points")))
        return Document(paths)

    def suit_sources(self, obj: Any) -> None:
        obj.Closed = all(path.closed for path in self.polylines(obj))


class Fit(_ThroughPoints):
    title = "Fit"
    tooltip = "A smooth curve of few segments near the selected points, or a polyline's vertices"
    properties = (*tolerance("How far a point may lie from the curve"),
                  whole_number("Degree", 3, 1, 25, "Of the segments"),
                  whole_number("Segments", 0, 0, 10_000,
                               "The best fit with this many; 0 for as few as the tolerance allows"),
                  Property("CornerAngle", "Angle", 0.0,
                           "A sharper turn is a corner; 0 adapts it to the points"),
                  *_ThroughPoints.properties)

    def compute(self, obj: Any) -> Shape:
        made, _ = self.run(
            obj, "fit", self.polylines(obj), degree=obj.Degree, closed=obj.Closed,
            segments=obj.Segments or None, tolerance=None if obj.Segments else obj.Tolerance.Value,
            corner_angle=math.radians(obj.CornerAngle.Value) or None)
        obj.Deviation = _deviation(made)
        return _wires.together(list(map(_wires.with_vertices_at_corners, made)))


class Interpolate(_ThroughPoints):
    title = "Interpolate"
    tooltip = "The C2 cubic spline through the selected points, or a polyline's vertices"
    properties = (*_ThroughPoints.properties, *(
        Property(which + "Tangent", "Vector", FreeCAD.Vector(),
                 f"The direction at the {which.lower()}; zero leaves it free")
        for which in ("Start", "End")))

    def compute(self, obj: Any) -> Shape:
        start, end = (list(own) if own.Length else None
                      for own in (obj.StartTangent, obj.EndTangent))
        return to_shape(self.run(obj, "interpolate", self.polylines(obj), closed=obj.Closed,
                                 start_tangent=start, end_tangent=end)[0])


class _BetweenEdges(Feature):
    """Works on an end of each of two paths."""

    def sides(self, obj: Any) -> tuple[Side, Side]:
        sides = _sides.sides_of(self.sources(obj), self.frame(obj))
        if len(sides) != 2:
            raise InvalidArgument(f"select two edges or wires, not {len(sides)}")
        return _sides.with_nearest_ends(sides[0].chosen(obj.FirstEnd),
                                        sides[1].chosen(obj.SecondEnd))


class Match(_BetweenEdges):
    title = "Match"
    tooltip = "Move the end of the second selected edge to continue the first smoothly"
    properties = (whole_number("Order", 2, 0, HIGHEST_ORDER, _ORDERS),
                  Property("Parametric", "Bool", False, "Match derivatives (C), not shape (G)"),
                  end_property("FirstEnd", "Of the first edge"),
                  end_property("SecondEnd", "Of the second edge"))
    replaces = slice(-1, None)

    def compute(self, obj: Any) -> Shape:
        first, second = self.sides(obj)
        matched, _ = self.run(obj, "match", Document([first.turned("end"), second.turned("start")]),
                              order=obj.Order, parametric=obj.Parametric)
        return to_shape(matched[1] if second.end == "start" else matched[1].reverse())

    def replaced(self, obj: Any) -> list[Any]:
        return [own for own in super().replaced(obj) if own != self.linked(obj)[0].owner]


class Blend(_BetweenEdges):
    title = "Blend"
    tooltip = "Bridge two selected edges smoothly, at their nearest ends or at selected vertices"
    properties = (
        whole_number("Order", 2, 0, HIGHEST_ORDER, "Sets the order at both sides"),
        *(own for which in ("First", "Second") for own in (
            whole_number(which + "Order", 2, 0, HIGHEST_ORDER, _ORDERS),
            Property(which + "Tension", "FloatConstraint", (1.0, 0.01, 100.0, 0.1),
                     f"Above 1, follow the {which.lower()} edge for longer"),
            end_property(which + "End", f"Of the {which.lower()} edge"),
            setback_property(which + "Setback"))))

    def compute(self, obj: Any) -> Shape:
        first, second = self.sides(obj)
        paths = [first.set_back(obj.FirstSetback).path, second.set_back(obj.SecondSetback).path]
        return to_shape(self.run(
            obj, "blend", Document(paths), order=[obj.FirstOrder, obj.SecondOrder],
            tension=[obj.FirstTension, obj.SecondTension], from_=first.end, to=second.end)[0])

    def onChanged(self, obj: Any, name: str) -> None:
        super().onChanged(obj, name)
        if name == "Order" and is_being_edited(obj):
            obj.FirstOrder = obj.SecondOrder = obj.Order

    def onDocumentRestored(self, obj: Any) -> None:
        saved = [getattr(obj, which + "Order", getattr(obj, "Order", 2))
                 for which in ("First", "Second")]
        super().onDocumentRestored(obj)
        obj.FirstOrder, obj.SecondOrder = saved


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
    properties = (whole_number("Order", 3, 0, 12, "The highest order to examine"),
                  Property("Gap", "Length", 0.001, "How far apart ends may be, and still meet"),
                  Property("Levels", "StringList", None, "The continuity at each vertex"),
                  Property("Joints", "StringList", None, "A line for each vertex"))

    def joints(self, obj: Any) -> Report:
        """The rows of the command `check`."""
        paths = paths_of(self.sources(obj), self.frame(obj), join_wires=False)
        _, joints = run("check", paths, order=obj.Order, gap=obj.Gap.Value)
        joints.notes[:0] = paths.notes
        return joints

    def compute(self, obj: Any) -> Shape:
        joints = self.joints(obj)
        obj.Notes = joints.notes
        obj.Levels = [joint["geometric"] for joint in joints]
        obj.Joints = [self._line(joint) for joint in joints]
        vertices = [Part.Vertex(*joint["point"]) for joint in joints]
        return Part.Compound(vertices) if vertices else _wires.together([])

    @staticmethod
    def _line(joint: dict[str, Any]) -> str:
        def figure(key: str, unit: str) -> str:
            value = "undefined" if joint[key] is None else f"{joint[key]:.3g} {unit}"
            return f"{key.replace('_', ' ')} {value}"

        figures = figure("gap", "mm"), figure("angle", "rad"), figure("curvature_jump", "/mm")
        return "{geometric}, {parametric} from {name} to {other_name}: ".format(
            **joint) + ", ".join(figures)


ALL: tuple[type[Feature], ...] = (BezierCurve, Fit, Interpolate, Blend, Match, Join, Extend, Split,
                                  Offset, Convert, Elevate, Reduce, Simplify, Arcs, Comb, Polygon,
                                  Continuity)

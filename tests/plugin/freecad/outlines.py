"""What the objects make of wires, solids and points."""

import math

import Part
import pytest
from FreeCAD import Vector

import bezkit
from scene import TURNED, add, bezier, feature
from scene import document  # noqa: F401

SQUARE = [Vector(-9, -9), Vector(9, -9), Vector(9, 9), Vector(-9, 9), Vector(-9, -9)]


def sketch_of(document, square=True, circle=True):
    """Its lines run both ways, and are out of order."""
    sketch = document.addObject("Sketcher::SketchObject", "Outline")
    sketch.Placement = TURNED
    for start, end in [(0, 1), (3, 2), (1, 2), (0, 3)] * square:
        sketch.addGeometry(Part.LineSegment(SQUARE[start], SQUARE[end]))
    if circle:
        sketch.addGeometry(Part.Circle(Vector(), Vector(0, 0, 1), 4))
    document.recompute()
    return abs(18**2 * square - 16 * math.pi * circle)


def extruded_volume(obj):
    extrusion = obj.Document.addObject("Part::Extrusion")
    extrusion.Base, extrusion.Solid, extrusion.LengthFwd = obj, True, 1
    extrusion.Dir = TURNED.Rotation.multVec(Vector(0, 0, 1))
    obj.Document.recompute()
    assert extrusion.isValid() and extrusion.Shape.isValid() and len(extrusion.Shape.Solids) == 1
    return extrusion.Shape.Volume


@pytest.mark.parametrize("kind, properties", [
    ("Split", {"At": 0.3}), ("Elevate", {}), ("Simplify", {}), ("Arcs", {}), ("Join", {})])
@pytest.mark.parametrize("square, circle", [(True, True), (True, False), (False, True)])
def test_closed_wires_stay_closed_wires(document, kind, properties, square, circle):
    area = sketch_of(document, square, circle)
    result = add(document, kind, "Outline", **properties)
    assert [wire.isClosed() for wire in result.Shape.Wires] == [True] * (square + circle)
    # FreeCAD integrates with few points on an edge of several segments.
    assert extruded_volume(result) == pytest.approx(area, rel=0.01)
    assert result.Shape.Length == pytest.approx(72 * square + 8 * math.pi * circle, rel=1e-3)


@pytest.mark.parametrize("kind", ["Split", "Elevate"])
def test_loft_takes_the_result(document, kind):
    sections = [feature(document, f"Section{z}", Part.makePolygon(SQUARE).translate((0, 0, z)))
                for z in (0, 5)]
    loft = document.addObject("Part::Loft")
    loft.Sections, loft.Solid = [add(document, kind, own.Name) for own in sections], True
    document.recompute()
    assert loft.Shape.Volume == pytest.approx(18**2 * 5)


@pytest.mark.parametrize("kind", ["Split", "Elevate", "Simplify", "Arcs"])
@pytest.mark.parametrize("gaps", [SQUARE, SQUARE[:1]])
def test_a_wire_with_gaps_within_its_tolerance_stays_closed(document, kind, gaps):
    lines = [Part.makeLine(start, end + Vector(0, 0, 1e-5 * (end in gaps)))
             for start, end in zip(SQUARE, SQUARE[1:])]
    for line in lines:
        line.fixTolerance(2e-5)
    feature(document, "Gaps", Part.Wire(lines))
    assert [wire.isClosed() for wire in add(document, kind, "Gaps").Shape.Wires] == [True]


def test_split_cuts_an_open_wire_in_two_and_keeps_every_edge_of_a_solid(document):
    assert len(add(document, "Split", "Sketch").Shape.SubShapes) == 2
    feature(document, "Box", Part.makeBox(1, 2, 3))
    assert sorted(edge.Length for edge in add(document, "Split", "Box").Shape.Edges) == (
        pytest.approx([0.5] * 8 + [1] * 8 + [1.5] * 8))
    assert add(document, "Split", "Box.Face1").Shape.isClosed()


@pytest.mark.parametrize("make, volume", [
    (lambda: Part.makeBox(1, 2, 3), 6), (lambda: Part.makeCylinder(2, 5), 20 * math.pi),
    (lambda: Part.makeSphere(3), 36 * math.pi)])
def test_elevate_keeps_a_solid(document, make, volume):
    feature(document, "Solid", make()).Placement = TURNED
    converted, elevated = add(document, "Convert", "Solid"), add(document, "Elevate", "Solid", By=2)
    assert elevated.Shape.ShapeType == "Solid" and elevated.Shape.isValid()
    assert elevated.Shape.Volume == pytest.approx(volume, rel=1e-4)
    for old, new in zip(converted.Shape.Edges, elevated.Shape.Edges):
        if not old.Degenerated:
            assert new.Curve.Degree == old.Curve.Degree + 2
            t = 0.3 * old.FirstParameter + 0.7 * old.LastParameter
            assert new.valueAt(t).isEqual(old.valueAt(t), 1e-12)


def test_elevate_names_an_edge_that_would_pass_the_limit(document):
    with pytest.raises(bezkit.Undefined, match=r"edge \d has degree 6, and OCCT stops at 25"):
        add(document, "Elevate", "Cylinder", By=24)


def test_an_offset_has_the_area_of_steiners_formula(document):
    sketch_of(document)
    offset = add(document, "Offset", "Outline", Distance=1)
    assert extruded_volume(offset) == pytest.approx(18**2 + 72 + math.pi - 9 * math.pi)
    arcs = add(document, "Arcs", "Offset").Shape
    assert sorted(getattr(edge.Curve, "Radius", 0) for edge in arcs.Edges) == pytest.approx(
        [0] * 4 + [1] * 4 + [3])
    offset.Distance = -20
    offset.recompute()
    assert offset.isValid() and offset.Shape.isNull() and offset.Notes


def test_arcs_keep_their_tolerance(document):
    arcs = add(document, "Arcs", Tolerance=0.01)
    assert {type(edge.Curve) for edge in arcs.Shape.Edges} <= {Part.Circle, Part.Line}
    assert 0 < max(arcs.Shape.distToShape(Part.Vertex(point))[0]
                   for point in document.Arch.Shape.discretize(60)) <= arcs.Deviation.Value <= 0.01


def test_a_nearly_straight_arc_is_a_valid_edge(document):
    feature(document, "Flat", bezier((0.1, 0.2), (1e5 + 0.7, 1e5), (2e5 + 0.3, 2e5 + 0.1)))
    arcs = add(document, "Arcs", "Flat").Shape
    assert arcs.isValid() and min(edge.Curve.Radius for edge in arcs.Edges) > 1e10


@pytest.mark.parametrize("size", [1e-3, 1e5])
def test_new_objects_suit_the_size_of_their_source(document, size):
    feature(document, "Arc", Part.makeCircle(size, Vector(), Vector(0, 0, 1), 0, 90))
    extended = add(document, "Extend", "Arc", Side="Both")
    assert extended.By.Value == pytest.approx(0.3 * size)
    assert extended.Shape.Length == pytest.approx((math.pi / 2 + 0.6) * size, rel=1e-4)
    assert add(document, "Offset", "Arc").Distance.Value == pytest.approx(0.04 * size)


@pytest.mark.parametrize("kind", ["Fit", "Interpolate"])
@pytest.mark.parametrize("form", ["polygon", "vertices", "cloud"])
def test_a_curve_through_points_of_a_circle(document, kind, form):
    points = Part.makeCircle(10).discretize(61)[:-1]
    if form == "cloud":
        import Points
        document.addObject("Points::Feature", "Ring").Points = Points.Points(points)
    else:
        feature(document, "Ring", Part.makePolygon(points + points[:1]) if form == "polygon" else
                Part.Compound(list(map(Part.Vertex, points))))
    curve = add(document, kind, "Ring", **({} if form == "polygon" else {"Closed": True})).Shape
    assert curve.isClosed() and len(curve.Edges) == 1
    assert [point.Length for point in curve.discretize(100)] == pytest.approx([10] * 100, abs=2e-3)


def test_a_fit_has_vertices_at_its_corners(document):
    points = [point for start, end in zip(SQUARE, SQUARE[1:])
              for point in Part.makeLine(start, end).discretize(10)[:-1]]
    feature(document, "Square", Part.makePolygon(points + points[:1]))
    wire = add(document, "Fit", "Square").Shape
    assert wire.isClosed() and [edge.Length for edge in wire.Edges] == pytest.approx([18] * 4)

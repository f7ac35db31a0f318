"""bezkit.freecad on Part shapes."""

import math
import random
import re

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

import bezkit
import bezkit.freecad as bz
from conftest import ROOT
from hosts import examples
from scene import TURNED, bezier

BRACKET = ROOT / "data/bracket.step"


def counts(shape):
    return shape.ShapeType, *map(shape.countElement, ["Solid", "Face", "Edge", "Vertex"])


@pytest.mark.parametrize("limits", [{}, {"max_degree": 3, "polynomial": True}])
@pytest.mark.parametrize("make", [
    lambda: Part.read(str(BRACKET)), lambda: Part.makeSphere(7), lambda: Part.makeTorus(9, 2),
    lambda: Part.makeCylinder(5, 20).Faces[0], lambda: Part.makeCircle(3).reversed()])
def test_convert_gives_the_same_valid_shape(make, limits):
    shape = make()
    shape.Placement = TURNED
    before = shape.exportBrepToString()
    converted, summary = bz.convert_with_summary(shape, **limits)
    assert converted.isValid() and counts(converted) == counts(shape)
    assert converted.__class__ is Part.cast_to_shape(shape).__class__
    assert summary["deviation"] <= (0.001 if limits else 0)
    for old, new in zip(shape.Edges, converted.Edges):
        assert old.Orientation == new.Orientation
        if not old.Degenerated:
            assert isinstance(new.Curve, (Part.BezierCurve, Part.BSplineCurve))
            for point in new.discretize(4):
                assert old.distToShape(Part.Vertex(point))[0] <= summary["deviation"] + 1e-7
    assert shape.exportBrepToString() == before
    assert counts(bz.convert(shape, **limits)) == counts(shape)


def test_every_bit_passes_both_ways():
    numbers = random.Random(1)
    poles = [[numbers.uniform(-1, 1) * 10**numbers.randint(-9, 6) for _ in "xyz"]
             for _ in range(26)]
    edge = bezier(*poles)
    assert bz.to_paths(edge)[0].segments[0].points.tolist() == poles
    assert [list(pole) for pole in bz.convert(edge).Curve.getPoles()] == poles
    assert [list(pole) for pole in bz.reverse(edge).Curve.getPoles()] == poles[::-1]
    curve = bezkit.Curve(poles, [numbers.uniform(0.5, 2) for _ in poles])
    assert bz.to_paths(bz.to_shape(curve))[0].segments == [curve]


def test_edges_are_taken_as_placed():
    edge = bezier((0, 0), (1, 2), (3, 2), (4, 0))
    edge.Placement = TURNED
    left, right = bz.split(edge, 0.25).Edges
    assert left.valueAt(1).distanceToPoint(edge.valueAt(0.25)) < 1e-13
    assert right.valueAt(1).distanceToPoint(edge.valueAt(1)) < 1e-13


def test_a_wire_is_one_path_and_comes_back_as_a_wire():
    wire = Part.makePolygon([Vector(), Vector(3, 0), Vector(3, 4), Vector()])
    assert [row["length"] for row in bz.length(wire)] == pytest.approx([12], rel=1e-14)
    higher = bz.elevate(wire, 2)
    assert isinstance(higher, Part.Wire) and higher.isClosed() and higher.isValid()
    assert [edge.Curve.Degree for edge in higher.Edges] == [3, 3, 3]
    assert bz.arc(2).Length == pytest.approx(4 * math.pi)


@pytest.mark.parametrize("call, error, message", [
    (lambda: bz.convert(Part.Shape()), bezkit.InvalidArgument, "empty"),
    (lambda: bz.convert("Box"), TypeError, "not str"),
    (lambda: bz.length(Part.Vertex(1, 2, 3)), bezkit.InvalidArgument, "no curves"),
    (lambda: bz.elevate(bz.arc(), to=26), bezkit.Undefined, "25"),
    (lambda: bz.convert(bz.arc(), tolerance=0), bezkit.InvalidArgument, "^tolerance"),
])
def test_errors(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_step_settings_stay(tmp_path):
    def exported():
        Part.makeCylinder(5, 20).exportStep(str(tmp_path / "own.step"))
        return re.findall(r".*(?:CARTESIAN|UNIT|SCHEMA).*", (tmp_path / "own.step").read_text())

    exported()
    Part.setStaticValue("write.step.unit", "INCH")
    Part.setStaticValue("write.step.schema", "AP203")
    Part.setStaticValue("write.surfacecurve.mode", 0)
    before = exported()
    assert any("INCH" in line for line in before)
    bz.write(Part.makeCircle(25), tmp_path / "circle.step")
    assert bezkit.length(bezkit.read(tmp_path / "circle.step"))[0]["length"] == pytest.approx(
        50 * math.pi)
    bezkit.convert_file(BRACKET, tmp_path / "bracket.igs")
    bezkit.convert_file(tmp_path / "bracket.igs", tmp_path / "bracket.step")
    assert exported() == before


def test_the_manual(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "data").symlink_to(ROOT / "data")
    for page in "docs/freecad-scripts.md", "README.md":
        for example in examples(page, "python"):
            exec(example, {"FreeCAD": FreeCAD, "App": FreeCAD})
    assert (tmp_path / "halves.dxf").exists()


def test_transform_keeps_a_solid():
    larger = bz.transform(Part.makeBox(1, 2, 3), mirror="x", scale=[2, 1, 1])
    assert larger.isValid() and counts(larger) == ("Solid", 1, 6, 12, 8)
    assert (larger.Volume, larger.BoundBox.XMin) == pytest.approx((12, -2), abs=1e-6)


def test_a_logo_with_holes_extrudes_to_a_valid_solid(tmp_path):
    bezkit.convert_file(ROOT / "data/logo.svg", tmp_path / "logo.step")
    outline = Part.read(str(tmp_path / "logo.step"))
    assert [wire.isClosed() for wire in outline.Wires] == [True] * 3
    assert len(bz.to_shape(bezkit.read(ROOT / "data/logo.svg")).Wires) == 3
    solid = Part.makeFace(outline.Wires, "Part::FaceMakerBullseye").extrude(Vector(0, 0, 2))
    assert solid.isValid() and len(solid.Solids) == 1
    # A rectangle and a half circle, less a round hole and a parabola's segment.
    area = 30 * 20 + math.pi * 10**2 / 2 - math.pi * 4**2 - 2 / 3 * 12 * 8
    assert solid.Volume == pytest.approx(2 * area, rel=1e-8)


def test_faces_are_counted_and_measured_as_freecad_does():
    shape = Part.makeBox(10, 20, 30).cut(Part.makeCylinder(2, 30, Vector(5, 5, 0)))
    rows = bz.faces(shape)
    assert [row["area"] for row in rows] == pytest.approx([face.Area for face in shape.Faces])
    assert list(rows[0]["normal"]) == pytest.approx(list(shape.Faces[0].normalAt(0, 0)))

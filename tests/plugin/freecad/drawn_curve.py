"""The curve that one draws, without a window."""

import math
import random

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

import bezkit
from bezkit.freecad import _editing, _free_curve, actions
from scene import SAVED, TURNED, add, bezier, references
from scene import document  # noqa: F401

POINTS = [(45, -3), (50, -15), (60, -25), (68, -21)]


def levels(document, *names):
    report = add(document, "Continuity", *names)
    found = report.Levels
    document.removeObject(report.Name)
    return found


def test_a_curve_has_its_points_weights_and_placement(document):
    curve = actions.add_curve([(5, 0), (5, 5), (0, 5)], [1, math.sqrt(0.5), 1])
    curve.Placement = TURNED
    document.recompute()
    curve.touch()
    document.recompute()
    assert [TURNED.inverse().multVec(point).Length for point in curve.Shape.discretize(9)] == (
        pytest.approx([5] * 9))


@pytest.mark.parametrize("points, weights, message", [
    ([(0, 0)], [], "2 to 26 control points, not 1"), ([(i, 0) for i in range(27)], [], "not 27"),
    (POINTS, [1, 0, 1, 1], "weight"), (POINTS, [1, 2], "weights"), ([(1, 1)] * 2, [], "a point")])
def test_what_is_no_curve_is_refused(document, points, weights, message):
    before = document.Objects
    with pytest.raises(bezkit.Error, match=message):
        actions.add_curve(points, weights)
    assert document.Objects == before and document.UndoCount == 0


@pytest.mark.parametrize("start, end", [(0, 0), (1, 1), (2, 1), (3, 2), (3, 3)])
@pytest.mark.parametrize("weights", [[], [1, 2, 0.7, 1]])
def test_attached_ends_follow_their_edges(document, start, end, weights):
    curve = actions.add_curve(POINTS, weights)
    actions.attach(curve, "Start", [document.Arch], start)
    actions.attach(curve, "End", [document.Hook], end)
    assert document.UndoCount == 3 and curve.Shape.Curve.Degree == max(3, start + end + 1)
    numbers = random.Random(start)
    for _ in range(4):
        assert levels(document, "Arch", "BezierCurve") == [f"G{start}"]
        assert levels(document, "Hook", "BezierCurve") == [f"G{end}"]
        for obj in document.Arch, document.Hook:
            obj.Shape = bezier(*(pole + Vector(*(numbers.uniform(-3, 3) for _ in "xyz"))
                                 for pole in obj.Shape.Curve.getPoles()))
        document.recompute()
        assert curve.Shape.valueAt(0).isEqual(document.Arch.Shape.valueAt(1), 1e-12)
        if start > 1:
            assert curve.Shape.curvatureAt(0) == pytest.approx(document.Arch.Shape.curvatureAt(1))


def test_an_attached_curve_keeps_its_end_and_comes_back_with_its_edge(document):
    curve = actions.add_curve(POINTS)
    actions.attach(curve, "Start", [document.Arch], 2)
    before = [x for pole in curve.Shape.Curve.getPoles() for x in pole]
    document.Arch.Placement.Base = Vector(45, 0, 0)
    document.recompute()
    assert curve.Shape.valueAt(0).isEqual(Vector(85, 0, 0), 1e-12)
    document.Arch.Placement.Base = Vector()
    document.recompute()
    assert [x for pole in curve.Shape.Curve.getPoles() for x in pole] == pytest.approx(before)
    curve.Placement = TURNED
    document.recompute()
    assert levels(document, "Arch", "BezierCurve") == ["G2"]
    assert curve.Shape.valueAt(1).isEqual(TURNED.multVec(Vector(*POINTS[-1])), 1e-12)


def test_a_curve_stays_where_it_is_when_its_edge_is_deleted(document):
    curve = actions.add_curve(POINTS)
    curve.Placement = TURNED
    actions.attach(curve, "Start", [document.Arch], 2)
    document.Arch.Placement.Base = Vector(0, 30, 0)
    document.recompute()
    before = [x for pole in curve.Shape.Curve.getPoles() for x in pole]
    document.removeObject("Arch")
    curve.touch()
    document.recompute()
    assert [x for pole in curve.Shape.Curve.getPoles() for x in pole] == pytest.approx(before)


def test_a_curve_starts_at_a_selected_vertex_or_along_an_edge(document):
    curve = actions.add_curve(POINTS)
    actions.attach(curve, "Start", references(document, ["Arch.Vertex1"]))
    assert curve.Shape.tangentAt(0).isEqual(Vector(-1, -2).normalize(), 1e-12)
    curve.StartSetback = 0.5
    document.recompute()
    assert curve.Shape.valueAt(0).isEqual(Vector(20, 15), 1e-8)
    assert curve.Shape.tangentAt(0).isEqual(Vector(-1, 0), 1e-8)


def test_a_curve_is_not_attached_to_what_is_made_of_it(document):
    curve = actions.add_curve(POINTS)
    for own in curve, add(document, "Extend", "BezierCurve"):
        with pytest.raises(bezkit.InvalidArgument, match="depends on BezierCurve"):
            actions.attach(curve, "End", [own])
    with pytest.raises(bezkit.InvalidArgument, match="one edge or wire to attach to, not 3"):
        actions.attach(curve, "End", [document.Cylinder])
    assert curve.EndEdge == [] and document.UndoCount == 2


@pytest.mark.parametrize("weights", [None, [1, 3, 0.5, 2]])
@pytest.mark.parametrize("degree", [4, 9, 25])
def test_lowering_the_degree_undoes_raising_it(weights, degree):
    curve = bezkit.Curve(POINTS, weights)
    again = _free_curve.with_degree(_free_curve.with_degree(curve, degree), 3)
    assert again.points == pytest.approx(curve.points, abs=1e-11)
    assert again.weights == pytest.approx(curve.weights, abs=1e-12)
    assert _free_curve.with_degree(curve, 1).points.tolist() == [list(POINTS[0]), list(POINTS[-1])]


@pytest.mark.parametrize("in_part", [False, True])
def test_the_halves_of_a_split_are_the_curve_and_stay_attached(document, in_part):
    curve = actions.add_curve(POINTS, [1, 2, 1, 1])
    curve.Placement.Base = Vector(1, 2, 3)
    if in_part:
        document.addObject("App::Part", "Part").addObject(curve)
        document.Part.Placement = TURNED
    actions.attach(curve, "End", [document.Hook])
    first, second = _editing.split(curve, 0.25)
    document.recompute()
    for t in 0, 0.3, 1:
        assert first.Shape.valueAt(t).isEqual(curve.Shape.valueAt(t / 4), 1e-11)
        assert second.Shape.valueAt(t).isEqual(curve.Shape.valueAt(0.25 + 0.75 * t), 1e-11)
    first.Points = [*first.Points[:-1], Vector(47, -9, 2)]
    document.recompute()
    assert levels(document, first.Name, second.Name) == levels(document, second.Name, "Hook") == [
        "G1"]


@pytest.mark.parametrize("file", [str(own) for own in SAVED if "every-object" in own.stem])
def test_a_saved_curve_is_still_attached(document, file):
    saved = FreeCAD.openDocument(file)
    assert saved.BezierCurve.Shape.Curve.isRational()
    saved.Arch.Shape = Part.makeCircle(30, Vector(), Vector(0, 0, 1), 0, 90)
    saved.BezierCurve.recompute()
    assert saved.BezierCurve.Shape.valueAt(0).isEqual(Vector(0, 30), 1e-12)
    assert saved.BezierCurve.Shape.curvatureAt(0) == pytest.approx(1 / 30)
    assert levels(saved, "BezierCurve", "Hook") == ["G1"]

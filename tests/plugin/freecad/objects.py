"""The workbench's document objects, without a window."""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

import bezkit
import bezkit.freecad as bz
from bezkit.freecad import actions, objects
from scene import ACTIONS, TURNED, add, feature, place, references, saved_actions
from scene import document, saved_file  # noqa: F401


def assert_follow_their_sources(document, results):
    before = [[vertex.Point for vertex in obj.Shape.Vertexes] for obj in results]
    for name in "Cylinder", "Arch", "Hook", "Sketch":
        document.getObject(name).Placement.Base += Vector(0, 0, 64)
    document.recompute()
    for obj, points in zip(results, before):
        assert obj.State == ["Up-to-date"] and obj.Shape.isValid() and points
        assert place(obj) == pytest.approx([x for own in points for x in own + Vector(0, 0, 64)])


def test_the_tests_know_every_action():
    assert {*ACTIONS, "BezierCurve"} == {kind.__name__ for kind in objects.ALL}


@pytest.mark.parametrize("kind", ACTIONS)
def test_an_action_is_one_undo_step_and_recomputes(document, kind):
    visible = {obj.Name: obj.Visibility for obj in document.Objects}
    made = place(add(document, kind))
    assert document.UndoCount == 1
    document.undo()
    assert {obj.Name: obj.Visibility for obj in document.Objects} == visible
    document.redo()
    assert place(document.getObject(kind)) == made
    assert_follow_their_sources(document, [document.getObject(kind)])


def test_a_saved_document_opens_and_recomputes(document, saved_file):
    saved, kinds = FreeCAD.openDocument(saved_file), list(saved_actions(saved_file))
    results = [saved.getObject(kind) for kind in kinds]
    assert [type(obj.Proxy).__name__ for obj in results] == kinds
    # A newer FreeCAD wants to recompute all shapes of an older one.
    assert all(obj.State == saved.Cylinder.State for obj in results)
    as_saved = [place(obj) for obj in results]
    for obj in results:
        obj.touch()
    if_made_now = [place(add(document, kind)) for kind in kinds]
    saved.recompute()
    for obj, old, new in zip(results, as_saved, if_made_now):
        assert place(obj) == pytest.approx(old, abs=1e-9)
        assert place(obj) == pytest.approx(new, abs=1e-9)
    assert_follow_their_sources(saved, results)


def test_a_saved_blend_keeps_its_order_and_its_limits(saved_file):
    blend = FreeCAD.openDocument(saved_file).Blend
    assert (blend.FirstOrder, blend.SecondOrder) == (2, 2)
    blend.Order = 12
    blend.Document.recompute()
    assert blend.isValid() and blend.Shape.Curve.Degree == 8 + 8 + 1


def test_a_solid_stays_a_solid_where_it_stands(document):
    reduced = add(document, "Reduce", Tolerance=0.01)
    assert reduced.Shape.ShapeType == "Solid" and not document.Cylinder.Visibility
    assert place(reduced) == pytest.approx(place(document.Cylinder))
    assert 0 < reduced.Deviation.Value <= 0.01
    reduced.Tolerance = 1e-5
    document.Cylinder.Radius = 3
    document.recompute()
    assert 0 < reduced.Deviation.Value <= 1e-5
    for point in reduced.Shape.Edge2.discretize(50):
        x, y, _ = TURNED.inverse().multVec(point)
        assert math.hypot(x, y) == pytest.approx(3, abs=reduced.Deviation.Value)
    assert not any(edge.Curve.isRational() for edge in reduced.Shape.Edges)


def test_properties_act(document):
    split, elevate = add(document, "Split", "Arch"), add(document, "Elevate", "Arch")
    split.At, elevate.By = 0.25, 4
    document.recompute()
    assert split.Shape.Edges[0].valueAt(1).isEqual(document.Arch.Shape.valueAt(0.25), 1e-12)
    assert elevate.Shape.Curve.Degree == 7
    assert place(add(document, "Polygon")) == [0, 0, 0, 10, 20, 0, 30, 20, 0, 40, 0, 0]
    comb = add(document, "Comb", "Cylinder.Edge2", Scale=6)
    teeth = [edge.Length for edge in comb.Shape.Edges if edge.Curve.NbPoles == 2]
    assert len(teeth) > 8 and teeth == pytest.approx([6 / 2] * len(teeth))
    assert add(document, "Continuity").Levels == ["G1", "G0"]


@pytest.mark.parametrize("names", [["Arch", "Hook"], ["Hook", "Arch"]])
@pytest.mark.parametrize("order", [1, 2])
def test_match_and_blend_join_the_nearest_ends(document, names, order):
    blend = add(document, "Blend", *names, Order=order)
    assert sorted(vertex.X for vertex in blend.Shape.Vertexes) == [40, 70]
    assert add(document, "Continuity", *names, "Blend").Levels == [f"G{order}"] * 2
    match = add(document, "Match", *names, Order=order)
    assert add(document, "Continuity", names[0], "Match").Levels == [f"G{order}"]
    assert [document.getObject(name).Visibility for name in names] == [True, False]
    blend.FirstEnd = blend.SecondEnd = "Start"
    document.recompute()
    assert sorted(vertex.X for vertex in blend.Shape.Vertexes) == [0, 90]
    assert match.Shape.isValid()


@pytest.mark.parametrize("kind", ["Match", "Blend"])
def test_every_order_on_offer_works(document, kind):
    obj = add(document, kind)
    for order in range(13):
        obj.Order = order
        document.recompute()
        assert obj.isValid() and obj.Order == min(order, 8)


def test_a_blend_has_an_order_and_a_tension_for_each_side(document, tmp_path):
    blend = add(document, "Blend", FirstOrder=1, SecondOrder=3)
    assert add(document, "Continuity", "Arch", "Blend", "Hook").Levels == ["G1", "G3"]
    before = blend.Shape.Curve.getPoles()
    blend.FirstTension = 2
    document.saveAs(str(tmp_path / "blend.FCStd"))
    FreeCAD.closeDocument(document.Name)
    blend = FreeCAD.openDocument(str(tmp_path / "blend.FCStd")).Blend
    blend.touch()
    blend.Document.recompute()
    after = blend.Shape.Curve.getPoles()
    assert (after[1] - after[0]).isEqual((before[1] - before[0]) * 2, 1e-9)
    assert len(after) == 6 and after[-2].isEqual(before[-2], 1e-9)


@pytest.mark.parametrize("names, ends", [
    (["Arch.Vertex1", "Hook.Vertex1"], [0, 90]), (["Arch", "Hook.Vertex1"], [40, 90]),
    (["Arch.Edge1", "Arch.Vertex1", "Hook"], [0, 70]), (["Arch.Vertex2", "Arch.Vertex1"], [40, 0])])
def test_selected_vertices_choose_a_blends_ends(document, names, ends):
    assert [vertex.X for vertex in add(document, "Blend", *names).Shape.Vertexes] == ends


def test_a_vertex_of_two_edges_needs_one_of_them(document):
    with pytest.raises(bezkit.InvalidArgument, match="Sketch.Vertex2 is on 2 edges"):
        add(document, "Blend", "Sketch.Vertex2", "Hook")
    blend = add(document, "Blend", "Sketch.Edge1", "Sketch.Vertex2", "Hook").Shape
    assert blend.valueAt(0).isEqual(TURNED.multVec(Vector(5, 0)), 1e-12)
    assert blend.tangentAt(0).isEqual(TURNED.Rotation.multVec(Vector(0, 1)), 1e-12)


@pytest.mark.parametrize("end, degrees, way", [("End", 252, 1), ("Start", 108, -1)])
def test_a_blend_leaves_anywhere_along_an_edge(document, end, degrees, way):
    document.addObject("Part::Circle", "Circle").Radius = 8
    document.recompute()
    blend = add(document, "Blend", "Circle", "Hook", FirstEnd=end, FirstSetback=0.3).Shape
    turn = Rotation(Vector(0, 0, 1), degrees)
    assert blend.valueAt(0).isEqual(turn.multVec(Vector(8, 0)), 1e-8)
    assert blend.tangentAt(0).isEqual(turn.multVec(Vector(0, way)), 1e-8)
    assert blend.curvatureAt(0) == pytest.approx(1 / 8)


@pytest.mark.parametrize("start", range(0, 180, 13))
def test_a_blend_leaves_from_the_middle_of_a_half_circle(document, start):
    feature(document, "Half", Part.makeCircle(8, Vector(), Vector(0, 0, 1), start, start + 180))
    assert add(document, "Blend", "Half", "Hook", FirstSetback=0.5).Shape.curvatureAt(0) == (
        pytest.approx(1 / 8))
    assert [edge.Length for edge in add(document, "Split", "Half").Shape.Edges] == pytest.approx(
        [4 * math.pi] * 2, rel=1e-4)


def test_a_report_without_joints_says_so_and_has_no_shape(document):
    report = add(document, "Continuity", "Arch")
    report.touch()
    document.recompute()
    assert report.isValid() and report.Shape.isNull() and "no joints" in report.Notes[0]


@pytest.mark.parametrize("name", ["Part.Arch.Edge1", "Arch", "Link.Arch.Edge1"])
def test_sources_are_placed_through_parts_and_links(document, name):
    part = document.addObject("App::Part", "Part")
    part.addObject(document.Arch)
    part.Placement = TURNED
    link = document.addObject("App::Link", "Link")
    link.LinkedObject = part
    link.Placement = Placement(Vector(1, 2, 3), Rotation(30, 0, 0))
    document.recompute()
    placement = link.Placement if name.startswith("Link") else TURNED
    for kind in "Convert", "Elevate":
        assert place(add(document, kind, name)) == pytest.approx(
            [*placement.multVec(Vector()), *placement.multVec(Vector(40, 0))])


@pytest.mark.parametrize("kind, names, message", [
    ("Convert", [], "select edges"), ("Split", ["Arch.Vertex1"], "Arch.Vertex1 has no edges"),
    ("Comb", ["Group"], "Group has no edges"), ("Elevate", ["Arch.Edge9"], "not there"),
    ("Blend", ["Arch"], "select two edges or wires, not 1"), ("Match", ["Cylinder"], "not 3"),
    ("Comb", ["Sketch.Edge1"], "straight")])
@pytest.mark.parametrize("undo", [0, 1])
def test_a_wrong_selection_changes_nothing(document, kind, names, message, undo):
    document.addObject("App::DocumentObjectGroup", "Group")
    document.UndoMode = undo
    before = document.Objects
    with pytest.raises(bezkit.InvalidArgument, match=message):
        actions.add(getattr(objects, kind), references(document, names))
    assert document.Objects == before and document.UndoCount == 0


def test_a_failed_recompute_says_why(document):
    elevate = add(document, "Elevate", "Arch")
    elevate.By = 24
    document.recompute()
    assert "Invalid" in elevate.State and "25" in elevate.Notes[0]


def test_export(document, tmp_path):
    for ending in "svg", "dxf", "json":
        actions.export([document.Sketch], tmp_path / f"sketch.{ending}")
    assert "<path" in (tmp_path / "sketch.svg").read_text()
    assert "LINE" in (tmp_path / "sketch.dxf").read_text()
    placed = bz.to_paths(Part.Compound([document.Sketch.Shape]))
    assert list(bezkit.read(tmp_path / "sketch.json")) == list(placed)


def test_export_takes_the_options_of_a_drawing(document, tmp_path):
    actions.export([document.Arch], tmp_path / "arch.dxf", arcs=True, tolerance=0.1)
    assert "SPLINE" not in (tmp_path / "arch.dxf").read_text()
    with pytest.raises(TypeError, match="no option colour"):
        actions.export([document.Arch], tmp_path / "arch.svg", colour="red")


def test_import_gives_closed_wires_and_polylines(document, tmp_path):
    (tmp_path / "washer.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="20mm" viewBox="0 0 20 20">'
        '<rect width="20" height="20"/><circle cx="10" cy="10" r="4"/><text>left out</text></svg>')
    washer, notes = actions.import_curves(tmp_path / "washer.svg")
    assert washer.Label == "washer" and "text" in notes[0] and document.UndoCount == 1
    face = Part.makeFace(washer.Shape.Wires, "Part::FaceMakerBullseye")
    assert face.Area == pytest.approx(400 - 16 * math.pi)
    (tmp_path / "points.csv").write_text("0,0\n3,4\n3,5\n")
    assert actions.import_curves(tmp_path / "points.csv", unit="cm")[0].Shape.Length == (
        pytest.approx(60))
    with pytest.raises(bezkit.FileError, match="missing.dxf"):
        actions.import_curves(tmp_path / "missing.dxf")
    assert document.UndoCount == 2

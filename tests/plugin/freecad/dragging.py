"""Drawing a curve and dragging its handles, with mouse events in FreeCAD's window."""

import FreeCAD
import FreeCADGui
import pytest
from FreeCAD import Vector
from PySide import QtCore, QtGui

from bezkit.freecad import actions
from scene import TURNED, add
from scene import document  # noqa: F401
from user import click_button, close_panel, panel, picture, press, select, wait, widget
from user import mouse  # noqa: F401

Qt = QtCore.Qt
POINTS = [(45, -5, 0), (50, -18, 0), (58, 5, 0), (66, -15, 0)]


def poles(curve):
    return [x for pole in curve.Shape.Curve.getPoles() for x in pole]


def near(points, tolerance=1e-3):
    """The camera has single precision."""
    return pytest.approx([x for point in points for x in point], abs=tolerance)


def drawn(layer):
    return [x for point in layer.coordinates.point.getValues() for x in point.getValue()]


def undo():
    FreeCADGui.runCommand("Std_Undo")
    wait()


@pytest.fixture
def curve(document, mouse):
    curve = actions.add_curve(POINTS)
    curve.ViewObject.doubleClicked()
    wait()
    return curve


@pytest.mark.parametrize("direction, camera", [("Top", "Orthographic"),
                                               ("Isometric", "Perspective")])
def test_draw_drag_and_undo(document, mouse, direction, camera):
    mouse.look(direction, camera)
    press(document, "BezierCurve")
    for point in [*POINTS[:2], (30, 0), *POINTS[2:]]:
        mouse.click(point)
        if point == (30, 0):
            mouse.key(Qt.Key_Backspace)
    picture("drawing")
    mouse.key(Qt.Key_Return)
    curve = document.BezierCurve
    before = poles(curve)
    assert before == near(POINTS) and set(before[2::3]) == {0} and document.UndoCount == 1

    overlay = panel().handles.overlay
    comb = drawn(overlay.comb)
    mouse.drag(POINTS[2], (62, 12), release=False)
    moved = [*POINTS[:2], (62, 12, 0), POINTS[3]]
    assert poles(curve) == near(moved) and drawn(overlay.polygon) == near(moved)
    assert drawn(overlay.comb) != comb
    mouse.send("MouseButtonRelease", (62, 12))
    picture("dragged")
    assert set(poles(curve)[2::3]) == {0} and document.UndoCount == 2

    mouse.drag(POINTS[0], (35, -10))
    assert document.UndoCount == 3
    undo()
    assert poles(curve) == near(moved)
    undo()
    assert poles(curve) == before and drawn(overlay.handles) == near(POINTS)
    undo()
    assert document.getObject("BezierCurve") is None and not FreeCADGui.Control.activeDialog()
    assert mouse.view.getSceneGraph().findChild(overlay.root) < 0


def test_a_click_takes_a_vertex_and_a_double_click_finishes(document, mouse):
    mouse.look("Front")
    press(document, "BezierCurve")
    corner = TURNED.multVec(Vector(0, 20))
    for point in corner, (50, 0, 20):
        mouse.click(point)
    mouse.send("MouseButtonDblClick", (50, 0, 20), held=True)
    mouse.send("MouseButtonRelease", (50, 0, 20))
    assert poles(document.BezierCurve) == near([corner, (50, corner.y, 20)])
    assert document.BezierCurve.Points[0].isEqual(corner, 1e-12)


def test_drawing_can_be_given_up(document, mouse):
    press(document, "BezierCurve")
    mouse.click(POINTS[0])
    close_panel("Ok")
    assert "not 1" in panel().count.text()
    mouse.key(Qt.Key_Escape)
    assert panel() is None and document.UndoCount == 0
    press(document, "BezierCurve")
    FreeCAD.closeDocument(document.Name)
    wait()
    assert panel() is None and not FreeCADGui.Control.activeDialog()


def test_escape_takes_back_a_drag_and_a_click_is_none(document, mouse, curve):
    mouse.click(POINTS[1])
    mouse.drag(POINTS[1], (40, 20), release=False)
    mouse.key(Qt.Key_Escape)
    mouse.send("MouseButtonRelease", (40, 20))
    assert poles(curve) == near(POINTS, 0) and document.UndoCount == 1


def test_a_placed_curve_is_dragged_in_its_own_plane(document, mouse, curve):
    curve.Placement = TURNED
    wait()
    mouse.drag(TURNED.multVec(Vector(*POINTS[1])), TURNED.multVec(Vector(40, -30)))
    assert list(curve.Points[1]) == near([(40, -30, 0)]) and abs(curve.Points[1].z) < 1e-12


def test_weights_degree_and_a_split_are_one_step_each(document, mouse, curve):
    table = panel().form.findChild(QtGui.QTableWidget)
    mouse.click(POINTS[1])
    typed = QtGui.QKeyEvent(QtCore.QEvent.ShortcutOverride, Qt.Key_5, Qt.NoModifier, "5")
    typed.ignore()
    assert table.event(typed) and typed.isAccepted()
    table.currentItem().setText("5/2")
    assert curve.Weights == [1, 2.5, 1, 1] and document.UndoCount == 2
    for text, reason in ("-1", "weight"), ("<b>", "'<b>' is not a number"):
        table.currentItem().setText(text)
        assert reason in widget("Notes").text() and table.currentItem().text() == "2.5"

    middle = curve.Shape.valueAt(0.5)
    panel().degree.widget.setValue(5)
    assert len(curve.Points) == 6 and curve.Shape.valueAt(0.5).isEqual(middle, 1e-12)
    panel().degree.widget.setValue(2)
    assert len(curve.Points) == 3 and "has moved by" in widget("Notes").text()
    undo()
    assert table.rowCount() == 6 and document.UndoCount == 3

    click_button("Split at")
    first, second = FreeCADGui.Selection.getSelection()
    assert first.Points[-1].isEqual(middle, 1e-12) and second.Points[0].isEqual(middle, 1e-12)
    assert document.UndoCount == 4 and not curve.Visibility and panel() is None


def test_an_attached_end_stays_smooth_while_its_handles_move(document, mouse, curve):
    click_button("Attach")
    assert "select an edge" in widget("Notes").text() and document.UndoCount == 1
    select(document, [])
    mouse.click((20, 15))
    click_button("Attach")
    widget("StartOrder").setValue(2)
    assert document.UndoCount == 3
    mouse.drag((40, 0), (45, 5))
    assert document.UndoCount == 3
    mouse.drag(curve.Shape.Curve.getPole(2), (49, -13))
    # The handle is the nearest point of the tangent.
    assert list(curve.Shape.Curve.getPole(2)) == near([(47, -14, 0)])
    select(document, ["Hook.Edge1"])
    click_button("Attach", 1)
    picture("attached")
    attached = poles(curve)
    click_button("Detach", 1)
    assert poles(curve) == attached and curve.EndEdge == []
    close_panel("Close")
    assert add(document, "Continuity", "Arch", "BezierCurve", "Hook").Levels == ["G2", "G1"]

"""The workbench's buttons, panels and colours, in FreeCAD's window."""

import math
import os

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Vector
from PySide import QtCore, QtGui

from bezkit.freecad import actions
from scene import ACTIONS, add, assert_is_a_tube, body_with_two_lines, feature, pipe_along, place
from scene import document, saved_file  # noqa: F401
from user import buttons, click_button, close_panel, message, panel, picture, press, select, wait
from user import mouse, widget, window  # noqa: F401

RED, GREEN = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0)


def double_click(obj):
    assert obj.ViewObject.doubleClicked()
    wait()


def test_the_toolbar_has_icons_and_tooltips():
    assert QtGui.QPixmap(FreeCADGui.listWorkbenches()["BezkitWorkbench"].Icon).width() > 0
    assert set(buttons()) == {"Bezkit_" + name
                              for name in [*ACTIONS, "BezierCurve", "Import", "Export"]}
    for name, button in buttons().items():
        assert QtGui.QPixmap(FreeCADGui.Command.get(name).getInfo()["pixmap"]).width() > 0
        assert not button.icon().isNull() and len(button.toolTip()) > 30


@pytest.mark.parametrize("action", ACTIONS)
def test_a_button_adds_a_selected_object_in_one_undo_step(document, mouse, action):
    before = {obj.Name: obj.ViewObject.Visibility for obj in document.Objects}
    view = press(document, action, ACTIONS[action]).ViewObject
    picture(action)
    assert view.isVisible() and view.getBoundingBox().isValid() and document.UndoCount == 1
    assert FreeCADGui.Selection.getSelection() == [view.Object]
    assert [obj.Name for obj in view.claimChildren()] == list(
        dict.fromkeys(name.partition(".")[0] for name in ACTIONS[action]))
    document.undo()
    wait()
    assert {obj.Name: obj.ViewObject.Visibility for obj in document.Objects} == before
    assert not FreeCADGui.Control.activeDialog()
    document.redo()
    obj = document.getObject(action)
    assert obj.ViewObject.getBoundingBox().isValid()
    double_click(obj)
    assert panel().obj == obj
    close_panel("Ok")
    assert panel() is None and document.UndoCount == 1 and obj.State == ["Up-to-date"]


def test_a_panel_previews_and_its_edits_are_one_step(document):
    blend = press(document, "Blend", ["Arch", "Hook"])
    widget("FirstOrder").setValue(3)
    assert blend.Shape.Curve.Degree == 6
    close_panel("Ok")
    assert document.UndoCount == 1

    double_click(blend)
    widget("SecondOrder").setValue(0)
    widget("FirstSetback").findChild(QtGui.QSlider).setValue(500)
    assert blend.Shape.Curve.Degree == 4 and blend.Shape.valueAt(0).isEqual(Vector(20, 15), 1e-8)
    close_panel("Cancel")
    assert blend.Shape.Curve.Degree == 6 and document.UndoCount == 1

    double_click(blend)
    widget("SecondEnd").setCurrentText("Start")
    select(document, ["Arch.Vertex1", "Hook"])
    click_button("Use selection")
    close_panel("Ok")
    assert place(blend) == [0, 0, 0, 90, 10, 0] and document.UndoCount == 2


def test_cancel_takes_a_new_object_away(document):
    press(document, "Extend", ["Arch"])
    length = document.Arch.Shape.Length
    widget("By").findChild(QtGui.QLineEdit).setText("1 in")
    assert document.Extend.Shape.Length == pytest.approx(length + 25.4)
    close_panel("Cancel")
    assert document.getObject("Extend") is None and document.Arch.Visibility
    assert document.UndoCount == 0


def test_a_panel_says_why_a_value_fails_and_does_not_accept_it(document):
    press(document, "Elevate", ["Arch"])
    widget("By").setValue(24)
    close_panel("Ok")
    assert "degree 27" in widget("Notes").text()
    widget("By").setValue(2)
    press(document, "Polygon", ["Elevate"])
    assert panel() is None and len(document.Polygon.Shape.Vertexes) == 6
    assert document.UndoCount == 2


def test_cancel_works_after_another_command_has_closed_the_step(document):
    press(document, "Split", ["Arch"])
    FreeCAD.closeActiveTransaction()
    close_panel("Cancel")
    assert document.getObject("Split") is None and document.Arch.Visibility
    double_click(add(document, "Split", "Arch"))
    widget("At").findChild(QtGui.QSlider).setValue(0)
    select(document, ["Hook"])
    click_button("Use selection")
    assert document.Arch.Visibility and not document.Hook.Visibility and not widget("Notes").text()
    FreeCAD.closeActiveTransaction()
    close_panel("Cancel")
    assert document.Split.At == 0.5 and document.Hook.Visibility and not document.Arch.Visibility


def test_a_bare_tolerance_is_in_millimetres_and_a_failing_one_does_not_stay(document):
    arcs = add(document, "Arcs")
    double_click(arcs)
    for text, value in ("0.01", 0.01), ("0.001 in", 0.0254), ("0", 0):
        widget("Tolerance").setText(text)
        assert arcs.Tolerance.Value == pytest.approx(value)
    close_panel("Ok")
    FreeCADGui.ActiveDocument.resetEdit()
    wait()
    assert arcs.Tolerance.Value == 0.001 and arcs.isValid()


def test_points_are_taken_in_the_order_of_their_selection(document):
    curve = press(document, "Interpolate",
                  ["Arch.Vertex1", "Hook.Vertex1", "Arch.Vertex2", "Hook.Vertex2"]).Shape.Curve
    assert [curve.value(knot).x for knot in curve.getKnots()] == pytest.approx([0, 90, 40, 70])


def test_a_result_refuses_the_dragger(document):
    assert not FreeCADGui.ActiveDocument.setEdit(add(document, "Blend"), 1)


def test_a_blend_is_a_pipes_path_in_its_own_body(document, mouse):
    body = body_with_two_lines(document)
    for obj in document.Arch, document.Cylinder, document.Sketch:
        obj.Visibility = False
    mouse.look()
    buttons()
    select(document, [])
    mouse.click((-5, 0))
    FreeCADGui.Selection.addSelection(document.Name, "Body", "Lines.Edge2")
    FreeCADGui.runCommand("Bezkit_Blend")
    wait()
    close_panel("Ok")
    pipe = pipe_along(body, document.Blend)
    assert_is_a_tube(pipe, document.Blend)
    double_click(document.Blend)
    widget("FirstTension").setValue(1.5)
    close_panel("Ok")
    assert_is_a_tube(pipe, document.Blend)
    picture("pipe")


@pytest.mark.parametrize("kind", ["Convert", "Reduce", "Elevate"])
def test_a_solid_keeps_its_colours(document, kind):
    def colours(obj):
        return [tuple(colour[:3]) for colour in obj.ViewObject.DiffuseColor]

    view = document.Cylinder.ViewObject
    view.LineColor, view.DiffuseColor, view.Transparency = RED, [RED, GREEN, RED], 40
    box = feature(document, "Box", Part.makeBox(1, 2, 3))
    box.ViewObject.ShapeColor = GREEN
    document.addObject("App::Part", "Part").addObject(box)
    link = document.addObject("App::Link", "Link")
    link.LinkedObject = document.Part
    document.recompute()
    assert colours(add(document, kind, "Link", "Cylinder.Face1")) == [GREEN] * 6 + [RED]
    obj = add(document, kind, "Cylinder")
    document.Cylinder.Radius = 3
    document.recompute()
    assert colours(obj) == [RED, GREEN, RED]
    assert (obj.ViewObject.LineColor[:3], obj.ViewObject.Transparency) == (RED, 40)


def test_a_wrong_selection_gets_a_message(document):
    press(document, "Blend", ["Arch"])
    assert message() == "Blend: select two edges or wires, not 1."
    assert document.UndoCount == 0 and document.getObject("Blend") is None


def choose_file(file, **options):
    def answer():
        dialog = window().findChild(QtGui.QFileDialog)
        for name, text in options.items():
            dialog.findChild(QtGui.QComboBox, name).setCurrentText(text)
        dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(file))
        picture(dialog.windowTitle().split()[0])
        dialog.accept()

    QtCore.QTimer.singleShot(0, answer)


def test_export_has_options_and_tells_every_note(document, tmp_path):
    choose_file(tmp_path / "box", View="Front", Stroke="Red")
    feature(document, "Box", Part.makeBox(1, 2, 3))
    press(document, "Export", ["Box"])
    notes = actions.export([document.Box], tmp_path / "same.svg", view="front", stroke="red")
    assert (tmp_path / "box.svg").read_text() == (tmp_path / "same.svg").read_text()
    assert len(notes) > 1 and message().split("\n\n")[1:] == notes


def test_import_adds_a_selected_object(document, tmp_path):
    (tmp_path / "<b>points.csv").write_text("0,0\n3,4\n")
    choose_file(tmp_path / "<b>points.csv", Unit="in")
    press(document, "Import")
    (obj,) = FreeCADGui.Selection.getSelection()
    assert obj.Label == "<b>points" and obj.Shape.Length == pytest.approx(127)
    assert document.UndoCount == 1


def test_the_report_is_a_table_with_the_worst_joint_first(document, mouse):
    turns, points, heading = [9, 120, 0, 45], [Vector(), Vector(10, 0)], 0
    for turn in turns:
        heading += math.radians(turn)
        points.append(points[-1] + Vector(math.cos(heading), math.sin(heading)) * 10)
    feature(document, "Zigzag", Part.makePolygon(points))
    press(document, "Continuity", ["Zigzag"])
    table = panel().form.findChild(QtGui.QTableView)

    def column(number):
        return [table.model().index(row, number).data() for row in range(len(turns))]

    assert column(0) == ["G0", "G0", "G0", "G3"] and column(1) == ["120°", "45°", "9°", "0°"]
    table.sortByColumn(1, QtCore.Qt.AscendingOrder)
    assert column(1) == ["0°", "9°", "45°", "120°"]
    table.selectRow(2)
    picture("joints")
    assert mouse.pixel(points[4]).toTuple() == pytest.approx(
        [side / 2 for side in mouse.size()], abs=0.01)


def test_a_report_without_joints_is_quiet(document, mouse):
    log = window().findChild(QtGui.QTextEdit, "Report view")
    report = press(document, "Continuity", ["Arch"])
    assert "no joints" in widget("Notes").text()
    wait(0.1)
    before = log.toPlainText()
    close_panel("Ok")
    report.touch()
    document.recompute()
    report.Visibility = False
    report.Visibility = True
    mouse.look("Isometric")
    assert log.toPlainText() == before and "Cannot" not in before


def test_joints_are_marked_after_reopening(saved_file):
    report = FreeCAD.openDocument(saved_file).Continuity
    view = report.ViewObject
    assert view.Proxy.labels.getNumChildren() == len(set(view.PointColorArray)) == 2
    assert view.RootNode.findChild(view.Proxy.labels) >= 0
    double_click(report)
    model = panel().form.findChild(QtGui.QTableView).model()
    assert [model.index(row, 0).data() for row in range(model.rowCount())] == ["G0", "G1"]


@pytest.mark.skipif("BEZKIT_SAVE_AS" not in os.environ, reason="BEZKIT_SAVE_AS names no file")
def test_save_every_object(document):
    for kind in ACTIONS:
        add(document, kind)
    curve = actions.add_curve([(45, -3), (50, -15), (60, -25), (68, -21)], [1, 2, 1, 1])
    actions.attach(curve, "Start", [document.Arch], 2)
    actions.attach(curve, "End", [document.Hook], 1)
    document.saveAs(os.environ["BEZKIT_SAVE_AS"])
    assert all(obj.isValid() for obj in document.Objects)

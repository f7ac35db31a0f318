"""The workbench in FreeCAD's window."""

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

from scene import ACTIONS, document, references, saved_file  # noqa: F401


def buttons():
    FreeCADGui.activateWorkbench("BezkitWorkbench")
    toolbar = FreeCADGui.getMainWindow().findChild(QtGui.QToolBar, "Bezkit")
    return {own.objectName(): own for own in toolbar.actions() if not own.isSeparator()}


def press(document, action, names):
    buttons()
    FreeCADGui.Selection.clearSelection()
    for obj, subname in references(document, names):
        FreeCADGui.Selection.addSelection(document.Name, obj.Name, subname)
    FreeCADGui.runCommand("Bezkit_" + action)


def test_the_toolbar_has_icons_and_tooltips():
    assert QtGui.QPixmap(FreeCADGui.listWorkbenches()["BezkitWorkbench"].Icon).width() > 0
    assert set(buttons()) == {"Bezkit_" + name for name in [*ACTIONS, "Export"]}
    for name, button in buttons().items():
        assert QtGui.QPixmap(FreeCADGui.Command.get(name).getInfo()["pixmap"]).width() > 0
        assert not button.icon().isNull() and len(button.toolTip()) > 30


@pytest.mark.parametrize("action", ACTIONS)
def test_a_button_adds_a_visible_object_in_one_undo_step(document, action):
    before = {obj.Name: obj.ViewObject.Visibility for obj in document.Objects}
    press(document, action, ACTIONS[action])
    view = document.getObject(action).ViewObject
    assert view.isVisible() and view.getBoundingBox().isValid() and document.UndoCount == 1
    document.undo()
    assert {obj.Name: obj.ViewObject.Visibility for obj in document.Objects} == before
    document.redo()
    assert document.getObject(action).ViewObject.getBoundingBox().isValid()


def test_a_wrong_selection_gets_a_message(document):
    press(document, "Blend", ["Arch"])
    box = FreeCADGui.getMainWindow().findChild(QtGui.QMessageBox)
    assert box.text() == "Blend: select two edges or wires, not 1."
    assert document.UndoCount == 0 and document.getObject("Blend") is None
    box.close()


def test_export_asks_for_a_file(document, tmp_path):
    def answer():
        dialog = FreeCADGui.getMainWindow().findChild(QtGui.QFileDialog)
        dialog.findChild(QtGui.QLineEdit).setText(str(tmp_path / "arch"))
        dialog.accept()

    QtCore.QTimer.singleShot(0, answer)
    press(document, "Export", ["Arch"])
    assert "<svg" in (tmp_path / "arch.svg").read_text()


def test_joints_are_marked_after_reopening(saved_file):
    report = FreeCAD.openDocument(saved_file).Continuity
    view = report.ViewObject
    assert view.Proxy.labels.getNumChildren() == len(set(view.PointColorArray)) == 2
    assert view.RootNode.findChild(view.Proxy.labels) >= 0
    view.Proxy.doubleClicked(view)
    lines = FreeCADGui.getMainWindow().findChildren(QtGui.QDialog)[-1].findChild(QtGui.QListWidget)
    assert lines.item(lines.count() - 1).text() == report.Joints[-1]

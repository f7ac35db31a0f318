"""The workbench in FreeCAD's window: its toolbar, its menu and its messages."""

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from bezkit._core import Error, curve_outputs

from . import actions, objects
from ._feature import Feature, plain
from ._sources import Reference, sources_of
from .views import icon

_FILTERS = {f"{title} (*{ending})": ending for title, ending in curve_outputs().items()}


def _selection() -> list[Reference]:
    """Unresolved, so that each name holds the whole way through parts and links."""
    return [(own.Object, own.SubElementNames) for own in FreeCADGui.Selection.getSelectionEx("", 0)]


def _tell(title: str, notes: list[str]) -> None:
    for note in notes:
        FreeCAD.Console.PrintMessage(f"{title}: {note}\n")
    if notes:
        FreeCADGui.getMainWindow().statusBar().showMessage(f"{title}: {'; '.join(notes)}", 15000)


class _Command:
    def __init__(self, name: str, title: str, tooltip: str) -> None:
        self.name, self.title, self.tooltip = name, title, tooltip

    def act(self) -> None:
        raise NotImplementedError

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon(self.name), "MenuText": self.title, "ToolTip": self.tooltip}

    def IsActive(self) -> bool:
        document = FreeCADGui.ActiveDocument
        return document is not None and document.getInEdit() is None

    def Activated(self) -> None:
        try:
            self.act()
        except Error as error:
            message = f"{self.title.rstrip('.')}: {plain(error)}"
            FreeCAD.Console.PrintMessage(message + "\n")
            box = QtGui.QMessageBox(QtGui.QMessageBox.Information, "Bezkit", message,
                                    parent=FreeCADGui.getMainWindow())
            box.setTextFormat(QtCore.Qt.PlainText)
            box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
            box.open()


class _Add(_Command):
    def __init__(self, kind: type[Feature]) -> None:
        super().__init__(kind.__name__, kind.title, kind.tooltip)
        self.kind = kind

    def act(self) -> None:
        obj = actions.add(self.kind, _selection())
        FreeCADGui.Selection.clearSelection()
        _tell(obj.Label, obj.Notes)


class _Export(_Command):
    def act(self) -> None:
        selection = _selection()
        for source in sources_of(selection):
            source.shape()  # A wrong selection is told before a file is asked for.
        dialog = QtGui.QFileDialog(FreeCADGui.getMainWindow(), "Export curves",
                                   str(Path(FreeCAD.ActiveDocument.FileName).parent),
                                   ";;".join(_FILTERS))
        dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
        dialog.setDefaultSuffix(".svg")
        dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(_FILTERS[chosen]))
        # PySide2 has only exec_, which PySide6 deprecates.
        if (getattr(dialog, "exec", None) or dialog.exec_)():
            file = dialog.selectedFiles()[0]
            _tell("Export", [f"wrote {file}", *actions.export(selection, file)])


def add_commands(workbench: Any) -> None:
    commands = [*map(_Add, objects.ALL),
                _Export("Export", "Export curves...",
                        "Write the selected edges to a drawing or a curve file")]
    names = []
    for command in commands:
        if command.name in ("Comb", "Export"):
            names.append("Separator")
        names.append("Bezkit_" + command.name)
        FreeCADGui.addCommand(names[-1], command)
    workbench.appendToolbar("Bezkit", names)
    workbench.appendMenu("Bezkit", names)

"""The workbench in FreeCAD's window: its toolbar and its menu."""

from functools import partial
from typing import Any, Callable

import FreeCADGui

from bezkit._core import Error

from . import _editing, objects
from ._feature import Feature, plain
from ._sources import sources_of
from ._window import file_dialogs
from ._window.drawing_panel import DrawingPanel
from ._window.messages import icon, show_box, tell
from ._window.panel import ObjectPanel, Panel, select, selection

_FIRST_OF_A_GROUP = ("Blend", "Convert", "Comb", "Import")


class _Command:
    def __init__(self, name: str, title: str, tooltip: str, act: Callable[[], None]) -> None:
        self.name, self.title, self.tooltip, self.act = name, title, tooltip, act

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon(self.name), "MenuText": self.title, "ToolTip": self.tooltip,
                "CmdType": "ForEdit|NoTransaction"}

    def IsActive(self) -> bool:
        """A button first accepts a panel of ours, so that buttons can follow one another."""
        document = FreeCADGui.ActiveDocument
        return document is not None and (Panel.current is not None or (
            document.getInEdit() is None and not FreeCADGui.Control.activeDialog()))

    def Activated(self) -> None:
        if Panel.current and not Panel.current.make_way():
            return
        try:
            self.act()
        except Error as error:
            show_box([f"{self.title.rstrip('.')}: {plain(error)}"])


def _add(kind: type[Feature]) -> None:
    """The object's panel opens within the same undo step, so that Cancel takes the object away."""
    if kind is objects.BezierCurve:
        DrawingPanel(_editing.active_document()).show()
        return
    sources = sources_of(selection())
    document = sources[0].top.Document
    with _editing.undo_step(kind.title, stays_open=bool(kind.properties)):
        obj = _editing.create(kind, document, sources, {})
        select(obj)
        tell(obj.Label, obj.Notes)
        if kind.properties:
            FreeCADGui.getDocument(document.Name).setEdit(obj.Name)
        if isinstance(Panel.current, ObjectPanel):
            Panel.current.is_new = True


def add_commands(workbench: Any) -> None:
    commands = [*(_Command(kind.__name__, kind.title, kind.tooltip, partial(_add, kind))
                  for kind in objects.ALL),
                _Command("Import", "Import curves...",
                         "Read an SVG or DXF drawing, a table of points or a curve file",
                         file_dialogs.import_file),
                _Command("Export", "Export curves...",
                         "Write the selected edges to a drawing or a curve file",
                         file_dialogs.export_selection)]
    names = []
    for command in commands:
        if command.name in _FIRST_OF_A_GROUP:
            names.append("Separator")
        names.append("Bezkit_" + command.name)
        FreeCADGui.addCommand(names[-1], command)
    workbench.appendToolbar("Bezkit", names)
    workbench.appendMenu("Bezkit", names)

"""Asks for a file to import or export, with its options in the same dialog."""

from functools import partial
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtGui

from bezkit._core import curve_outputs

from .. import actions
from .._properties import Property
from .._sources import sources_of
from .fields import field_for
from .messages import show_box, tell
from .panel import form_in, select, selection

_OUTPUTS = {f"{title} (*{ending})": ending for title, ending in curve_outputs().items()}
_INPUTS = ["Drawings, points and curves (*.svg *.svgz *.dxf *.csv *.tsv *.dat *.txt *.xyz *.json)",
           "All files (*)"]

_DRAWING_OPTIONS = (
    Property("View", "Enumeration",
             ["Automatic", "Top", "Front", "Right", "Bottom", "Back", "Left", "Iso"],
             "Automatic looks straight at flat curves"),
    Property("Tolerance", "Length", 0.001, "How far the file's curves may deviate"),
    Property("Arcs", "Bool", False, "Only lines and circular arcs, as cutters need"),
    Property("KeepAnalytic", "Bool", False, "In DXF, write circles and arcs as such"),
    Property("HolesFirst", "Bool", False, "Each loop after all that lies within it"),
    Property("Stroke", "Enumeration", ["Default", "Black", "Red", "Green", "Blue"],
             "The lines' colour"),
    Property("StrokeWidth", "Length", 0.0, "The lines' width; 0 suits it to the drawing"))
_IMPORT_OPTIONS = (
    Property("Unit", "Enumeration", ["mm", "um", "cm", "m", "in", "ft"],
             "Of a table of points, or of a DXF file that names none"),)


class _FileDialog:
    """Qt's own dialog, since a system's dialog has no room for options."""

    def __init__(self, title: str, filters: list[str], options: tuple[Property, ...]) -> None:
        self.dialog = QtGui.QFileDialog(FreeCADGui.getMainWindow(), title,
                                        str(Path(FreeCAD.ActiveDocument.FileName).parent),
                                        ";;".join(filters))
        self.dialog.setOption(QtGui.QFileDialog.DontUseNativeDialog)
        self.options: dict[str, Any] = {}
        """Those that are not at their defaults, under their names in Python."""
        group = QtGui.QGroupBox("Options")
        rows, self._fields = form_in(group), []
        for own in options:
            default = own.default[0] if own.type == "Enumeration" else own.default
            self._fields.append(field_for(own, partial(self._set, own, default)))
            self._fields[-1].show(default)
            rows.addRow(own.label, self._fields[-1].widget)
        grid = self.dialog.layout()
        grid.addWidget(group, grid.rowCount(), 0, 1, -1)
        self.dialog.resize(self.dialog.sizeHint().width(), group.sizeHint().height() + 400)

    def _set(self, own: Property, default: Any, value: Any) -> None:
        name = own.label.lower().replace(" ", "_")
        self.options[name] = (None if value == default else
                              value.lower() if isinstance(value, str) else value)

    def ask(self) -> str | None:
        # PySide2 has only exec_, which PySide6 deprecates.
        accepted = (getattr(self.dialog, "exec", None) or self.dialog.exec_)()
        file = str(self.dialog.selectedFiles()[0]) if accepted else None
        self.dialog.setParent(None)
        return file


def _report(title: str, done: str, notes: list[str]) -> None:
    if notes:
        show_box([f"{title}: {done}", *notes])
    else:
        tell(title, [done])


def export_selection() -> None:
    references = selection()
    for source in sources_of(references):
        source.shape()  # A wrong selection is told before a file is asked for.
    asking = _FileDialog("Export curves", list(_OUTPUTS), _DRAWING_OPTIONS)
    dialog = asking.dialog
    dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(".svg")
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(_OUTPUTS[chosen]))
    if file := asking.ask():
        _report("Export", f"wrote {file}", actions.export(references, file, **asking.options))


def import_file() -> None:
    asking = _FileDialog("Import curves", _INPUTS, _IMPORT_OPTIONS)
    asking.dialog.setFileMode(QtGui.QFileDialog.ExistingFile)
    if file := asking.ask():
        obj, notes = actions.import_curves(file, **asking.options)
        select(obj)
        FreeCADGui.SendMsgToActiveView("ViewSelection")
        _report("Import", f"read {file}", notes)

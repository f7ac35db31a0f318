"""Icons, and messages to the user, whose text is never taken for markup."""

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui


def icon(name: str) -> str:
    return str(Path(__file__).parents[1] / "icons" / f"{name.lower()}.svg")


def tell(title: str, notes: list[str]) -> None:
    """In the report view and the status bar."""
    for note in notes:
        FreeCAD.Console.PrintMessage(f"{title}: {note}\n")
    if notes:
        FreeCADGui.getMainWindow().statusBar().showMessage(f"{title}: {'; '.join(notes)}", 15000)


def show_box(lines: list[str]) -> None:
    """In the report view, and in a box that waits for the user but not the program."""
    text = "\n\n".join(lines)
    FreeCAD.Console.PrintMessage("\n".join(lines) + "\n")
    box = QtGui.QMessageBox(QtGui.QMessageBox.Information, "Bezkit", text,
                            parent=FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.open()


def text_label(text: str = "") -> Any:
    label = QtGui.QLabel()
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setWordWrap(True)
    label.setText(text)
    return label

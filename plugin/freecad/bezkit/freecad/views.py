"""How the workbench's objects look. Saved documents name this module and its classes.

Everything but the joints' labels is an ordinary shape with ordinary colours, so that it shows
without the workbench too.
"""

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from pivy import coin
from PySide import QtGui

from . import objects
from ._feature import Stateless

_BLUE = (0.0, 0.35, 0.8)
_STYLES: dict[type, dict[str, Any]] = {
    objects.Match: {"LineColor": _BLUE, "LineWidth": 3},
    objects.Blend: {"LineColor": _BLUE, "LineWidth": 3},
    objects.Comb: {"LineColor": (0.8, 0.2, 0.5), "PointColor": (0.8, 0.2, 0.5), "LineWidth": 1,
                   "PointSize": 1, "Selectable": False},
    objects.Polygon: {"LineColor": (0.3, 0.3, 0.3), "PointColor": (0.9, 0.5, 0.0), "LineWidth": 1,
                      "PointSize": 7, "DrawStyle": "Dashed", "Selectable": False},
    objects.Continuity: {"PointSize": 11},
}
_LEVEL_COLOURS = {"none": (0.85, 0.0, 0.0), "G0": (0.95, 0.5, 0.0), "G1": (0.9, 0.8, 0.0),
                  "G2": (0.0, 0.65, 0.2)}
_MOST_LABELS = 200


def icon(name: str) -> str:
    return str(Path(__file__).with_name("icons") / f"{name.lower()}.svg")


def show(obj: Any) -> None:
    """Gives a new object its view provider and its colours."""
    view = obj.ViewObject
    view.Proxy = JointsView() if isinstance(obj.Proxy, objects.Continuity) else View()
    for name, value in _STYLES.get(type(obj.Proxy), {}).items():
        setattr(view, name, value)


class View(Stateless):
    def attach(self, view: Any) -> None:
        self.object = view.Object

    def getIcon(self) -> str:
        return icon(type(self.object.Proxy).__name__)

    def onDelete(self, view: Any, elements: Any) -> bool:
        """Shows again what the object stood in for."""
        if self.object.Sources:
            for source in self.object.Proxy.sources(self.object)[self.object.Proxy.replaces]:
                if source.is_whole():
                    source.owner.Visibility = True
        return True


class JointsView(View):
    """Colours and labels each joint by its level. A double click lists them."""

    def attach(self, view: Any) -> None:
        super().attach(view)
        self.labels = coin.SoSwitch()
        try:
            view.RootNode.addChild(self.labels)
        except RuntimeError:  # They were built with different versions of SWIG.
            FreeCAD.Console.PrintWarning("Bezkit: the joints have colours but no labels, since "
                                         "this FreeCAD does not work with its pivy\n")
        self.updateData(self.object, "Shape")

    def updateData(self, obj: Any, name: str) -> None:
        if name not in ("Shape", "Levels") or not hasattr(obj, "Levels"):
            return
        colours = [_LEVEL_COLOURS.get(level, _BLUE) for level in obj.Levels]
        if colours:
            obj.ViewObject.PointColorArray = colours
        self.labels.removeAllChildren()
        if len(colours) <= _MOST_LABELS:
            for vertex, level in zip(obj.Shape.Vertexes, obj.Levels):
                self.labels.addChild(_label(vertex.Point, "gap" if level == "none" else level))
        self.onChanged(obj.ViewObject, "Visibility")

    def onChanged(self, view: Any, name: str) -> None:
        if name == "Visibility" and hasattr(self, "labels"):
            self.labels.whichChild = coin.SO_SWITCH_ALL if view.Visibility else coin.SO_SWITCH_NONE

    def doubleClicked(self, view: Any) -> bool:
        dialog = QtGui.QDialog(FreeCADGui.getMainWindow())
        dialog.setWindowTitle(self.object.Label)
        lines = QtGui.QListWidget()
        lines.addItems(self.object.Notes + self.object.Joints)
        QtGui.QVBoxLayout(dialog).addWidget(lines)
        dialog.resize(760, 260)
        dialog.finished.connect(dialog.deleteLater)
        dialog.show()
        return True


def _label(point: Any, text: str) -> Any:
    place, colour, font, words = (coin.SoTranslation(), coin.SoBaseColor(), coin.SoFont(),
                                  coin.SoText2())
    place.translation = tuple(point)
    colour.rgb = (0, 0, 0)
    font.name = "Sans:Bold"
    font.size = 18
    words.string = "  " + text
    label = coin.SoAnnotation()
    for node in place, colour, font, words:
        label.addChild(node)
    return label

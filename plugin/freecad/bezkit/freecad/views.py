"""How the workbench's objects look. Saved documents name this module and its classes.

Everything but the joints' labels is an ordinary shape with ordinary colours, so that it shows
without the workbench too.
"""

from typing import Any

import FreeCAD
import FreeCADGui
from pivy import coin

from bezkit._core import Error

from . import objects
from ._feature import Stateless, is_being_edited, plain
from ._window.colours import copy_colours, copy_face_colours
from ._window.curve_panel import CurvePanel
from ._window.joints_panel import JointsPanel, level_colour, level_name
from ._window.messages import icon as icon, show_box
from ._window.overlay import BLUE, COMB, ORANGE, Overlay
from ._window.panel import BlendPanel, ObjectPanel, Panel, SplitPanel

_NEW_CURVE = {"LineColor": BLUE, "PointColor": BLUE, "LineWidth": 3}
_STYLES: dict[type, dict[str, Any]] = {
    objects.Comb: {"LineColor": COMB, "PointColor": COMB, "LineWidth": 1, "PointSize": 1,
                   "Selectable": False},
    objects.Polygon: {"LineColor": ORANGE, "PointColor": ORANGE, "LineWidth": 1, "PointSize": 7,
                      "DrawStyle": "Dashed", "Selectable": False},
    objects.Continuity: {"PointSize": 11},
    objects.Match: _NEW_CURVE,
}
_PANELS: dict[type, type[ObjectPanel]] = {
    objects.BezierCurve: CurvePanel, objects.Blend: BlendPanel, objects.Continuity: JointsPanel,
    objects.Split: SplitPanel}
_MOST_LABELS = 200
_OWN_EDITOR = 0
_DRAGGER = 1


def _keeps_colours(obj: Any) -> bool:
    return obj.Proxy.replaces == slice(None) and bool(obj.Sources)


def show(obj: Any) -> None:
    """Gives a new object its view provider and its colours."""
    view = obj.ViewObject
    view.Proxy = JointsView() if isinstance(obj.Proxy, objects.Continuity) else View()
    if _keeps_colours(obj):
        copy_colours(obj)
    else:
        for name, value in _STYLES.get(type(obj.Proxy), _NEW_CURVE).items():
            setattr(view, name, value)


class View(Stateless):
    def attach(self, view: Any) -> None:
        self.object = view.Object

    def getIcon(self) -> str:
        return icon(type(self.object.Proxy).__name__)

    def claimChildren(self) -> list[Any]:
        feature = getattr(getattr(self, "object", None), "Proxy", None)
        sources = feature.linked(self.object) if feature else []
        return list(dict.fromkeys(source.top for source in sources))

    def _panel(self) -> ObjectPanel | None:
        panel = Panel.current
        return panel if isinstance(panel, ObjectPanel) and panel.obj == self.object else None

    def updateData(self, obj: Any, name: str) -> None:
        if panel := self._panel():
            panel.object_changed()
        # FreeCAD drops the faces' colours when their number changes.
        if (name == "Shape" and is_being_edited(obj) and _keeps_colours(obj) and
                len(obj.ViewObject.DiffuseColor) not in (1, obj.Shape.countElement("Face"))):
            copy_face_colours(obj)

    def doubleClicked(self, view: Any) -> bool:
        if self._panel() is None and (Panel.current is None or Panel.current.make_way()):
            FreeCADGui.getDocument(self.object.Document.Name).setEdit(self.object, _OWN_EDITOR)
        return True

    def setEdit(self, view: Any, mode: int) -> bool | None:
        """None leaves it to FreeCAD. A dragger is refused where its move would not last."""
        if mode != _OWN_EDITOR:
            return False if mode == _DRAGGER and not self.object.Proxy.movable else None
        if FreeCADGui.Control.activeDialog():
            return False
        try:
            _PANELS.get(type(self.object.Proxy), ObjectPanel)(self.object).show()
        except Error as error:
            show_box([f"{self.object.Label}: {plain(error)}"])
            return False
        return True

    def unsetEdit(self, view: Any, mode: int) -> bool | None:
        if mode != _OWN_EDITOR:
            return None
        if panel := self._panel():
            panel.ended_from_outside()
        return True

    def onDelete(self, view: Any, elements: Any) -> bool:
        """Shows again what the object stood in for."""
        for replaced in self.object.Proxy.replaced(self.object):
            replaced.Visibility = True
        return True


class JointsView(View):
    """Colours and labels each joint by its level."""

    def attach(self, view: Any) -> None:
        super().attach(view)
        self.labels, self.dots = coin.SoSwitch(), coin.SoSwitch()
        try:
            view.RootNode.addChild(self.labels)
            view.RootNode.addChild(self.dots)
        except RuntimeError:  # They were built with different versions of SWIG.
            FreeCAD.Console.PrintWarning("Bezkit: the joints have colours but no labels, since "
                                         "this FreeCAD does not work with its pivy\n")
        self.updateData(self.object, "Shape")

    def updateData(self, obj: Any, name: str) -> None:
        if panel := self._panel():
            panel.object_changed()
        if name not in ("Shape", "Levels") or not hasattr(obj, "Levels"):
            return
        colours = list(map(level_colour, obj.Levels))
        if colours:
            obj.ViewObject.PointColorArray = colours
        joints = [(vertex.Point, level) for vertex, level in zip(obj.Shape.Vertexes, obj.Levels)]
        self.labels.removeAllChildren()
        if len(joints) <= _MOST_LABELS:
            for point, level in joints:
                self.labels.addChild(_label(point, level_name(level)))
        # On top of the vertices, which are all as green as G2 while the report is selected.
        self.dots.removeAllChildren()
        marks = Overlay(self.dots)
        for level in sorted(set(obj.Levels) - {"none"}, reverse=True) + ["none"]:
            marks.add_dots(level_colour(level), 9).show_points(
                [point for point, own in joints if own == level])
        self.onChanged(obj.ViewObject, "Visibility")

    def onChanged(self, view: Any, name: str) -> None:
        if name == "Visibility" and hasattr(self, "labels"):
            for switch in self.labels, self.dots:
                switch.whichChild = coin.SO_SWITCH_ALL if view.Visibility else coin.SO_SWITCH_NONE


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

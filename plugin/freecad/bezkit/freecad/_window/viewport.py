"""The 3D view: its pixels as places in the document, and its mouse and keys."""

import math
from typing import Any, Protocol

import FreeCAD
import FreeCADGui
from pivy import coin  # noqa: F401 (FreeCAD needs it to give out a camera)
from PySide import QtCore

from bezkit._core import InvalidArgument

from .._sources import Source

Vector = Any
Pixel = tuple[float, float]
"""From the top left corner, as Qt counts."""

PLANES = ["Automatic", "XY", "XZ", "YZ", "View"]
_NORMALS = {"XY": FreeCAD.Vector(0, 0, 1), "XZ": FreeCAD.Vector(0, 1, 0),
            "YZ": FreeCAD.Vector(1, 0, 0)}
_EDGE_ON = 0.15
"""The cosine below which a pixel is too long a way in a plane."""


class Viewport:
    def __init__(self, document: Any) -> None:
        window = FreeCADGui.getDocument(document.Name)
        views = window.mdiViewsOfType("Gui::View3DInventor")
        if not views:
            raise InvalidArgument("open a 3D view first")
        self.document = document
        self.view = window.ActiveView if window.ActiveView in views else views[0]
        try:
            self.scene = self.view.getSceneGraph()
        except RuntimeError:  # They were built with different versions of SWIG.
            raise InvalidArgument("this FreeCAD does not work with its pivy") from None

    @property
    def frame(self) -> Any:
        """Never kept, since PySide does not learn when FreeCAD deletes it."""
        return self.view.graphicsView()

    def _size(self) -> Pixel:
        inside = self.frame.contentsRect()
        return inside.width(), inside.height()

    def _camera(self) -> Any:
        camera = self.view.getCameraNode()
        return FreeCAD.Placement(FreeCAD.Vector(*camera.position.getValue().getValue()),
                                 FreeCAD.Rotation(*camera.orientation.getValue().getValue()))

    def _pixel_size(self, depth: float) -> float:
        """The camera's height spans the shorter side of the window."""
        camera = self.view.getCameraNode()
        height = (camera.height.getValue() if self.view.getCameraType() == "Orthographic" else
                  2 * depth * math.tan(camera.heightAngle.getValue() / 2))
        return float(height / min(self._size()))

    def direction(self) -> Vector:
        return self._camera().Rotation.multVec(FreeCAD.Vector(0, 0, -1))

    def pixel(self, point: Vector) -> Pixel:
        x, y, z = self._camera().inverse().multVec(point)
        size = self._pixel_size(-z)
        if size <= 0:
            return math.inf, math.inf
        width, height = self._size()
        return width / 2 + x / size, height / 2 - y / size

    def point(self, pixel: Pixel, base: Vector, normal: Vector) -> Vector | None:
        """Where the pixel's ray meets the plane, if it does."""
        width, height = self._size()
        x, y = pixel[0] - width / 2, height / 2 - pixel[1]
        near, far = (self._camera().multVec(FreeCAD.Vector(
            x * self._pixel_size(depth), y * self._pixel_size(depth), -depth)) for depth in (0, 1))
        slope = (far - near).dot(normal)
        if abs(slope) < 1e-3:
            return None
        offset = near + (far - near) * ((base - near).dot(normal) / slope) - base
        return base + (offset - normal * offset.dot(normal))

    def normal(self, plane: str, axes: Any, own: Vector | None = None) -> Vector:
        """Of one of PLANES, turned by `axes`. The automatic one is the first of `own`, XY, XZ and
        YZ that is not seen edge on."""
        if plane == "View":
            return self.direction()
        if plane in _NORMALS:
            return axes.multVec(_NORMALS[plane])
        normals = (axes.multVec(one) for one in [own, *_NORMALS.values()] if one is not None)
        return next(normal for normal in normals if abs(normal.dot(self.direction())) > _EDGE_ON)

    def vertex_at(self, pixel: Pixel) -> Vector | None:
        ratio = self.frame.devicePixelRatioF()
        place = int(pixel[0] * ratio), int((self._size()[1] - 1 - pixel[1]) * ratio)
        for hit in self.view.getObjectsInfo(place) or []:
            if "Vertex" in hit["Component"]:
                source = (Source(hit["ParentObject"], hit["SubName"]) if "ParentObject" in hit else
                          Source(self.document.getObject(hit["Object"]), hit["Component"]))
                return next(iter(source.points()), None)
        return None

    def centre_on(self, point: Vector) -> None:
        camera = self.view.getCameraNode()
        camera.position.setValue(*(point - self.direction() * camera.focalDistance.getValue()))


class Tool(Protocol):
    """Each method says whether it has used the event."""

    def pressed(self, pixel: Pixel) -> bool: ...
    def moved(self, pixel: Pixel) -> bool: ...
    def released(self) -> None: ...
    def double_clicked(self, pixel: Pixel) -> bool: ...
    def key_pressed(self, key: int) -> bool: ...


class Mouse(QtCore.QObject):  # type: ignore[misc]
    """Hands the plain left button to a tool. It filters Qt's events, since FreeCAD's selection and
    some of its styles of navigation keep a click from the scene."""

    def __init__(self, viewport: Viewport, tool: Tool) -> None:
        super().__init__()
        self._tool: Tool | None = tool
        self._has_button = False
        frame = viewport.frame
        frame.installEventFilter(self)
        frame.viewport().installEventFilter(self)

    def remove(self) -> None:
        self._tool = None
        self.deleteLater()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if self._tool is None:
            return False
        kind, kinds = event.type(), QtCore.QEvent
        if kind == kinds.KeyPress:
            return self._tool.key_pressed(event.key())
        if kind == kinds.MouseButtonRelease and event.button() == QtCore.Qt.LeftButton:
            had_button, self._has_button = self._has_button, False
            if had_button:
                self._tool.released()
            return had_button
        if kind not in (kinds.MouseMove, kinds.MouseButtonPress, kinds.MouseButtonDblClick):
            return False
        place = event.position() if hasattr(event, "position") else event.localPos()
        pixel = place.x(), place.y()
        if kind == kinds.MouseMove:
            return self._tool.moved(pixel)
        if event.buttons() != QtCore.Qt.LeftButton or event.modifiers() != QtCore.Qt.NoModifier:
            return False
        self._has_button = (self._tool.pressed if kind == kinds.MouseButtonPress else
                            self._tool.double_clicked)(pixel)
        return self._has_button

"""Lines and marks that are drawn over the model, and cannot be picked."""

from typing import Any, Iterable, Sequence

import numpy
from pivy import coin

from bezkit._core import Curve, Document, Error

from .._feature import run

Colour = tuple[float, float, float]
Points = Sequence[Iterable[float]]

BLUE: Colour = (0.0, 0.35, 0.8)
COMB: Colour = (0.8, 0.2, 0.5)
GREY: Colour = (0.3, 0.3, 0.3)
ORANGE: Colour = (0.9, 0.5, 0.0)
_GREEN: Colour = (0.0, 0.75, 0.2)


class Layer:
    def __init__(self, parent: Any, colour: Colour, shape: Any, width: float = 1,
                 pattern: int = 0xFFFF) -> None:
        paint, style, group = coin.SoBaseColor(), coin.SoDrawStyle(), coin.SoSeparator()
        paint.rgb, style.lineWidth, style.linePattern = colour, width, pattern
        self.coordinates, self.shape = coin.SoCoordinate3(), shape
        self.coordinates.point.setNum(0)
        for node in paint, style, self.coordinates, shape:
            group.addChild(node)
        parent.addChild(group)

    def show_points(self, points: Points) -> None:
        self.coordinates.point.setNum(len(points))
        if len(points) > 0:
            self.coordinates.point.setValues(
                0, len(points), [tuple(map(float, point)) for point in points])

    def show_lines(self, lines: Sequence[Points]) -> None:
        lines = [line for line in lines if len(line) > 1]
        self.shape.numVertices.setNum(0)
        self.show_points([point for line in lines for point in line])
        if lines:
            self.shape.numVertices.setValues(0, len(lines), [len(line) for line in lines])


class Overlay:
    def __init__(self, scene: Any) -> None:
        self._scene, self.root = scene, coin.SoAnnotation()
        picking, light = coin.SoPickStyle(), coin.SoLightModel()
        picking.style, light.model = coin.SoPickStyle.UNPICKABLE, coin.SoLightModel.BASE_COLOR
        self.root.addChild(picking)
        self.root.addChild(light)
        self._scene.addChild(self.root)

    def add_lines(self, colour: Colour, width: float = 1, pattern: int = 0xFFFF) -> Layer:
        layer = Layer(self.root, colour, coin.SoLineSet(), width, pattern)
        layer.show_lines([])
        return layer

    def add_dots(self, colour: Colour, size: float) -> Layer:
        style = coin.SoDrawStyle()
        style.pointSize = size
        dots = coin.SoGroup()
        dots.addChild(style)
        dots.addChild(coin.SoPointSet())
        return Layer(self.root, colour, dots)

    def remove(self) -> None:
        self._scene.removeChild(self.root)


class CurveOverlay(Overlay):
    """A curve's comb, control polygon and handles."""

    def __init__(self, scene: Any) -> None:
        super().__init__(scene)
        self.comb, self.polygon = self.add_lines(COMB), self.add_lines(GREY, 1.5, 0xF0F0)
        self.line = self.add_lines(BLUE, 3)
        self.outlines, self.handles = self.add_dots(GREY, 13), self.add_dots(ORANGE, 9)
        self.attached, self.chosen = self.add_dots(BLUE, 9), self.add_dots(_GREEN, 11)

    def show(self, points: Points, curve: Curve | None, with_comb: bool = True) -> None:
        self.polygon.show_lines([points])
        self.outlines.show_points(points)
        self.handles.show_points(points)
        self.comb.show_lines(_comb(curve) if curve is not None and with_comb else [])

    def show_line(self, curve: Curve | None) -> None:
        self.line.show_lines([] if curve is None else [curve(numpy.linspace(0, 1, 200)).tolist()])


def _comb(curve: Curve) -> list[Points]:
    try:
        paths, _ = run("comb", Document(curve))
    except Error:  # As for a curve that is only a point, which a drag may pass through.
        return []
    return [line.points.tolist() for path in paths for line in path.segments]

"""Part shapes to and from paths. FreeCAD is imported only once there is a shape to make."""

from typing import Any

from bezkit._core import Document, InvalidArgument, ShapeForm
from bezkit._running import Curves
from bezkit._shapes import Host, Shape as Shape, Shapes, read_by, written_by


class _FreeCad(Host):
    form = ShapeForm.freecad

    def is_shape(self, value: Any) -> bool:
        return hasattr(value, "exportBinary")

    def pack(self, shape: Shape) -> bytes:
        if not self.is_shape(shape):
            hint = "; pass its Shape" if hasattr(shape, "Shape") else ""
            raise TypeError(f"a Part shape is needed, not {type(shape).__name__}{hint}")
        if shape.isNull():
            raise InvalidArgument("the shape is empty")
        return written_by(shape.exportBinary)

    def unpack(self, packed: bytes, like: Shape | None = None) -> Shape:
        import Part
        shape = Part.Shape()
        read_by(shape.importBinary, packed)
        return Part.cast_to_shape(shape)


HOST = _FreeCad()


def to_paths(shapes: Shapes) -> Document:
    """A path for each edge as it is placed and directed, or one for a wire, in millimetres."""
    return HOST.to_paths(shapes)


def to_shape(curves: Curves) -> Shape:
    """An edge for each path: on a Bézier curve, or on a spline if it has several segments.

    A path that came from a wire is a wire again. Several edges or wires come as a compound.
    """
    return HOST.to_shape(curves)

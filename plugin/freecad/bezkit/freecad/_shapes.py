"""Part shapes to and from paths. FreeCAD is imported only once there is a shape to make."""

import tempfile
from typing import Any, Iterable, TypeAlias

from bezkit import _core
from bezkit._core import Document, InvalidArgument
from bezkit._running import Curves, with_warnings

# Part.Shape, for which FreeCAD has no stubs.
Shape: TypeAlias = Any
Shapes: TypeAlias = Shape | Iterable[Shape]

# FreeCAD reads and writes its binary form, the one that keeps every digit, only as a file.


def pack(shape: Shape) -> bytes:
    if not hasattr(shape, "exportBinary"):
        hint = "; pass its Shape" if hasattr(shape, "Shape") else ""
        raise TypeError(f"a Part shape is needed, not {type(shape).__name__}{hint}")
    if shape.isNull():
        raise InvalidArgument("the shape is empty")
    with tempfile.NamedTemporaryFile(prefix="bezkit-") as file:
        shape.exportBinary(file.name)
        return file.read()


def unpack(packed: bytes) -> Shape:
    import Part
    shape = Part.Shape()
    with tempfile.NamedTemporaryFile(prefix="bezkit-") as file:
        file.write(packed)
        file.flush()
        shape.importBinary(file.name)
    return Part.cast_to_shape(shape)


def to_paths(shapes: Shapes) -> Document:
    """A path for each edge as it is placed and directed, or one for a wire, in millimetres."""
    several = shapes if isinstance(shapes, Iterable) and not isinstance(shapes, str) else [shapes]
    return with_warnings(Document([_core.paths_of_shape(pack(own), "") for own in several]))


def to_shape(curves: Curves) -> Shape:
    """An edge for each path: on a Bézier curve, or on a spline if it has several segments.

    A path that came from a wire is a wire again. Several edges or wires come as a compound.
    """
    return unpack(_core.shape_of_paths(Document(curves)))

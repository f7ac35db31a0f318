"""Shapes to and from paths. A library is imported only once it has a shape to give or take."""

import sys
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from bezkit._core import Document, InvalidArgument, ShapeForm
from bezkit._declaration import Arguments
from bezkit._running import Curves, Row
from bezkit._shapes import Host, Shape, Shapes

from ._bindings import Binding, binding_named, binding_of, type_name
from ._wrappers import copy_appearance, unwrapped, wrapped_like

_LIBRARIES = ("cadquery", "build123d", "OCP", "OCC")


def _is_workplane(value: Any) -> bool:
    return hasattr(value, "newObject") and hasattr(value, "vals")


def _binding_for(shape: Shape) -> Binding:
    if binding := binding_of(unwrapped(shape)):
        return binding
    hint = "; pass its toCompound()" if hasattr(shape, "toCompound") else ""
    raise TypeError("a shape of CadQuery, build123d, OCP or pythonocc is needed, "
                    f"not {type(shape).__name__}{hint}")


def _in_the_library_at_hand(packed: bytes) -> Shape:
    """For a command that was given no shape: the first that is imported, or else installed."""
    names = [*filter(sys.modules.get, _LIBRARIES)] or [*filter(find_spec, _LIBRARIES)]
    if not names:
        raise ImportError("bezkit.occt needs CadQuery, build123d, OCP or pythonocc")
    if names[0] in ("OCP", "OCC"):
        return binding_named(names[0]).read(packed)
    shape = binding_named("OCP").read(packed)
    return getattr(import_module(names[0]), type_name(shape))(shape)


class _Occt(Host):
    form = ShapeForm.occt

    def is_shape(self, value: Any) -> bool:
        """Also for what can be iterated, but not into shapes, and is better refused whole."""
        return (_is_workplane(value) or hasattr(value, "toCompound")
                or unwrapped(value) is not value or binding_of(value) is not None)

    def pack(self, shape: Shape) -> bytes:
        if _is_workplane(shape):
            shape = self._selection(shape)
        binding = _binding_for(shape)
        if unwrapped(shape).IsNull():
            raise InvalidArgument("the shape is empty")
        return binding.write(unwrapped(shape))

    def unpack(self, packed: bytes, like: Shape | None = None) -> Shape:
        if like is None:
            return _in_the_library_at_hand(packed)
        if _is_workplane(like):
            result = import_module("cadquery").Shape.cast(binding_named("OCP").read(packed))
            return like.newObject([result])
        shape = _binding_for(like).read(packed)
        return shape if unwrapped(like) is like else wrapped_like(shape, like)

    def named_paths(self, shape: Shape, name: str) -> Document:
        if _is_workplane(shape) and len(shape.vals()) > 1:
            return self.to_paths(shape.vals())  # In a compound, a wire would not be one path.
        return super().named_paths(shape, name)

    def convert(self, shape: Shape, arguments: Arguments) -> tuple[Shape, Row]:
        converted, summary = super().convert(shape, arguments)
        if _is_workplane(shape) and len(shape.vals()) > 1:
            return shape.newObject(list(converted.val())), summary
        copy_appearance(shape, converted)
        return converted, summary

    @staticmethod
    def _selection(workplane: Any) -> Shape:
        shapes = workplane.vals()
        if not shapes:
            raise InvalidArgument("the workplane holds no shape")
        for shape in shapes:
            _binding_for(shape)
        if len(shapes) == 1:
            return shapes[0]
        return import_module("cadquery").Compound.makeCompound(shapes)


HOST = _Occt()


def to_paths(shapes: Shapes) -> Document:
    """A path for each edge as it is placed and directed, or one for a wire, in millimetres."""
    return HOST.to_paths(shapes)


def to_shape(curves: Curves, like: Shape | None = None) -> Shape:
    """An edge for each path: on a Bézier curve, or on a spline if it has several segments.

    A path that came from a wire is a wire again. Several edges or wires come as a compound. The
    result is the kind of object that `like` is. Without it, it belongs to the first of CadQuery,
    build123d, OCP and pythonocc that is imported.
    """
    return HOST.to_shape(curves, like)

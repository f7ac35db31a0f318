"""A function on shapes for each command of the table. The build writes their stubs."""

from typing import Any

from bezkit import _core
from bezkit._declaration import Arguments, Declaration
from bezkit._running import SUMMARY, Medium, Row, file_options

from ._shapes import Shape, pack, to_paths, to_shape, unpack


def _convert(shapes: list[Any], arguments: Arguments) -> tuple[Shape, Row]:
    packed, summary = _core.convert_shape(pack(shapes[0]), arguments)
    return unpack(packed), summary


_LIMITS = file_options("max-degree", "polynomial", "tolerance", "free-tangents", "keep-analytic")

DECLARATIONS = [
    Declaration("convert", "Give the same valid shape with Bézier edges",
                "Solids, faces and edges stay as they are, in number and order. Exact, unless "
                "limits are set or a curve has no exact form.",
                {"shape": "Shape"}, _LIMITS, "Shape", lambda *given: _convert(*given)[0]),
    Declaration("convert_with_summary", "Convert a shape, and also say what was done",
                "Gives the shape and its summary. " + SUMMARY.replace("Returns", "That is"),
                {"shape": "Shape"}, _LIMITS, "tuple[Shape, Row]", _convert),
    *(own for own in Medium("Shapes", "Shape", to_paths, to_shape).declarations()
      if own.name != "convert"),
]

globals().update({own.name: own.function("bezkit.freecad") for own in DECLARATIONS})
__all__ = [own.name for own in DECLARATIONS]

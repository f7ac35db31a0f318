"""A function for each command of the table, and for files. The build writes their stubs."""

import os
from dataclasses import replace
from typing import Any

import numpy

from . import _core
from ._core import Curve, Document, InvalidArgument, Path
from ._declaration import Arguments, Declaration
from ._running import SUMMARY, Curves, Medium, Row, file_options, with_own_words, with_warnings


def _as_document(curves: Curves) -> Document:
    return curves if isinstance(curves, Document) else Document(curves)


def _as_polyline(given: Any) -> Any:
    """Rows of coordinates as the path through them, and anything else as it is."""
    is_rows = isinstance(given, (list, tuple)) and len(given) > 0 and isinstance(
        given[0], (list, tuple, numpy.ndarray))
    if not is_rows and not isinstance(given, numpy.ndarray):
        return given
    if len(given) < 2:
        raise InvalidArgument("a curve needs two points")
    return Path([Curve(given[i:i + 2]) for i in range(len(given) - 1)], "points", "points")


def _taking_points(command: Declaration) -> Declaration:
    return replace(
        command, inputs={"curves": "Curves | ArrayLike"},
        implementation=lambda inputs, arguments: command.implementation(
            [_as_polyline(inputs[0])], arguments))


def _read(files: list[Any], arguments: Arguments) -> Document:
    return with_warnings(_core.read(os.fsencode(files[0]), arguments))


def _convert_file(files: list[Any], arguments: Arguments) -> Row:
    source, target = map(os.fsencode, files)
    return with_own_words(_core.convert_file(source, target, arguments))


DECLARATIONS = [
    *(_taking_points(own) if own.name in ("fit", "interpolate") else own for own in
      Medium("Curves", "Document", _as_document, lambda result, _: result).declarations()),
    Declaration("read", f"Read the curves of a {_core.input_formats} file",
                "A path for each edge of each placed part. Each of its notes is also a warning.",
                {"file": "File"},
                file_options("unit", "tolerance", "salvage", "as-written", "face", "section"),
                "Document", _read),
    Declaration("convert_file", "Convert from file to file, as `bezkit convert` does",
                "The output keeps all that its format can hold, such as faces. " + SUMMARY,
                {"source": "File", "target": "File"}, file_options(), "Row", _convert_file),
]

globals().update({own.name: own.function("bezkit") for own in DECLARATIONS})
__all__ = [own.name for own in DECLARATIONS]

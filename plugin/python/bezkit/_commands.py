"""A function for each command of the table, and for files. The build writes their stubs."""

import os
from typing import Any

from . import _core
from ._core import Document
from ._declaration import Arguments, Declaration
from ._running import SUMMARY, Curves, Medium, Row, file_options, with_own_words, with_warnings


def _as_document(curves: Curves) -> Document:
    return curves if isinstance(curves, Document) else Document(curves)


def _read(files: list[Any], arguments: Arguments) -> Document:
    return with_warnings(_core.read(os.fsencode(files[0]), arguments))


def _convert_file(files: list[Any], arguments: Arguments) -> Row:
    source, target = map(os.fsencode, files)
    return with_own_words(_core.convert_file(source, target, arguments))


DECLARATIONS = [
    *Medium("Curves", "Document", _as_document, lambda result, _: result).declarations(),
    Declaration("read", f"Read the curves of a {_core.input_formats} file",
                "A path for each edge of each placed part. Each of its notes is also a warning.",
                {"file": "File"}, file_options("unit", "tolerance", "salvage", "as-written"),
                "Document", _read),
    Declaration("convert_file", "Convert from file to file, as `bezkit convert` does",
                "The output keeps all that its format can hold, such as faces. " + SUMMARY,
                {"source": "File", "target": "File"}, file_options(), "Row", _convert_file),
]

globals().update({own.name: own.function("bezkit") for own in DECLARATIONS})
__all__ = [own.name for own in DECLARATIONS]

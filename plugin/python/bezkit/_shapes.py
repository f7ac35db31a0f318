"""The commands on a host's shapes, for bezkit.freecad and bezkit.occt alike."""

import tempfile
import warnings
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, Iterable, TypeAlias

from . import _core
from ._core import Document, ShapeForm
from ._declaration import Arguments, Declaration
from ._running import SUMMARY, Curves, Medium, Row, file_options, with_own_words, with_warnings

# The hosts have no stubs that ours could rely on.
Shape: TypeAlias = Any
Shapes: TypeAlias = Shape | Iterable[Shape]

_LIMITS = file_options("max-degree", "polynomial", "tolerance", "free-tangents", "keep-analytic")


def written_by(write: Callable[[str], object]) -> bytes:
    """For hosts that have their binary form only as a file."""
    with tempfile.TemporaryDirectory(prefix="bezkit-") as folder:
        file = Path(folder, "shape")
        write(str(file))
        return file.read_bytes()


def read_by(read: Callable[[str], object], packed: bytes) -> None:
    with tempfile.TemporaryDirectory(prefix="bezkit-") as folder:
        file = Path(folder, "shape")
        file.write_bytes(packed)
        read(str(file))


class Host:
    """Shapes pass as bytes, so a host and bezkit share no object of OCCT's."""

    form: ShapeForm

    def is_shape(self, value: Any) -> bool:
        raise NotImplementedError

    def pack(self, shape: Shape) -> bytes:
        """Raises TypeError for what is no shape."""
        raise NotImplementedError

    def unpack(self, packed: bytes, like: Shape | None = None) -> Shape:
        """As the kind of object that `like` is, where a host has several."""
        raise NotImplementedError

    def each(self, shapes: Shapes) -> list[Shape]:
        if self.is_shape(shapes) or isinstance(shapes, (str, bytes, _core.Path)):
            return [shapes]
        return list(shapes) if isinstance(shapes, Iterable) else [shapes]

    def named_paths(self, shape: Shape, name: str) -> Document:
        return _core.paths_of_shape(self.form, self.pack(shape), name)

    def to_paths(self, shapes: Shapes) -> Document:
        return with_warnings(Document([self.named_paths(own, "") for own in self.each(shapes)]))

    def to_shape(self, curves: Curves, like: Shape | None = None) -> Shape:
        return self.unpack(_core.shape_of_paths(self.form, Document(curves)), like)

    def convert(self, shape: Shape, arguments: Arguments) -> tuple[Shape, Row]:
        packed, summary = _core.convert_shape(self.form, self.pack(shape), arguments)
        return self.unpack(packed, shape), with_own_words(summary)

    def elevate(self, shape: Shape, by: int) -> tuple[Shape, Row]:
        packed, summary = _core.elevate_shape(self.form, self.pack(shape), by)
        return self.unpack(packed, shape), with_own_words(summary)

    def keeping_solids(self, transform: Declaration) -> Declaration:
        """`transform`, which takes a single shape as a whole and not edge by edge."""
        def run(inputs: list[Any], arguments: Arguments) -> Shape:
            if self.is_shape(inputs[0]) and "path" not in arguments:
                if packed := _core.transform_shape(self.form, self.pack(inputs[0]), arguments):
                    return self.unpack(packed, inputs[0])
                warnings.warn(_core.faces_not_transformed, stacklevel=3)
            return transform.implementation(inputs, arguments)

        return replace(transform, implementation=run)

    def declarations(self) -> list[Declaration]:
        def like_the_first(result: Document, inputs: list[Any]) -> Shape:
            given = (shape for own in inputs if own is not None for shape in self.each(own))
            return self.to_shape(result, next(given, None))

        return [
            Declaration("convert", "Give the same valid shape with Bézier edges",
                        "Solids, faces and edges stay as they are, in number and order. Exact, "
                        "unless limits are set or a curve has no exact form.",
                        {"shape": "Shape"}, _LIMITS, "Shape",
                        lambda shapes, arguments: self.convert(shapes[0], arguments)[0]),
            Declaration("convert_with_summary", "Convert a shape, and also say what was done",
                        "Gives the shape and its summary. " + SUMMARY.replace("Returns", "That is"),
                        {"shape": "Shape"}, _LIMITS, "tuple[Shape, Row]",
                        lambda shapes, arguments: self.convert(shapes[0], arguments)),
            *(self.keeping_solids(own) if own.name == "transform" else own
              for own in Medium("Shapes", "Shape", self.to_paths, like_the_first).declarations()
              if own.name != "convert"),
        ]

"""The two Python bindings of OCCT, whose TopoDS_Shape everything else wraps."""

import io
import warnings
from functools import cache
from importlib import import_module
from typing import Any

from bezkit._built_for import BUILT_FOR, series
from bezkit._shapes import Shape, read_by, written_by

_TYPE_NAMES = ("Compound", "CompSolid", "Solid", "Shell", "Face", "Wire", "Edge", "Vertex")


def type_name(shape: Shape) -> str:
    return _TYPE_NAMES[int(shape.ShapeType())]


class Binding:
    def write(self, shape: Shape) -> bytes:
        raise NotImplementedError

    def read(self, packed: bytes) -> Shape:
        """As the class of its type, such as TopoDS_Edge."""
        raise NotImplementedError


class _Ocp(Binding):
    def __init__(self) -> None:
        self.tools = import_module("OCP.BinTools").BinTools
        self.topology = import_module("OCP.TopoDS")
        _warn_of_other_kernel("OCP", getattr(import_module("OCP"), "__version__", ""))

    def write(self, shape: Shape) -> bytes:
        stream = io.BytesIO()
        self.tools.Write_s(shape, stream)
        return stream.getvalue()

    def read(self, packed: bytes) -> Shape:
        shape = self.topology.TopoDS_Shape()
        self.tools.Read_s(shape, io.BytesIO(packed))
        # TopoDS is a class up to OCCT 7.8, and OCP marks static methods with _s.
        casts, name = self.topology.TopoDS, type_name(shape)
        return (getattr(casts, name, None) or getattr(casts, name + "_s"))(shape)


class _PythonOcc(Binding):
    def __init__(self) -> None:
        self.tools = import_module("OCC.Core.BinTools").bintools
        self.topology = import_module("OCC.Core.TopoDS")
        _warn_of_other_kernel("pythonocc", getattr(import_module("OCC"), "VERSION", ""))

    def write(self, shape: Shape) -> bytes:
        return written_by(lambda file: self.tools.Write(shape, file))

    def read(self, packed: bytes) -> Shape:
        shape = self.topology.TopoDS_Shape()
        read_by(lambda file: self.tools.Read(shape, file), packed)
        return getattr(self.topology.topods, type_name(shape))(shape)


_BINDINGS: dict[str, type[Binding]] = {"OCP": _Ocp, "OCC": _PythonOcc}


def _warn_of_other_kernel(name: str, version: str) -> None:
    if version and series(version) != BUILT_FOR["occt"]:
        warnings.warn(f"bezkit was built for OCCT {BUILT_FOR['occt']}, and {name} is version "
                      f"{version}. Two kernels in one process can fail: build bezkit beside {name}",
                      RuntimeWarning)


@cache
def binding_named(package: str) -> Binding:
    return _BINDINGS[package]()


def binding_of(value: Any) -> Binding | None:
    """None for what is no TopoDS_Shape. Imports no binding that is not in use."""
    for base in type(value).__mro__:
        package = base.__module__.partition(".")[0]
        if base.__name__ == "TopoDS_Shape" and package in _BINDINGS:
            return binding_named(package)
    return None

"""Objects that hold a TopoDS_Shape in `wrapped`, as CadQuery's and build123d's shapes do."""

import copy
import sys
from contextlib import suppress
from typing import Any, Iterator

from bezkit._core import InvalidArgument
from bezkit._shapes import Shape

from ._bindings import type_name


def unwrapped(value: Any) -> Any:
    """What a wrapper holds, or else the value itself."""
    try:
        held = getattr(value, "wrapped", value)
    except AssertionError:  # build123d's answer for an empty shape
        held = None
    if held is None and value is not None:
        raise InvalidArgument("the shape is empty")
    return held


def _classes_for(shape: Shape, like: Any) -> Iterator[type]:
    """First its library's class for another type of shape, then its own class and its bases."""
    bases = type(like).__mro__[:-1]
    if type_name(shape) != type_name(like.wrapped):
        for base in bases:
            for module in base.__module__, base.__module__.partition(".")[0]:
                sibling = getattr(sys.modules.get(module), type_name(shape), None)
                if isinstance(sibling, type) and issubclass(sibling, bases):
                    yield sibling
    yield from bases


def wrapped_like(shape: Shape, like: Any) -> Any:
    for kind in _classes_for(shape, like):
        # A class such as build123d's Box is made from other things, and fails in its own way.
        with suppress(Exception):
            wrapper = kind(shape)
            if wrapper.wrapped.IsEqual(shape):
                return wrapper
    wrapper = copy.copy(like)
    wrapper.wrapped = shape
    return wrapper


def copy_appearance(source: Any, target: Any) -> None:
    for name in "label", "color":
        with suppress(AttributeError):
            setattr(target, name, getattr(source, name))

"""Makes a Python function, with its signature and its docstring, from a command's declaration."""

import keyword
import os
import re
import textwrap
from dataclasses import dataclass
from inspect import Parameter, Signature
from typing import Any, Callable, Iterable, Sequence

import numpy

from ._core import InvalidArgument

Arguments = dict[str, Any]

_ANNOTATIONS = {"flag": "bool", "integer": "int", "number": "float", "text": "str",
                "integers": "ArrayLike", "numbers": "ArrayLike"}
_OWN_ANNOTATIONS = {"output": "File", "face": "int | str"}


class _Source(str):
    """An annotation that is printed without quotes."""

    def __repr__(self) -> str:
        return self


def python_name(name: str) -> str:
    return name + "_" if keyword.iskeyword(name) else name.replace("-", "_")


def reworded(text: str, rename: Callable[[str], str] = python_name) -> str:
    """The text with the shell's options, such as --max-degree, under their names here."""
    return re.sub(r"(?<![^\s(])--([a-z]+(?:-[a-z]+)*)(?![\w/-]|\.\w)",
                  lambda option: rename(option[1]), text)


@dataclass(frozen=True)
class Option:
    name: str
    type: str
    help: str
    fallback: Any
    required: bool

    def parameter(self, positional: bool) -> Parameter:
        annotation = _OWN_ANNOTATIONS.get(self.name, _ANNOTATIONS[self.type])
        default = numpy.squeeze(self.fallback).tolist()
        if default is None and not self.required:
            annotation += " | None"
        return Parameter(python_name(self.name),
                         Parameter.POSITIONAL_OR_KEYWORD if positional else Parameter.KEYWORD_ONLY,
                         default=Parameter.empty if self.required else default,
                         annotation=_Source(annotation))

    def argument(self, value: Any) -> Any:
        """The value as _core takes it."""
        if isinstance(value, (str, bytes, os.PathLike)):
            return os.fsencode(value)
        if isinstance(value, Iterable) and not hasattr(value, "__len__"):
            value = list(value)  # Such as CadQuery's vectors, which NumPy takes for single objects.
        if self.type == "text":
            return ",".join(map(str, numpy.ravel(value))).encode()
        return bool(value) if self.type == "flag" else value


@dataclass(frozen=True)
class Declaration:
    name: str
    summary: str
    description: str
    inputs: dict[str, str]
    """Their annotations, by name. One that allows None may be left out."""
    options: Sequence[Option]
    result: str
    implementation: Callable[[list[Any], Arguments], Any]
    """Is called with the inputs, and the options that were given."""
    positional: Sequence[str] = ()

    def signature(self) -> Signature:
        inputs = [Parameter(name, Parameter.POSITIONAL_OR_KEYWORD, annotation=_Source(annotation),
                            default=None if annotation.endswith("None") else Parameter.empty)
                  for name, annotation in self.inputs.items()]
        named = {option.name: option for option in self.options}
        positional = [named.pop(name).parameter(True) for name in self.positional]
        return Signature(inputs + positional + [own.parameter(False) for own in named.values()],
                         return_annotation=_Source(self.result))

    def docstring(self) -> str:
        options = [textwrap.fill(reworded(f"--{own.name}: {own.help}"), 88,
                                 subsequent_indent="    ") for own in self.options]
        description = textwrap.fill(reworded(self.description), 88)
        return "\n\n".join([self.summary + ".", description, "\n".join(options)])

    def function(self, module: str) -> Callable[..., Any]:
        signature = self.signature()

        def function(*positional: Any, **named: Any) -> Any:
            try:
                given = signature.bind(*positional, **named).arguments
            except TypeError as error:
                raise TypeError(f"{self.name}(): {error}") from None
            arguments = {own.name: own.argument(value) for own in self.options
                         if (value := given.get(python_name(own.name))) is not None}
            try:
                return self.implementation([given.get(name) for name in self.inputs], arguments)
            except InvalidArgument as error:
                raise type(error)(reworded(str(error))) from None

        function.__name__ = function.__qualname__ = self.name
        function.__module__ = module
        function.__doc__ = self.docstring()
        setattr(function, "__signature__", signature)
        return function

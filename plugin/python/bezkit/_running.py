"""The command table as declarations, for curves or for anything else that holds paths."""

import os
import warnings
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable, Iterable, Iterator

from . import _core
from ._core import Curve, Document, Path
from ._declaration import Arguments, Declaration, Option, reworded

Curves = Curve | Path | Document | Iterable[Curve | Path | Document]
File = str | bytes | os.PathLike[str]
Row = dict[str, Any]

SUMMARY = ("Returns a dict of edges, segments, degree, exact, approximate, deviation (the largest) "
           "and notes.")


class Report(list[Row]):
    """A command's rows, each a dict with the keys of `bezkit COMMAND --json`.

    `notes` holds its remarks, and `passed` is false if a requirement was not met.
    """

    __module__ = "bezkit"

    def __init__(self, rows: Iterable[Row], notes: Iterable[str], passed: bool) -> None:
        super().__init__(rows)
        self.notes = [reworded(note) for note in notes]
        self.passed = passed


def with_warnings(document: Document) -> Document:
    """What a reader left out must not pass in silence."""
    for note in document.notes:
        warnings.warn(reworded(note), stacklevel=4)
    return document


def with_own_words(summary: Row) -> Row:
    """The summary, with the options that its notes name as they are called here."""
    return summary | {"notes": [reworded(note) for note in summary["notes"]]}


def file_options(*names: str) -> list[Option]:
    """These options of `bezkit convert`, or else all."""
    return [Option(**own) for own in _core.file_parameters() if not names or own["name"] in names]


@dataclass(frozen=True)
class Medium:
    """What commands take and give in place of documents, and the annotations for that."""

    takes: str
    gives: str
    to_document: Callable[[Any], Document]
    from_document: Callable[[Document, list[Any]], Any]
    """Also gets the command's inputs, whose kind the result may follow."""

    def declarations(self) -> list[Declaration]:
        return [*map(self._declare, _core.commands()), Declaration(
            "write", f"Write a {_core.output_formats} file, by the file's ending",
            "The file is replaced whole or not at all. " + SUMMARY,
            {"curves": self.takes, "file": "File"},
            file_options("tolerance", "keep-analytic", "arcs", "view", "gap", "holes-first",
                         "stroke", "stroke-width"), "Row", self._write)]

    def _declare(self, command: Row) -> Declaration:
        optional = self.takes + " | None"
        inputs: dict[str, dict[str, str]] = {
            "nothing": {},
            "paths": {"curves": self.takes},
            "optional_paths": {"curves": optional},
            "two": {"first": self.takes, "second": self.takes},
            "paths_and_other": {"curves": self.takes, "other": optional}}
        return Declaration(
            command["name"], command["summary"], command["description"], inputs[command["takes"]],
            [Option(**own) for own in command["parameters"]],
            self.gives if command["gives"] == "paths" else "Report",
            partial(self._run, command), command["positional"])

    def _run(self, command: Row, inputs: list[Any], arguments: Arguments) -> Any:
        needed = {"optional_paths": 0, "paths_and_other": 1}.get(command["takes"], len(inputs))
        inputs = [list(own) if isinstance(own, Iterator) else own for own in inputs]
        documents = [Document([]) if own is None and i >= needed else self.to_document(own)
                     for i, own in enumerate(inputs)]
        other = None
        if command["takes"] == "paths_and_other":
            other = documents[1] if inputs[1] is not None else None
            del documents[1]
        curves = documents[0] if len(documents) == 1 else Document(documents)
        result, rows, passed = _core.run(command["name"], curves, arguments, other)
        if command["gives"] == "paths":
            return self.from_document(result, inputs)
        return Report(rows, result.notes, passed)

    def _write(self, inputs: list[Any], arguments: Arguments) -> Row:
        curves, file = self.to_document(inputs[0]), os.fsencode(inputs[1])
        return with_own_words(_core.write(curves, file, arguments))

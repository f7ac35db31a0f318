"""Writes the type stubs of the functions that are made from the command table.

usage: write_stubs.py STUB_FOR_CURVES STUB_FOR_SHAPES
"""

import sys
import textwrap
from pathlib import Path
from typing import Iterable

from bezkit import _commands
from bezkit._declaration import Declaration
from bezkit.freecad import _commands as _shape_commands

IMPORTS = """\
from numpy.typing import ArrayLike

from bezkit._running import File, Report, Row
"""
FOR_CURVES = "from bezkit._core import Document\nfrom bezkit._running import Curves\n"
FOR_SHAPES = "from bezkit.freecad._shapes import Shape, Shapes\n"


def stub(declaration: Declaration) -> str:
    docstring = declaration.docstring().replace("\\", "\\\\")
    return (f"def {declaration.name}{declaration.signature()}:\n"
            + textwrap.indent(f'"""{docstring}\n"""\n', "    "))


def write(file: str, imports: str, declarations: Iterable[Declaration]) -> None:
    Path(file).write_text("\n\n".join([IMPORTS + imports, *map(stub, declarations)]), "utf-8")


write(sys.argv[1], FOR_CURVES, _commands.DECLARATIONS)
write(sys.argv[2], FOR_SHAPES, _shape_commands.DECLARATIONS)

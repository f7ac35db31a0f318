"""Writes the type stubs of the functions that are made from the command table, beside them."""

import textwrap
from importlib import import_module
from pathlib import Path

from bezkit._declaration import Declaration

IMPORTS = """\
from numpy.typing import ArrayLike

from bezkit._running import File, Report, Row
"""
FOR_CURVES = "from bezkit._core import Document\nfrom bezkit._running import Curves\n"
FOR_SHAPES = "from bezkit._shapes import Shape, Shapes\n"


def stub(declaration: Declaration) -> str:
    docstring = declaration.docstring().replace("\\", "\\\\")
    return (f"def {declaration.name}{declaration.signature()}:\n"
            + textwrap.indent(f'"""{docstring}\n"""\n', "    "))


def write(package: str, imports: str) -> None:
    module = import_module(package + "._commands")
    Path(f"{module.__file__}i").write_text(
        "\n\n".join([IMPORTS + imports, *map(stub, module.DECLARATIONS)]), "utf-8")


write("bezkit", FOR_CURVES)
write("bezkit.freecad", FOR_SHAPES)
write("bezkit.occt", FOR_SHAPES)

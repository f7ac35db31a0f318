"""What the tests of Python, FreeCAD and the installation share."""

import os
import re
import subprocess

import pytest

from conftest import BUILD, ROOT

WORKBENCH = "share/freecad/Mod/Bezkit"


def cached(name):
    """A value in the build tree's CMake cache, or None."""
    found = re.search(rf"^{name}:\w+=(.*)", (BUILD / "CMakeCache.txt").read_text(), re.M)
    return found and found[1]


ENVIRONMENT = cached("BEZKIT_ENVIRONMENT")


def site_folder(prefix=BUILD):
    """Where the Python package is. Skips the test if it was not built."""
    for module in prefix.glob("lib/python*/*-packages/bezkit/_core.*so"):
        return module.parents[1]
    return pytest.skip("the Python package was not built", allow_module_level=True)


def examples(page, language):
    text = (ROOT / page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.S | re.M)


def run(*words, cwd=None, **environment):
    """Gives all that a program printed, which must succeed."""
    done = subprocess.run(list(map(str, words)), cwd=cwd, stdin=subprocess.DEVNULL,
                          env=os.environ | {name: str(own) for name, own in environment.items()},
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=600,
                          encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stdout
    return done.stdout

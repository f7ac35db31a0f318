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


def assert_same_text(shown, actual, **tolerances):
    """But for blanks, and for the last digits, which depend on the processor."""
    def tokens(text):
        parts = re.split(r"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)", text)
        return [part.split() for part in parts[::2]], [float(part) for part in parts[1::2]]
    (words, numbers), (actual_words, actual_numbers) = tokens(shown), tokens(actual)
    assert words == actual_words, actual
    assert numbers == pytest.approx(actual_numbers, **tolerances), actual


def pictures_that_match(folder):
    """The names of the manual's pictures that examples have written here. They must be the same."""
    names = {own.name for own in ROOT.glob("docs/images/*.svg") if (folder / own.name).exists()}
    for name in names:
        assert_same_text((ROOT / "docs/images" / name).read_text(encoding="utf-8"),
                         (folder / name).read_text(encoding="utf-8"), abs=0.11)
    return names


def run(*words, cwd=None, **environment):
    """Gives all that a program printed, which must succeed."""
    done = subprocess.run(list(map(str, words)), cwd=cwd, stdin=subprocess.DEVNULL,
                          env=os.environ | {name: str(own) for name, own in environment.items()},
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=600,
                          encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stdout
    return done.stdout

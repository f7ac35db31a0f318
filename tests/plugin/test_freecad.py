"""Starts real FreeCAD, which runs the tests of freecad/ in its own Python."""

import shutil
from pathlib import Path

import pytest

from conftest import BUILD
from hosts import ENVIRONMENT, WORKBENCH, run, site_folder

site_folder()
if not shutil.which("freecadcmd", path=ENVIRONMENT and f"{ENVIRONMENT}/bin"):
    pytest.skip("this build has no FreeCAD beside it", allow_module_level=True)

TESTS = Path(__file__).with_name("freecad")


def run_inside(program, tests, home, workbench=True):
    shutil.copy(TESTS / "user.cfg", home)
    printed = run(*program, "-u", home / "user.cfg", *(["-M", BUILD / WORKBENCH] * workbench),
                  TESTS / "run.py", cwd=home, BEZKIT_TESTS=TESTS / tests, HOME=home,
                  XDG_CONFIG_HOME=home, XDG_DATA_HOME=home, XDG_CACHE_HOME=home, TMPDIR=home,
                  LC_ALL="C.UTF-8", PYTHONDONTWRITEBYTECODE=1)
    assert " passed" in printed and "deprecat" not in printed.lower(), printed
    return printed


@pytest.fixture
def window():
    if not shutil.which("xvfb-run"):
        pytest.skip("xvfb-run is not installed")
    return ["xvfb-run", "-a", "-s", "-screen 0 1280x800x24", "freecad"]


@pytest.mark.parametrize("tests", ["shapes.py", "objects.py", "outlines.py", "containers.py",
                                   "drawn_curve.py"])
def test_without_a_window(tests, tmp_path):
    run_inside(["freecadcmd"], tests, tmp_path)


@pytest.mark.parametrize("tests", ["window.py", "dragging.py"])
def test_in_the_window(tests, window, tmp_path):
    # FreeCAD only prints what a view provider or a panel raises.
    assert "Traceback" not in run_inside(window, tests, tmp_path)


def test_a_document_without_the_workbench(window, tmp_path):
    run_inside(window, "without_workbench.py", tmp_path, workbench=False)

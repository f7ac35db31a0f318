"""Fixtures that run the built program and real DRAW."""

import json
import os
import subprocess
from pathlib import Path

import pytest

# ezdxf's compiled splines stop at degree 10.
os.environ["EZDXF_DISABLE_C_EXT"] = "1"

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("BEZKIT_BUILD_DIR", ROOT / "build/release"))
CORPUS = Path(os.environ.get("BEZKIT_SHARED_DIR", ROOT.parent / "shared")) / "corpus"
HAS_DRAW = any(BUILD.glob("lib*/**/libBezkitDraw.so"))
NO_DRAW = "the DRAW plugin was not built"
needs_draw = pytest.mark.skipif(not HAS_DRAW, reason=NO_DRAW)


class Program:
    """`bezkit`, run in a test's own folder."""

    path = BUILD / "bin/bezkit"

    def __init__(self, folder):
        self.folder = folder

    def __call__(self, *words, status=0, stdin=None):
        done = subprocess.run([self.path, *map(str, words)], cwd=self.folder, input=stdin or "",
                              capture_output=True, encoding="utf-8", timeout=300)
        assert done.returncode == status, done.stdout + done.stderr
        return done

    def rows(self, *words, **options):
        return json.loads(self(*words, "--json", **options).stdout)["results"]

    def paths(self, *words, **options):
        return json.loads(self(*words, **options).stdout)["paths"]

    def refusal(self, *words, status):
        """The one line that a failure prints."""
        done = self(*words, status=status)
        assert done.stdout == "" and done.stderr.count("\n") == 1, done.stderr
        return done.stderr


@pytest.fixture
def bezkit(tmp_path):
    """The project's samples are there as data/."""
    (tmp_path / "data").symlink_to(ROOT / "data")
    return Program(tmp_path)


@pytest.fixture
def draw(bezkit):
    """Runs Tcl in DRAW, with the procedures and curves of prelude.tcl, and gives its output."""
    if not HAS_DRAW:
        pytest.skip(NO_DRAW)

    def run(script):
        prelude = Path(__file__).with_name("prelude.tcl").read_text(encoding="utf-8")
        (bezkit.folder / "script.tcl").write_text(prelude + script, encoding="utf-8")
        return bezkit("draw", "script.tcl").stdout
    return run


@pytest.fixture
def corpus():
    """The real CAD files that hold curves, each with the length of its edges in millimetres."""
    if not CORPUS.is_dir():
        pytest.skip(f"there is no corpus at {CORPUS}")
    rows = (line.split("\t") for line in (CORPUS / "expected.tsv").read_text().splitlines()[1:])
    lengths = {CORPUS / row[0]: float(row[-1]) for row in rows}
    # The table is plain OCCT's, which joins five points that this file lists only as points.
    lengths[CORPUS / "igesio_curves.igs"] -= 2 * 6**0.5 + 2**0.5 + 3**0.5
    return lengths

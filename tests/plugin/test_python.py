"""The Python package, from the build tree."""

import doctest
import inspect
import json
import math
import pickle
import shlex
import shutil
import sys
import tracemalloc
from fractions import Fraction

import pytest

from conftest import ROOT
from hosts import pictures_that_match, run, site_folder

SITE = site_folder()
sys.path.insert(0, str(SITE))

import bezkit as bz  # noqa: E402
import numpy  # noqa: E402

ARCH = bz.Curve([[0, 0], [1, 2], [3, 2], [4, 0]])
ARCH_TEXT = "0,0 1,2 3,2 4,0"
BRACKET = ROOT / "data/bracket.step"


def exact_point(points, weights, t):
    n, t = len(points) - 1, Fraction(t)
    shares = [math.comb(n, i) * t**i * (1 - t)**(n - i) * Fraction(weights[i])
              for i in range(n + 1)]
    return [float(sum(share * Fraction(x) for share, x in zip(shares, axis)) / sum(shares))
            for axis in zip(*points)]


@pytest.mark.parametrize("dimension", [2, 3])
@pytest.mark.parametrize("degree", [0, 3, 30])
def test_points_agree_with_fractions(degree, dimension):
    random = numpy.random.default_rng(degree)
    points = random.uniform(-1, 1, (degree + 1, dimension))
    weights = random.uniform(0.5, 2, degree + 1)
    curve = bz.Curve(points, weights)
    t = random.uniform(0, 1, (3, 7))
    assert (curve.points == points).all() and curve(t).shape == (3, 7, dimension)
    for index in numpy.ndindex(t.shape):
        assert curve(t)[index] == pytest.approx(exact_point(points, weights, t[index]), abs=1e-14)


def test_parameters_come_in_any_form():
    t = numpy.linspace(0, 1, 10)
    assert (ARCH(t[::-3]) == ARCH(t)[::-3]).all()
    assert ARCH([0, 1]).tolist() == [[0, 0], [4, 0]]
    assert ARCH(1).tolist() == [4, 0]
    assert ARCH([]).shape == (0, 2)
    assert bz.arc(2)[0].segments[0].curvatures([0, 0.1]) == pytest.approx(0.5, abs=1e-15)


def test_a_batch_is_not_copied():
    t = numpy.linspace(0, 1, 100_000)
    out = numpy.empty((len(t), 2), order="F")
    tracemalloc.start()
    assert ARCH(t, out=out) is out
    with_out = tracemalloc.get_traced_memory()[1]
    assert ARCH(t).shape == out.shape
    without = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert with_out < 10_000 and without < out.nbytes + 10_000
    for wrong in numpy.empty((len(t), 2)), out[1:], out.astype("f4"), []:
        with pytest.raises(bz.InvalidArgument, match="out"):
            ARCH(t, out=wrong)
    with pytest.raises(bz.InvalidArgument, match="overlap"):
        ARCH(out[:, 0], out=out)


def test_curves_and_paths_are_values():
    curve = bz.Curve([[0.1, 0, 1], [1, 1 / 3, 2]], [1, math.pi], (2, 5))
    path = bz.Path([ARCH, ARCH], "twice é", unit="in")
    assert eval(repr(curve), vars(bz)) == curve == pickle.loads(pickle.dumps(curve)) != ARCH
    copy = pickle.loads(pickle.dumps(path))
    assert copy == path and (copy.name, copy.unit, copy.interval) == ("twice é", "in", (0, 2))
    assert path(1.5).tolist() == [2, 1.5]
    with pytest.raises(ValueError, match="read-only"):
        curve.points[0, 0] = 1


def test_a_document_is_a_sequence():
    parts = bz.split(ARCH, numpy.array([0.25, 0.5]))
    assert [part.interval for part in parts] == [(0, 0.25), (0.25, 0.5), (0.5, 1)]
    assert parts[-1] == parts[2] and parts[1:] == [parts[1], parts[2]]
    assert len(bz.Document(part for part in parts)) == 3
    with pytest.raises(IndexError):
        parts[3]


def test_paths_keep_their_unit(tmp_path):
    millimetres, inches = bz.read(BRACKET), bz.read(BRACKET, unit="in")
    both = bz.bounds([millimetres[0], inches[0]])
    assert both[0]["max"] == pytest.approx(both[1]["max"], rel=1e-14)
    bz.write(inches[0], tmp_path / "edge.step")
    assert bz.bounds(bz.read(tmp_path / "edge.step"))[0]["max"] == pytest.approx(both[0]["max"])


def test_every_command_is_there_with_its_options(bezkit):
    listed = [line for line in bezkit("--help").stdout.splitlines() if line.startswith("  ")]
    names = {line.split()[0] for line in listed if line[2:3].isalpha()} - {"draw"}
    assert {"convert", "blend", "plot", "length"} <= names
    for name in names:
        function, shell_help = getattr(bz, name), bezkit(name, "--help").stdout
        assert shell_help.splitlines()[0] in function.__doc__
        inputs = {"curves", "first", "second", "other"}
        for option in set(inspect.signature(function).parameters) - inputs:
            assert "--" + option.strip("_").replace("_", "-") in shell_help
            assert f"\n{option}: " in function.__doc__


@pytest.mark.parametrize("name, options, words", [
    ("eval", {"at": [0.25, 0.5], "order": 2}, "--at 0.25,0.5 --order 2"),
    ("curvature", {"at": 0.3}, "--at 0.3"),
    ("info", {"poles": True}, "--poles"),
    ("roots", {"axis": "y", "value": 1}, "--axis y --value 1"),
    ("nearest", {"point": numpy.array([1, 3])}, "--point 1,3"),
    ("divide", {"count": numpy.int64(3)}, "--count 3"),
    ("length", {}, ""),
])
def test_reports_are_the_shell_s(bezkit, name, options, words):
    rows = [{key: own.tolist() if isinstance(own, numpy.ndarray) else own
             for key, own in row.items()} for row in getattr(bz, name)(ARCH, **options)]
    expected = bezkit.rows(name, "--curve", ARCH_TEXT, *shlex.split(words))
    for row in *rows, *expected:
        row.pop("name", None)
    assert rows == expected


def test_commands_with_other_inputs_and_outputs(tmp_path):
    line = bz.Curve([[2, -1], [2, 5]])
    for report in bz.intersect(ARCH, line), bz.intersect([ARCH, line]):
        assert [row["point"].tolist() for row in report] == [pytest.approx([2, 1.5])]
    assert bz.blend(ARCH, line, 1, from_="start")[0](0).tolist() == [0, 0]
    assert bz.curvature(line, 0.5)[0]["centre"] is None
    assert not bz.check([ARCH, bz.Curve([[4, 0], [9, 0]])], require="G1").passed
    bz.plot(ARCH, tmp_path / "arch.svg", layers=["combs", "polygons"], view=(0, 0, 1))
    assert "<svg" in (tmp_path / "arch.svg").read_text()


def test_files_keep_every_digit(tmp_path):
    edges = bz.read(BRACKET)
    summary = bz.write(edges, tmp_path / "é.json")
    assert summary["edges"] == len(edges) and list(bz.read(tmp_path / "é.json")) == list(edges)
    assert bz.convert_file(BRACKET, tmp_path / "out.step")["edges"] == len(edges)
    assert "MANIFOLD_SOLID_BREP" in (tmp_path / "out.step").read_text()


@pytest.mark.parametrize("call, error, message", [
    (lambda: bz.Curve([1, 2, 3]), bz.InvalidCurve, "rows"),
    (lambda: bz.Curve([[0, 0], [1, math.nan]]), bz.InvalidCurve, "finite"),
    (lambda: bz.Curve([[0, 0], [1, 1]], [1, -1]), ValueError, "weight"),
    (lambda: bz.Path([]), bz.InvalidCurve, "segment"),
    (lambda: bz.Path([ARCH, bz.Curve([[0, 0, 0]])]), bz.InvalidCurve, "mix"),
    (lambda: bz.split(ARCH, 2), bz.InvalidArgument, " at: 2 is outside"),
    (lambda: bz.split(ARCH, math.inf), bz.InvalidArgument, "^at: "),
    (lambda: bz.split(ARCH, {}), bz.InvalidArgument, "^at: "),
    (lambda: bz.split(ARCH), TypeError, "split.*'at'"),
    (lambda: bz.reduce(ARCH), bz.InvalidArgument, "give max_degree, polynomial or both"),
    (lambda: bz.length("a.step"), TypeError, "not str"),
    (lambda: bz.length(None), TypeError, "not NoneType"),
    (lambda: bz.length([]), bz.InvalidArgument, "no curves"),
    (lambda: bz.perspective(bz.Curve([[0, 0, -1], [1, 1, 1]])), bz.Undefined, "z = 0"),
    (lambda: bz.read("missing.step"), OSError, "missing.step"),
    (lambda: bz.read(b"caf\xe9.step"), bz.FileError, "caf"),
])
def test_errors(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_no_host_is_imported():
    script = "import sys, bezkit.freecad, bezkit.occt; print(*sys.modules)"
    modules = set(run(sys.executable, "-B", "-c", script, PYTHONPATH=SITE).split())
    assert "bezkit._core" in modules
    assert not modules & {"FreeCAD", "Part", "cadquery", "build123d", "OCP", "OCC"}


def test_a_build_for_another_python_says_so(tmp_path):
    package = shutil.copytree(SITE / "bezkit", tmp_path / "bezkit")
    facts = json.loads((package / "built_for.json").read_text())
    (package / "built_for.json").write_text(json.dumps(facts | {"python": "3.99"}))
    script = "try:\n    import bezkit\nexcept ImportError as error:\n    print(error)"
    printed = run(sys.executable, "-B", "-c", script, PYTHONPATH=tmp_path)
    assert "built for Python 3.99, OCCT" in printed
    assert "but this is Python {}.{}".format(*sys.version_info) in printed


def test_the_stubs_are_true(tmp_path):
    pytest.importorskip("mypy")
    owners = {"bezkit": bz, "bezkit.Curve": bz.Curve, "bezkit.Path": bz.Path,
              "bezkit.Document": bz.Document}
    (tmp_path / "user.py").write_text("\n".join([
        "import bezkit, bezkit.freecad, bezkit.occt",
        *(f"{owner}.{name}" for owner in owners for name in vars(owners[owner]) if name[0] != "_"),
        "parts = bezkit.split(bezkit.arc(2), [1, 2], relative=False)",
        "degree: int = parts[0].segments[0].degree",
        "half: bezkit.Curve = parts[0].reverse()[0].split(0.5)[0]",
        "t, point, distance = found = parts.nearest(half.bounds()[0])",
        "kinds: list[str] = [own.kind for own in half.intersect(parts[found.path])]",
        "passed: bool = bezkit.freecad.check([], require='G2').passed",
        "deviation: float = bezkit.occt.convert_with_summary(None)[1]['deviation']",
        "bezkit.elevate(parts, by='two')  # type: ignore[arg-type]"]))
    run(sys.executable, "-m", "mypy", "--warn-unused-ignores", "user.py", cwd=tmp_path,
        PYTHONPATH=SITE)


@pytest.mark.parametrize("page", ["README.md", "docs/mathematics.md", "docs/python.md"])
def test_the_manual(bezkit, monkeypatch, page):
    monkeypatch.chdir(bezkit.folder)
    outcome = doctest.testfile(str(ROOT / page), False, encoding="utf-8")
    assert outcome.attempted > 3 and outcome.failed == 0
    assert ("elevation.svg" in pictures_that_match(bezkit.folder)) == ("mathematics" in page)


def test_a_file_is_not_replaced_with_less(tmp_path):
    file = shutil.copy(BRACKET, tmp_path)
    with pytest.raises(bz.InvalidArgument, match="faces.*; overwrite_inputs"):
        bz.convert_file(file, file, curves_only=True)
    bz.convert_file(file, file, max_degree=3)
    assert "ADVANCED_FACE" in (tmp_path / BRACKET.name).read_text()
    notes = bz.convert_file(file, file, curves_only=True, overwrite_inputs=True)["notes"]
    assert "ADVANCED_FACE" not in (tmp_path / BRACKET.name).read_text()
    assert any("without curves_only keeps them" in note for note in notes)


def test_summaries_tell_of_missing_faces_and_idle_options(tmp_path):
    for edges in bz.read(BRACKET), bz.reverse(bz.read(BRACKET, as_written=True)):
        notes = " ".join(bz.write(edges, tmp_path / "a.brep", view="top")["notes"])
        assert "faces are not in the output" in notes and "view has no effect" in notes
    assert bz.write(ARCH, tmp_path / "a.json")["notes"] == []
    with pytest.raises(bz.InvalidArgument, match="as_written"):
        bz.convert_file(BRACKET, tmp_path / "a.svg", as_written=True, section="z=1")


def test_limits_count_all_paths_together():
    with pytest.raises(bz.InvalidArgument, match="the limit is 5000000"):
        bz.divide([ARCH] * 6, 1_000_000)


def test_a_face_is_read_and_drawn_for_a_cutter(tmp_path):
    plate = ROOT / "data/plate.step"
    faces = bz.faces(bz.read(plate))
    with pytest.warns(UserWarning, match="largest flat face is face 4"):
        top = bz.read(plate, face="largest")
    assert list(top) == list(bz.read(plate, face=4)) and len(faces) == 20
    assert [row["area"] for row in bz.faces(top)] == [faces[4]["area"]]
    assert bz.bounds(bz.read(plate, section="z=-1"), total=True)[0]["max"][2] == -1
    with pytest.raises(bz.InvalidArgument, match="needs a model with faces"):
        bz.faces(bz.reverse(top))
    summary = bz.write(top, tmp_path / "o.svg", arcs=True, holes_first=True, stroke="red")
    text = (tmp_path / "o.svg").read_text()
    assert 0 < summary["deviation"] <= 0.001 and " A " in text and "#ff0000" in text

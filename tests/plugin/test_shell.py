"""The commands on curves, through the program, against closed forms."""

import json
import math
import subprocess

import pytest
from pytest import approx

from conftest import HAS_DRAW, needs_draw

ARCH = "0,0 1,2 3,2 4,0"
TWISTED = "0,0,0 1,0,0 2,1,0 3,3,3"


def curve_file(*paths, **keys):
    return json.dumps({"paths": [{"segments": [{"points": p}]} for p in paths], **keys})


def only_segment(paths):
    (path,) = paths
    (segment,) = path["segments"]
    return segment


def test_info_and_eval(bezkit):
    (row,) = bezkit.rows("info", "--curve", ARCH, "--weights", "1,2,2,1", "--poles")
    assert [row[key] for key in ("segments", "degree", "rational", "closed")] == [1, 3, True, False]
    assert (row["points"][2], row["weights"]) == ([3, 2], [1, 2, 2, 1])
    assert bezkit.rows("eval", "--curve", ARCH, "--at", "0.5", "--order", 4) == [
        {"path": 0, "t": 0.5, "derivatives": [[2, 1.5], [4.5, 0], [0, -12], [-12, 0], [0, 0]]}]
    (row,) = bezkit.rows("eval", "--values", "0,0,1", "--x", "0.5")
    assert row["derivatives"] == [[0.5, 0.25]]


def test_split_trim_and_reverse_in_a_pipe(bezkit):
    halves = bezkit("split", "--curve", ARCH, "--at", 0.5).stdout
    assert [p["segments"] for p in json.loads(halves)["paths"]] == [
        [{"points": [[0, 0], [0.5, 1], [1.25, 1.5], [2, 1.5]], "interval": [0, 0.5]}],
        [{"points": [[2, 1.5], [2.75, 1.5], [3.5, 1], [4, 0]], "interval": [0.5, 1]}]]
    part = bezkit("trim", "-", "--path", 1, "--range", "0,0.5", "--relative", stdin=halves).stdout
    back = only_segment(bezkit.paths("reverse", "-", stdin=part))
    assert (back["interval"], back["points"][-1]) == ([0.5, 0.75], [2, 1.5])
    assert len(bezkit.paths("split", "--curve", ARCH, "--at", "0.2,0.7")) == 3
    rows = bezkit.paths("split", "--curve", ARCH, "--at", 0.5, "--triangle")
    assert only_segment(rows[2:3])["points"] == [[1.25, 1.5], [2.75, 1.5]]


def test_elevate_hodograph_and_reduce(bezkit):
    higher = bezkit("elevate", "--curve", ARCH, "--to", 4).stdout
    assert only_segment(json.loads(higher)["paths"])["points"] == [
        [0, 0], [0.75, 1.5], [2, 2], [3.25, 1.5], [4, 0]]
    lower = only_segment(bezkit.paths("reduce", "-", "--max-degree", 3, stdin=higher))
    assert sum(lower["points"], []) == approx([0, 0, 1, 2, 3, 2, 4, 0], abs=1e-14)
    velocity = only_segment(bezkit.paths("hodograph", "--curve", ARCH))
    assert velocity["points"] == [[3, 6], [6, 0], [3, -6]]


def test_reparam(bezkit):
    def changed(*how):
        return only_segment(bezkit.paths("reparam", "--curve", ARCH, "--weights", "8,2,3,1", *how))

    assert changed("--factor", 2)["weights"] == [8, 4, 12, 8]
    assert changed("--standard")["weights"] == approx([1, 0.5, 1.5, 1])
    assert changed("--interval=-1,2")["interval"] == [-1, 2]
    weights = changed("--balance")["weights"]
    assert max(weights) / min(weights) == approx(math.sqrt(6), rel=1e-15)


def test_perspective_and_arc(bezkit):
    image = only_segment(bezkit.paths("perspective", "--curve", "1,0,1 2,2,2 0,4,4"))
    assert (image["points"], image["weights"]) == ([[1, 0], [1, 1], [0, 1]], [1, 2, 4])
    assert "z = 0" in bezkit.refusal("perspective", "--curve", "0,0,1 1,1,-1", status=2)
    arc = bezkit("arc", "--radius", 10, "--angles", "270,0", "--centre", "1,2").stdout
    (row,) = bezkit.rows("curvature", "-", "--at", 1, stdin=arc)
    assert (row["signed"], row["centre"]) == (approx(-0.1), approx([1, 2]))


def test_curvature_roots_and_features(bezkit):
    (row,) = bezkit.rows("curvature", "--curve", TWISTED, "--at", 0)
    assert (row["curvature"], row["torsion"]) == approx((2 / 3, 1))
    (row,) = bezkit.rows("curvature", "--curve", "0,0 4,3 8,0 8,0", "--at", 1)
    assert (row["tangent"], row["curvature"], row["centre"]) == (approx([0.8, -0.6]), None, None)
    assert [r["t"] for r in bezkit.rows("roots", "--curve", ARCH, "--value", 1.5)] == [0.5]
    assert [r["t"] for r in bezkit.rows("roots", "--curve", ARCH, "--axis", "x")] == [0]
    assert bezkit.rows("features", "--curve", "0,0 10,10 0,10 10,0") == [
        {"path": 0, "t": 0.5, "point": [5, 7.5], "kind": "cusp"}]


def test_check_finds_loose_joints_whichever_way_they_run(bezkit):
    chain = curve_file([[0, 0], [-0.5, 0], [-1, 1]], [[0, 0], [0.5, 0], [1, -1]],
                       [[3, -1], [1, -1]], [[9, 9], [8, 8]])
    done = bezkit("check", "-", "--json", stdin=chain)
    assert [(r["path"], r["other_path"], r["geometric"], r["parametric"])
            for r in json.loads(done.stdout)["results"]] == [(0, 1, "G1", "C1"), (1, 2, "G0", "C0")]
    assert done.stderr == "2 joints: 1 G0, 1 G1\n"
    bezkit("check", "-", "--require", "G1", stdin=chain, status=1)
    bezkit("check", "-", "--require", "G1", "--corner-angle", 0.5, stdin=chain)
    bezkit("check", "-", "--require", "G2", "--corner-angle", 0.5, stdin=chain, status=1)


@needs_draw
def test_check_follows_the_wires_of_a_solid(bezkit):
    bezkit.folder.joinpath("box.tcl").write_text("box b 1 2 3; save b box.brep")
    bezkit("draw", "box.tcl")
    rows = bezkit.rows("check", "box.brep")
    assert [(r["geometric"], r["angle"]) for r in rows] == [("G0", approx(math.pi / 2))] * 24
    assert all(r["name"] and r["other_name"] for r in rows)


@pytest.mark.parametrize("order", range(4))
def test_match_and_blend_pass_check(bezkit, order):
    pair = ["--curve", TWISTED, "--curve", "6,5,4 7,5,5 8,7,4 9,9,9"]
    matched = bezkit("match", *pair, "--order", order, "--parametric")
    assert "moved by" in matched.stderr
    assert len(bezkit.rows("check", "-", "--require", f"C{order}", stdin=matched.stdout)) == 1
    paths = bezkit.paths("blend", *pair, "--order", order) + bezkit.paths("reverse", *pair)
    assert len(only_segment(paths[:1])["points"]) == 2 * order + 2
    joined = json.dumps({"paths": paths})
    assert len(bezkit.rows("check", "-", "--require", f"G{order}", stdin=joined)) == 2


def test_match_and_blend_warn_of_a_result_that_is_not_modest(bezkit):
    pair = ["--curve", "0,0 10,40 49,50 50,50", "--curve", "50,50 80,50 90,20 100,0"]
    assert "warning" not in bezkit("match", *pair).stderr
    long_first = ["--curve", "0,0 100,400 300,0", "--curve", "300,0 301,1 302,0"]
    assert "warning: that is more than" in bezkit("match", *long_first, "--parametric").stderr
    apart = ["--curve", "0,0 10,40 49.999,50 50,50", "--curve", "80,20 100,20"]
    assert "warning" not in bezkit("blend", *apart).stderr
    assert "times as long as the gap" in bezkit("blend", *apart, "--tension", 100).stderr


def test_units_scale_curve_files_and_reports(bezkit):
    inches = curve_file([[0, 0], [1, 0]], unit="in")
    assert bezkit.rows("eval", "-", "--at", 1, stdin=inches)[0]["derivatives"] == [[25.4, 0]]
    (row,) = bezkit.rows("eval", "-", "--at", 1, "--unit", "cm", stdin=inches)
    assert row["derivatives"][0] == approx([2.54, 0])


@pytest.mark.parametrize("typed", [
    "0,0 1.5,-2 3,2", " 0, 0   1.5, -2  3, 2 ", "(0, 0), (1.5, -2), (3, 2)", "0,0, 1.5,-2, 3,2",
    "[[0,0],[1.5,-2],[3,2]]", "0 0; 1.5 -2; 3 2", "0\t0\r\n1.5\t-2\r\n3\t2\r\n", "0,0;1.5,-2;3,2",
    "0 0, 1.5 -2, 3 2", "0,0\u00a015e-1,\u22122 +3,2", "0,0 3/2,-2 3,2", "0,0 1.5,-2\n3,2",
    "0;0\n1.5;-2\n3;2"])
def test_points_are_taken_as_people_type_them(bezkit, typed):
    (row,) = bezkit.rows("info", "--poles", "--curve", typed)
    assert row["points"] == [[0, 0], [1.5, -2], [3, 2]]


@pytest.mark.parametrize("words, cause", [
    (["info", "--curve", "0,5 1,5; 2,5 3,5"], "decimal comma"),
    (["info", "--curve", "0,5;1,5 2,5;3,5"], "decimal comma"),
    (["info", "--curve", "0,5;1,5\n2,5;3,5"], "decimal comma"),
    (["info", "--curve", "0,0 1,2,3"], "point 1"),
    (["info", "--curve", "0,0 1,nan"], "'nan'"),
    (["info", "--curve", ARCH, "--weights", "1,2,0,1"], "weight 2"),
    (["info", "--curve", ARCH, "--path", "1"], "no path 1"),
    (["info", "--curve", ARCH, "--unit", "ell"], "'ell'"),
    (["info", "--curve", ARCH, "--colour"], "--colour"),
    (["info"], "needs an input"),
    (["split", "--curve", ARCH], "--at"),
    (["split", "--curve", ARCH, "--at", "1"], "strictly inside"),
    (["eval", "--curve", ARCH, "--at", "2"], "outside"),
    (["elevate", "--curve", ARCH, "--by", "1", "--to", "5"], "exactly one"),
    (["elevate", "--curve", ARCH, "--by", "1.5"], "whole number"),
    (["reduce", "--curve", ARCH, "--max-degree", "2", "--tolerance", "1e-20"], "doubles"),
    (["reverse", "--curve", ARCH, "-o", "out.png"], "out.png"),
    (["blend", "--curve", ARCH], "two paths"),
    (["bend"], "no command 'bend'"),
    ([], "a command is needed")])
def test_wrong_usage_gives_one_line_and_status_2(bezkit, words, cause):
    assert cause in bezkit.refusal(*words, status=2)


def test_files_that_fail_give_one_line_and_status_3(bezkit):
    (bezkit.folder / "empty.step").touch()
    for name in ("missing.step", "empty.step", "data"):
        assert name in bezkit.refusal("info", name, status=3)
    assert "no/out.json" in bezkit.refusal("reverse", "--curve", ARCH, "-o", "no/out.json",
                                           status=3)
    with open("/dev/full", "w") as full:
        assert subprocess.run([bezkit.path, "arc"], stdout=full).returncode == 3


def test_draw_says_why_it_cannot_run(bezkit):
    cause = "missing.tcl" if HAS_DRAW else "built without its plugin"
    assert cause in bezkit.refusal("draw", "missing.tcl", status=3)


def test_compare_names_the_call_and_says_what_occt_cannot_do(bezkit):
    done = bezkit("compare", "--degrees", "3,30", "--count", 4, "--rational", "--json")
    rows = json.loads(done.stdout)["results"]
    assert all(row["bezkit_error"] < 1e-10 and row["occt_call"] for row in rows)
    assert all((row["occt_error"] is None) == (row["degree"] == 30) for row in rows)
    assert "cannot hold this curve of degree 30" in done.stderr
    failed = bezkit("compare", "--degrees", 3, "--count", 4, "--tolerance", 1e-20, status=1)
    assert "passes the tolerance" in failed.stderr


def test_compare_passes_on_real_files(bezkit, corpus):
    for file in corpus:
        assert len(bezkit.rows("compare", file)) >= 14


@pytest.mark.parametrize("scale", [1e-9, 1e-4, 1, 1e5])
def test_a_model_of_any_size_has_the_same_joints(bezkit, scale):
    curve = " ".join(f"{x * scale},{y * scale}" for x, y in [(0, 0), (1, 2), (3, 2), (4, 0)])
    parts = bezkit("split", "--curve", curve, "--at", "0.3,0.6").stdout
    assert [row["geometric"] for row in bezkit.rows("check", "-", stdin=parts)] == ["G3", "G3"]

"""join, extend and transform, in the shell and in DRAW."""

import json
import math
import random

import numpy
import pytest

ARCH = "1,0 2,2 4,2 5,0"


def control_points(path):
    return [segment["points"] for segment in path["segments"]]


def test_shuffled_and_reversed_sides_are_joined(bezkit):
    chance = random.Random(13)
    corners = [(math.cos(k * math.tau / 12), math.sin(k * math.tau / 12)) for k in range(13)]
    sides = [*zip(corners, corners[1:]), ((5, 5), (6, 5)), ((7, 6), (6, 5)), ((9, 9), (8, 8))]
    chance.shuffle(sides)
    words = [f"--curve={' '.join(f'{x},{y}' for x, y in side[::chance.choice([1, -1])])}"
             for side in sides]
    joined = bezkit("join", *words).stdout
    rows = bezkit.rows("info", "-", stdin=joined)
    assert sorted((row["segments"], row["closed"], row["deviation"]) for row in rows) == [
        (1, False, 0), (2, False, 0), (12, True, 0)]
    assert {row["gap"] for row in bezkit.rows("check", "-", stdin=joined)} == {0}


def test_a_gap_is_closed_only_if_asked_and_counts_as_deviation(bezkit):
    apart = ["--curve", "0,0 4,0", "--curve", "4,3 4,0.25"]
    assert len(bezkit.paths("join", *apart)) == 2
    path, = bezkit.paths("join", *apart, "--gap", 0.3)
    assert control_points(path) == [[[0, 0], [4, 0]], [[4, 0], [4, 3]]]
    assert path["deviation"] == 0.25


def test_both_sides_grow_by_the_length_and_a_closed_path_stays(bezkit):
    quarter = bezkit("arc", "--radius", 2, "--angles", "0,90").stdout
    longer = bezkit("extend", "-", "--by", math.pi, "--side", "both", stdin=quarter).stdout
    ends = bezkit.rows("eval", "-", "--at", "0,1", "--relative", stdin=longer)
    assert numpy.allclose([row["derivatives"][0] for row in ends], [[0, -2], [-2, 0]], atol=1e-12)
    circle = bezkit("arc").stdout
    done = bezkit("extend", "-", "--by", 1, stdin=circle)
    assert json.loads(done.stdout) == json.loads(circle) and "closed" in done.stderr


@pytest.mark.parametrize("options, start", [
    ("--mirror x", [-1, 0]), ("--scale 2,3 --move 0,1", [2, 1]), ("--rotate 450", [0, 1]),
    ("--rotate 90 --axis 0,2,0", [0, 0, -1]), ("--scale 3 --about 2,1", [-1, -2]),
    ("--move 1,1,1 --rotate 90 --scale 2,1 --mirror x --about 0,1", [2, 0, 1])])
def test_a_transform_is_exact_and_in_its_order(bezkit, options, start):
    path, = bezkit.paths("transform", "--curve", ARCH, *options.split())
    assert control_points(path)[0][0] == start


@pytest.mark.parametrize("words, cause", [
    ("transform", "at least one"), ("transform --scale 1,0", "--scale"),
    ("transform --mirror w", "--mirror"), ("transform --rotate 9 --axis 0,0,0", "--axis"),
    ("extend --by -1", "--by"), ("extend --by 1 --side left", "--side"),
    ("join --gap -1", "--gap")])
def test_mistakes_are_named(bezkit, words, cause):
    assert cause in bezkit.refusal(*words.split(), "--curve", ARCH, status=2)


@pytest.mark.parametrize("ending", ["step", "iges", "brep"])
@pytest.mark.parametrize("options", [
    "--rotate 30 --axis 1,2,3 --move 5,6,7", "--mirror y --scale 25.4", "--scale 1,2,3"])
def test_a_model_s_edges_move_as_its_curves_do(bezkit, options, ending):
    bezkit("transform", "data/mount.step", *options.split(), "-o", f"model.{ending}")
    bezkit("transform", "data/mount.step", *options.split(), "-o", "curves.json")
    boxes = [numpy.array([row["min"] + row["max"] for row in bezkit.rows("bounds", file)])
             for file in (f"model.{ending}", "curves.json")]
    assert numpy.abs(boxes[0][None] - boxes[1][:, None]).max(axis=2).min(axis=1).max() < 1e-5
    if ending == "step":
        text = (bezkit.folder / "model.step").read_text()
        # Two instances share a part, unless the transform changes angles.
        solids = 4 if "1,2,3" in options.split()[:2] else 3
        assert (text.count("MANIFOLD_SOLID_BREP"), text.count("STYLED_ITEM")) == (solids, solids)
        assert text.count("NEXT_ASSEMBLY_USAGE_OCCURRENCE") == 4
        parts = [[path["part"] for path in bezkit.paths("convert", file, "-")]
                 for file in ("model.step", "data/mount.step")]
        assert parts[0] == parts[1]


def test_a_solid_stays_one_in_draw(draw):
    draw("""
        pcylinder s 2 5
        foreach {scale factor} {2 8 {-1 2 3} 6} {
            bztransform larger s -scale $scale -move {1 2 3}
            assert {[string match *valid* [checkshape larger]]}
            regexp {Mass : *([0-9.]+)} [vprops larger 1e-7] -> volume
            assert {abs($volume / (20 * acos(-1) * $factor) - 1) < 1e-4}
        }
    """)


def test_a_fraction_that_misses_a_joint_by_rounding_cuts_at_the_joint(bezkit):
    lines = [{"points": [[0, 0], [1, 0]], "interval": [0.1, 0.3]},
             {"points": [[1, 0], [1, 1]], "interval": [0.3, 0.5 + 2e-16]}]
    (bezkit.folder / "corner.json").write_text(json.dumps({"paths": [{"segments": lines}]}))
    for words in ["split", "--at", 0.5], ["trim", "--range", "0,0.5"]:
        parts = bezkit.paths(*words, "corner.json", "--relative")
        assert {len(part["segments"]) for part in parts} == {1}

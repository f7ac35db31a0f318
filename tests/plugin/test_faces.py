"""The command `faces`, and --face and --section on every command."""

import math
import shutil

import pytest

from test_drawing import audited

PLATE = "data/plate.step"
# A block of 10 by 20 by 30 with a hole of radius 2 along z.
BLOCK = "box b 10 20 30; pcylinder h 2 30; ttranslate h 5 5 0; bcut block b h\n"


def test_faces_have_their_areas_and_outward_normals(draw, bezkit):
    draw(BLOCK + """
        bzconvert block.step block
        nurbsconvert splines block
        bzconvert splines.brep splines
        copy block mirrored; tmirror mirrored 0 0 0 1 0 0
        bzconvert mirrored.brep mirrored
        near [dict get [lindex [bzfaces b] 0] normal] {-1 0 0}
        assert {[llength [bzfaces b h]] == 9}
        refused {bzfaces c} {*needs a model with faces*}
        dset top 5
        assert {[dict get [bzconvert top.json b -face top] edges] == 4}
        assert {[string match {*largest flat face*} [bzconvert r block.step -face largest]]}
    """)
    cap = 200 - 4 * math.pi
    expected = {(1, 0, 0): 600, (-1, 0, 0): 600, (0, 1, 0): 300, (0, -1, 0): 300,
                (0, 0, 1): cap, (0, 0, -1): cap, None: 120 * math.pi}
    for file in ["block.step", "splines.brep", "mirrored.brep"]:
        rows = bezkit.rows("faces", file)
        assert [row["face"] for row in rows] == list(range(7))
        kinds = {"bspline"} if file == "splines.brep" else {"plane", "cylinder"}
        assert {row["surface"] for row in rows} == kinds
        centre = (-5 if file == "mirrored.brep" else 5, 10, 15)
        for row in rows:
            normal = row["normal"] and tuple(round(own, 9) for own in row["normal"])
            assert row["area"] == pytest.approx(expected[normal], rel=1e-7)
            assert row["loops"] == (2 if normal and normal[2] else 1)
            if normal:
                (box,) = bezkit.rows("bounds", file, "--face", row["face"], "--total")
                assert sum(n * (p - c) for n, p, c in zip(normal, box["min"], centre)) > 0
    inches = bezkit.rows("faces", "block.step", "--unit", "in", "--face", "largest")
    assert [row["area"] for row in inches] == pytest.approx([600 / 25.4**2])
    assert inches[0]["normal"] == [1, 0, 0]


def test_of_equal_faces_the_largest_is_the_top(bezkit):
    done = bezkit("bounds", PLATE, "--face", "largest", "--total")
    assert "the largest flat face is face 4" in done.stderr
    assert bezkit.rows("faces", PLATE)[4]["normal"] == [0, 0, 1]
    bezkit("transform", PLATE, "--rotate", 180, "--axis", "1,0,0", "-o", "turned.step")
    (row,) = bezkit.rows("faces", "turned.step", "--face", "largest")
    assert row["face"] != 4 and row["normal"] == pytest.approx([0, 0, 1])


def test_a_swept_spline_has_its_length_times_its_height(bezkit):
    (face,) = [row for row in bezkit.rows("faces", PLATE) if row["surface"] == "extrusion"]
    lengths = [row["length"] for row in bezkit.rows("length", PLATE, "--face", face["face"])]
    assert face["area"] == pytest.approx(min(lengths) * max(lengths), rel=1e-9)


def test_faces_along_an_edge(bezkit):
    assert len(bezkit.rows("faces", PLATE, "--path", 0)) == 2


@pytest.mark.parametrize("pick", [["--face", 7], ["--face", "largest"], ["--section", "x=10"]])
def test_every_command_gets_what_convert_writes(bezkit, pick):
    bezkit("convert", PLATE, "part.json", *pick)
    assert bezkit.rows("length", PLATE, *pick) == bezkit.rows("length", "part.json")
    assert bezkit.paths("reverse", PLATE, *pick) == bezkit.paths("reverse", "part.json")
    assert bezkit.paths("convert", PLATE, "-", *pick) == bezkit.paths("convert", "part.json", "-")
    bezkit("transform", PLATE, "--move", "1,0,0", "-o", "moved.brep", *pick)
    assert len(bezkit.rows("info", "moved.brep")) == len(bezkit.rows("info", "part.json"))


def test_of_two_inputs_the_one_with_faces_is_picked_from(bezkit):
    bezkit("convert", "probe.json", "--curve", "-500,30,-0.5 500,30,-0.5")
    bezkit("convert", PLATE, "cut.json", "--section", "z=-0.5")
    meetings = bezkit.rows("intersect", "probe.json", PLATE, "--section", "z=-0.5")
    assert meetings and meetings == bezkit.rows("intersect", "probe.json", "cut.json")


def test_a_command_draws_a_face_from_outside_as_convert_does(bezkit):
    (bottom,) = [row["face"] for row in bezkit.rows("faces", PLATE)
                 if row["normal"] == [0, 0, -1] and row["loops"] > 1]
    bezkit("convert", PLATE, "a.dxf", "--face", bottom)
    told = bezkit("elevate", PLATE, "--by", 1, "--face", bottom, "-o", "b.dxf").stderr
    a, b = (audited(bezkit.folder / name).header["$EXTMIN"] for name in ["a.dxf", "b.dxf"])
    assert "seen from the bottom" in told and a == pytest.approx(b)


@pytest.mark.parametrize("words, cause", [
    (["faces", "data/logo.svg"], "has only curves"),
    (["faces", PLATE, "--as-written"], "--as-written"),
    (["length", "data/logo.svg", "--face", "largest"], "has only curves"),
    (["length", "data/logo.svg", "--face", 0], "has only curves"),
    (["length", "--curve", "0,0 1,1", "--section", "z=0"], "has only curves"),
    (["length", PLATE, "--face", "top"], "--face: 'top'"),
    (["length", PLATE, "--face=-1"], "--face: '-1'"),
    (["length", PLATE, "--face", 20], "faces 0 to 19"),
    (["length", PLATE, "--face", "largest", "--section", "z=-1"], "cannot both"),
    (["length", PLATE, "--section", "z=1000"], "cuts no face")], ids=str)
def test_what_cannot_be_picked_is_refused(bezkit, words, cause):
    assert cause in bezkit.refusal(*words, status=2)


def test_a_picked_part_does_not_replace_its_input(bezkit):
    shutil.copy(bezkit.folder / PLATE, bezkit.folder / "a.step")
    for pick in ["--face=largest", "--section=z=-1", "--arcs"]:
        for command in [["reverse"], ["transform", "--scale", 2]]:
            told = bezkit.refusal(*command, "a.step", pick, "-o", "a.step", status=2)
            assert "would lose its 20 faces" in told

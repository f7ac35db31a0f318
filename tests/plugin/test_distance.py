"""distance, through the shell and in DRAW."""

import json

from pytest import approx

ARCH = ("--curve", "0,1 1,3 3,3 4,1")
BASE = ("--curve", "0,0 4,0")


def test_two_paths_of_one_input(bezkit):
    [row] = bezkit.rows("distance", *ARCH, *BASE)
    assert list(row) == [name + ending for name in ("least", "greatest")
                         for ending in ("", "_error", "_paths", "_t", "_points")]
    assert (row["least"], row["greatest"]) == (1, 2.5)
    assert 0 < row["least_error"] < 1e-11 and 0 < row["greatest_error"] < 1e-11
    assert row["greatest_t"] == [0.5, 0.5] and row["greatest_points"] == [[2, 2.5], [2, 0]]
    assert "greatest_points_1_y" in bezkit("distance", *ARCH, *BASE, "--csv").stdout


def test_paths_are_chosen_and_plane_ones_lie_at_z_0(bezkit):
    three = (*ARCH, *BASE, "--curve", "0,3,4 4,3,4")
    assert "Only paths 0 and 1" in bezkit("distance", *three).stderr
    [row] = bezkit.rows("distance", *three, "--path", "2,1")
    assert row["least_paths"] == [2, 1] and row["least_points"][1][2] == 0
    assert [row["least"], row["greatest"]] == approx([5, 5], abs=1e-14)
    assert "two paths" in bezkit.refusal("distance", *three, "--path", "0,1,2", status=2)
    assert "second input" in bezkit.refusal("distance", *ARCH, status=2)


def test_tolerance(bezkit):
    assert "Rounding" in bezkit("distance", *ARCH, *BASE, "--tolerance", 1e-20).stderr
    assert "tolerance" in bezkit.refusal("distance", *ARCH, *BASE, "--tolerance", 0, status=2)


def test_the_second_input_is_taken_in_the_unit_of_the_first(bezkit):
    for unit, height in ("mm", 0), ("in", 1):
        paths = [{"segments": [{"points": [[0, height], [0, 2 * height]]}]}]
        (bezkit.folder / f"{unit}.json").write_text(json.dumps({"unit": unit, "paths": paths}))
    [row] = bezkit.rows("distance", "mm.json", "in.json")
    assert [row["least"], row["greatest"]] == approx([25.4, 50.8])


def test_a_conversion_is_verified(bezkit):
    for limits in (), ("--max-degree", 3, "--polynomial"):
        [report] = bezkit.rows("convert", "data/bracket.step", "out.json", *limits)
        [row] = bezkit.rows("distance", "data/bracket.step", "out.json")
        assert 0.9 * report["deviation"] <= row["greatest"] <= report["deviation"]
        assert row["least"] == 0 and row["greatest_error"] < 1e-9


def test_in_draw(draw):
    draw("""
        circle inner 0 0 0 2
        circle outer 1 0 0 5
        near [dict get [bzdistance inner outer] least] 2
        near [dict get [bzdistance inner -other outer] greatest] 4
        refused {bzdistance inner} *second*
    """)

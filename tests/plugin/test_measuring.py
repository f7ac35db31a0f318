"""length, divide, nearest, bounds and intersect, through the shell and in DRAW."""

import json
import math

from pytest import approx

ARCH = "0,0 1,2 3,2 4,0"
QUARTER = ("--curve", "1,0 1,1 0,1", "--weights", f"1,{math.sqrt(0.5)!r},1")


def curve_file(bezkit, name, *curves):
    paths = [{"segments": [{"points": points}]} for points in curves]
    (bezkit.folder / name).write_text(json.dumps({"paths": paths}))
    return name


def test_length(bezkit):
    [row] = bezkit.rows("length", "--curve", "0,0 10,10 0,10 10,0")
    assert list(row) == ["path", "length", "error"]
    assert abs(row["length"] - 10 * (2 * math.sqrt(2) - 1)) <= row["error"] <= 1e-10 * 18.3
    lines = curve_file(bezkit, "lines.json", [[0, 0], [3, 4]], [[0, 0, 0], [0, 0, 2]])
    assert bezkit.rows("length", lines, "--total")[0]["length"] == 7
    assert "Rounding" in bezkit("length", *QUARTER, "--tolerance", 1e-20).stderr
    assert "tolerance" in bezkit.refusal("length", *QUARTER, "--tolerance", 0, status=2)


def test_divide(bezkit):
    def angles(*words):
        rows = bezkit.rows("divide", *QUARTER, *words)
        return [math.atan2(row["point"][1], row["point"][0]) for row in rows]

    assert angles("--count", 3) == approx([i * math.pi / 6 for i in range(4)], abs=1e-12)
    assert angles("--spacing", 0.5) == approx([0, 0.5, 1, 1.5], abs=1e-12)
    assert angles("--lengths", "1,0.25") == approx([1, 0.25], abs=1e-12)
    assert "--count" in bezkit.refusal("divide", *QUARTER, status=2)
    assert "count" in bezkit.refusal("divide", *QUARTER, "--count", 0, status=2)


def test_nearest(bezkit):
    assert bezkit.rows("nearest", "--curve", ARCH, "--point", "2,-10") == [
        {"path": 0, "t": 0, "point": [0, 0], "distance": approx(math.sqrt(104), rel=1e-15)}]
    lines = curve_file(bezkit, "lines.json", [[0, 0, 11], [4, 0, 11]], [[0, 3], [4, 3]])
    rows = bezkit.rows("nearest", lines, "--point", "1,0,4")
    assert [row["distance"] for row in rows] == approx([7, 5])
    assert bezkit.rows("nearest", lines, "--point", "1,0,4", "--closest") == rows[1:]
    assert "--point" in bezkit.refusal("nearest", lines, "--point", "1", status=2)


def test_bounds(bezkit):
    [row] = bezkit.rows("bounds", "--curve", "0,0 -3,-2 -1,-5 1,-3")
    assert row["min"] == approx([-1.5298221281347, -3.65956481005733], abs=2e-14)
    assert row["max"] == [1, 0]
    lines = curve_file(bezkit, "lines.json", [[0, 0], [3, 4]], [[1, -1, 1], [0, 0, 2]])
    assert bezkit.rows("bounds", lines, "--total") == [{"min": [0, -1, 0], "max": [3, 4, 2]}]


def test_intersect_within_one_file(bezkit):
    pair = curve_file(bezkit, "pair.json",
                      [[1, 0], [1, 1], [0, 1]], [[1, 0], [1, 1.5], [-0.5, 1.5]])
    assert bezkit.rows("intersect", pair) == [
        {"paths": [0, 1], "t": [0, 0], "point": [1, 0], "kind": "tangent"}]
    assert bezkit.rows("intersect", pair, "--skip-ends") == []
    [loop] = bezkit.rows("intersect", "--curve", "9,-18 -7,26 -7,-26 9,18")
    assert (loop["paths"], loop["t"]) == ([0, 0], approx([0.25, 0.75], abs=1e-14))


def test_intersect_plane_paths_with_space_paths(bezkit):
    mixed = curve_file(bezkit, "mixed.json", [[3, 0, 0], [1, 0, 0]], [[0, 0], [2, 0]])
    assert bezkit.rows("intersect", mixed) == [
        {"paths": [0, 1], "t": approx([0.5, 1]), "point": approx([2, 0, 0]), "kind": "overlap",
         "t_end": approx([1, 0.5])}]
    above = curve_file(bezkit, "above.json", [[0.5, -1, 0.01], [0.5, 1, 0.01]])
    assert bezkit.rows("intersect", mixed, above) == []
    [row] = bezkit.rows("intersect", mixed, above, "--tolerance", 0.02)
    assert (row["paths"], row["t"], row["kind"]) == ([1, 0], approx([0.25, 0.5]), "crossing")


def test_every_edge_of_a_model_overlaps_its_copy(bezkit):
    model = "data/bracket.step"
    rows = bezkit.rows("intersect", model, model, "--skip-ends")
    assert [(row["paths"], row["kind"]) for row in rows] == [
        ([i, i], "overlap") for i in range(len(bezkit.rows("info", model)))]


def test_in_draw(draw):
    draw("""
        circle ring 0 0 0 2
        near [dict get [bzlength ring] length] [expr {4 * acos(-1)}]
        near [dict get [bzlength c] length] [lindex [length c 1e-12] end] 1e-9

        set places [bzdivide c 2]
        assert {[llength $places] == 3}
        near [dict get [lindex $places 1] point] [point_of c 0.5]
        assert {[llength [bzdivide ring -spacing 1]] == 13}

        near [dict get [bznearest c 2 5 0] point] [point_of c 0.5]
        near [dict get [bzbounds c] max] {4 1.5 0}

        beziercurve wall 2  1 -1 0  1 3 0
        set meetings [bzintersect c wall]
        assert {[llength $meetings] == 1}
        lassign [dict get [lindex $meetings 0] t] on_c on_wall
        near [point_of c $on_c] [point_of wall $on_wall]
        assert {[dict get [lindex $meetings 0] kind] eq "crossing"}
        assert {[bzintersect c d] eq ""}

        box cube 1 2 3
        near [dict get [bzlength cube -total] length] 24
        assert {[llength [bzintersect cube]] == 24}
        refused {bzdivide c 0} *count*
    """)


def test_an_approximated_edge_is_said_to_be_one(bezkit):
    offset = "data/cases/offset_curve.brep"
    assert "approximate paths: 1" in bezkit("length", offset).stderr
    (row,) = bezkit.rows("length", offset, "--read-tolerance", "1e-9")
    assert abs(row["length"] - 4.1612168252) < 1e-8

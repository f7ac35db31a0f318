"""What people type on the command line: slips, ranges, levels, units, views and pipes."""

import json
import re

import pytest
from pytest import approx

from conftest import needs_draw

ARCH = ["--curve", "0,0 1,2 3,2 4,0"]
PAIR = [*ARCH, "--curve", "5,0 6,2 7,2 9,0"]


@pytest.mark.parametrize("words, meant", [
    (["lenght"], "'length'"), (["help", "blnd"], "'blend'"), (["version"], "'--version'"),
    (["inter"], "'interpolate' or 'intersect'"), (["arc", "--center=1,1"], "'--centre'"),
    (["reduce", *ARCH, "--degree", 2], "'--max-degree'"), (["info", *ARCH, "-json"], "'--json'"),
    (["offset", *ARCH, "--distance", 1, "--corners", "rond"], "'round'"),
    (["extend", *ARCH, "--by", 1, "--side", "Both"], "'both'"),
    (["info", *ARCH, "--unit", "inhc"], "'inch'"),
    (["info", *ARCH, "--face", "large"], "'largest'"),
    (["convert", *ARCH, "a.svg", "--view", "botom"], "'bottom'"),
    (["convert", *ARCH, "a.svg", "--stroke", "gren"], "'green' or 'grey'"),
    (["plot", *ARCH, "a.svg", "--layers", "comb"], "'combs'"),
    (["elevate", *ARCH, "--by", 1, "--to", "sgv"], "'svg'")])
def test_a_slip_gets_a_suggestion(bezkit, words, meant):
    assert bezkit.refusal(*words, status=2).endswith(f"; did you mean {meant}?\n")


@pytest.mark.parametrize("words, cause", [
    (["xyzzy"], "no command 'xyzzy'; see 'bezkit --help'"),
    (["info", *ARCH, "--path", "0-99999999999"], "--path: the range 0-99999999999 makes more"),
    (["info", *ARCH, "--path", "7-3"], "runs backwards"),
    (["info", *ARCH, "--path", "3-"], "'3-' is neither"),
    (["blend", *PAIR, "--order", "C2"], "give G2"),
    (["match", *PAIR, "--order", "G2", "--parametric"], "'G2' is geometric"),
    (["check", *PAIR, "--order", "H2"], "not an order"),
    (["hodograph", *ARCH, "--order", "G2"], "--order: 'G2'"),
    (["length", *ARCH, "--tolerance", "0.1mm"], "relative to the length"),
    (["extend", *ARCH, "--by", "2yd"], "--by: the unit 'yd'"),
    (["extend", *ARCH, "--by", "1e308m"], "too large"),
    (["extend", *ARCH, "--by", "0,5mm"], "not a comma"),
    (["nearest", *ARCH, "--point", "1,2in"], "each number its unit"),
    (["reverse", *ARCH, "--to", "png"], "--to: 'png'"),
    (["reverse", *ARCH, "--to", "svg", "--to", "dxf"], "more than once"),
    (["reverse", *ARCH, "--to", "svg", "-o", "a.dxf"], "not the format of 'a.dxf'"),
    (["convert", "a.step", "b.step", "--to", "step"], "for many inputs --out-dir"),
    (["compare", "--degrees", "1-9999"], "501 is not from 1 to 500"),
    (["draw", "-c"], "needs a script")])
def test_what_cannot_be_meant_is_refused(bezkit, words, cause):
    assert cause in bezkit.refusal(*words, status=2)


def test_help_is_a_command_and_groups_the_others(bezkit):
    assert bezkit("help", "blend").stdout == bezkit("blend", "--help").stdout
    overview = bezkit("help").stdout
    assert overview == bezkit("--help").stdout
    group = overview.split("Continuity:\n")[1].split("\n\n")[0]
    assert re.findall(r"^  (\w+)", group, re.M) == ["check", "match", "blend"]


def test_paths_may_be_ranges(bezkit):
    rows = bezkit.rows("info", "data/plate.step", "--path", "9,3-5", "--path", "0\u20131")
    assert [row["path"] for row in rows] == [9, 3, 4, 5, 0, 1]
    assert len(bezkit.paths("convert", "data/plate.step", "-", "--path", "3-7")) == 5


@pytest.mark.parametrize("words", [["info", "in.json"], ["convert", "in.json", "out.svg"]])
def test_the_number_in_a_name_leads_to_its_path(bezkit, words):
    (bezkit.folder / "in.json").write_text(json.dumps({"paths": [
        {"name": f"edge {number}", "segments": [{"points": [[0, 0], [1, number]]}]}
        for number in (4, 975)]}))
    assert "'edge 975' is the name of path 1" in bezkit.refusal(*words, "--path", 975, status=2)


@pytest.mark.parametrize("command, typed, plain", [
    ("blend", "G3", ["3"]), ("blend", "g2,G1", ["2,1"]), ("match", "G1", ["1"]),
    ("match", "C2", ["2", "--parametric"]), ("check", "C1", ["1"]), ("check", "G1", ["1"])])
def test_an_order_may_be_a_level(bezkit, command, typed, plain):
    curves = [*ARCH, "--curve", "4,0 5,-2 7,2 9,0"] if command == "check" else PAIR
    assert (bezkit(command, *curves, "--order", typed).stdout ==
            bezkit(command, *curves, "--order", *plain).stdout)


@pytest.mark.parametrize("typed, unit, length", [
    ("0.1mm", "mm", 0.1), ("2um", "mm", 0.002), ("2 \u03bcm", "mm", 0.002), ("1/8in", "mm", 3.175),
    ("25.4mm", "in", 1), ("1e-3m", "cm", 0.1), ("1ft", "in", 12), ("3", "in", 3)])
def test_a_length_is_converted_to_the_unit_of_the_curves(bezkit, typed, unit, length):
    (path,) = bezkit.paths("arc", "--radius", typed, "--unit", unit)
    assert path["segments"][0]["points"][0] == [length, 0]


@pytest.mark.parametrize("command", [
    "reduce --max-degree 2 --tolerance {}", "reverse --arcs --tolerance {}",
    "fit --arcs --tolerance {}", "offset --distance {}", "extend --by {}", "join --gap {}",
    "check --gap {}", "transform --move 0,{}", "transform --scale 2 --about {},0",
    "divide --spacing {}", "divide --lengths 0,{}", "nearest --point {},0", "roots --value {}",
    "eval --x {}", "intersect --tolerance {}", "distance --tolerance {}",
    "info --read-tolerance {}", "reverse --to svg --stroke-width {}",
    "convert - --to dxf --gap {}"])
def test_every_length_takes_a_unit(bezkit, command):
    typed, plain = (bezkit(*command.format(length).split(), *PAIR, "--unit", "cm").stdout
                    for length in ("5mm", "0.5"))
    assert typed == plain


def test_a_section_s_height_takes_a_unit(bezkit):
    (box,) = bezkit.rows("bounds", "data/mount.step", "--section", "z=-1mm", "--unit", "in",
                         "--total")
    assert box["max"][2] == approx(-1 / 25.4)


@pytest.mark.parametrize("view, seen", [
    ("top", (1, 2)), ("bottom", (-1, 2)), ("front", (1, 4)), ("back", (-1, 4)),
    ("right", (2, 4)), ("left", (-2, 4)), ("iso", (3 / 2**0.5, 9 / 6**0.5))])
def test_no_view_is_mirrored(bezkit, view, seen):
    line = ["--curve", "0,0,0 1,2,4", "--view", view]
    drawing = bezkit("convert", *line, "-", "--to", "svg").stdout
    (row,) = bezkit.rows("info", "-", "--poles", stdin=drawing)
    assert max(row["points"], key=lambda point: point[1]) == approx(seen, abs=1e-4)
    bezkit("plot", *line, "figure.svg")


@pytest.mark.parametrize("ending", ["step", "iges", "brep", "json", "svg", "dxf"])
def test_any_format_goes_to_standard_output(bezkit, ending):
    for words in ["convert"], ["transform", "--scale", 2]:
        words += ["data/plate.step", "-o"]
        piped, written = bezkit(*words, "-", "--to", ending), bezkit(*words, f"out.{ending}")
        assert piped.stderr == written.stderr
        assert (bezkit.rows("info", "-", "--poles", stdin=piped.stdout) ==
                bezkit.rows("info", f"out.{ending}", "--poles"))
    assert {own.name for own in bezkit.folder.iterdir()} == {"data", f"out.{ending}"}


def test_a_command_s_own_to_goes_beside_a_format(bezkit):
    higher = bezkit("elevate", *ARCH, "--to", 5, "--to", "dxf").stdout
    assert bezkit.rows("info", "-", stdin=higher)[0]["degree"] == 5
    assert "<svg" in bezkit("blend", *PAIR, "--to", "svg", "--to", "end").stdout


@needs_draw
def test_a_script_gets_its_arguments_as_text(bezkit):
    script = 'puts "$argv0 $argc"; foreach word $argv {puts <$word>}'
    words = ["[exit 4]", "$x {", "", "-c", "--help", "--", "a\\"]
    (bezkit.folder / "a script.tcl").write_text(script)
    for start, name in (["-c", script], "bezkit"), (["a script.tcl"], "a script.tcl"):
        assert bezkit("draw", *start, *words).stdout.splitlines()[-8:] == [
            f"{name} 7", *(f"<{word}>" for word in words)]


@needs_draw
def test_a_typed_script_gives_its_status(bezkit):
    assert "2 1 0" in bezkit("draw", "-c", "beziercurve c 2 0 0 0 4 2 0; puts [bzeval c .5]").stdout
    assert "nonsense" in bezkit("draw", "-c", "nonsense", status=1).stderr
    bezkit("draw", "-c", "exit [lindex $argv 0]", 7, status=7)


def test_a_plot_goes_to_standard_output(bezkit):
    for ending, words in ("svg", []), ("html", ["--to", "html"]):
        bezkit("plot", *ARCH, f"arch.{ending}", "--title", "")
        assert bezkit("plot", *ARCH, "-", *words).stdout == (
            bezkit.folder / f"arch.{ending}").read_text(encoding="utf-8")
    assert "svg or html" in bezkit.refusal("plot", *ARCH, "-", "--to", "dxf", status=2)


def test_the_start_of_an_option_is_the_best_suggestion(bezkit):
    assert "mean '--tolerance'?" in bezkit.refusal("fit", *ARCH, "--tol", 1, status=2)
    assert "check --help" in bezkit.refusal("check", *ARCH, "--tolerance", 1, status=2)

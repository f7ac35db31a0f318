"""What a person sees on a terminal, and what --digits does anywhere."""

import fcntl
import json
import math
import os
import pty
import re
import struct
import subprocess
import termios
import unicodedata
from contextlib import suppress

import pytest

ARCH = "0,0 1,2 3,2 4,0"
MEASURING = [
    "info", "info --poles", "eval --at 0.3 --relative --order 2", "curvature --at 0.3 --relative",
    "roots --axis x --value 1", "features", "faces", "length", "divide --count 2",
    "nearest --point 1,2,3", "bounds", "intersect", "distance", "check", "check --all", "area",
    "inside --face largest --point 1,2", "compare --path 0-2"]


@pytest.fixture
def terminal(bezkit):
    """Gives the lines that a command prints on a terminal of this width."""
    def run(*words, width=80, status=0, **environment):
        ours, theirs = pty.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, width, 0, 0))
        inherited = {name: own for name, own in os.environ.items() if name != "COLUMNS"}
        with subprocess.Popen([bezkit.path, *map(str, words)], cwd=bezkit.folder, stdout=theirs,
                              stderr=theirs, stdin=subprocess.DEVNULL,
                              env=inherited | environment) as process:
            os.close(theirs)
            printed = b""
            with suppress(OSError):
                while block := os.read(ours, 1 << 16):
                    printed += block
        os.close(ours)
        assert process.returncode == status, printed
        # A slow run has had a progress bar.
        return [line.split("\r\033[K")[-1] for line in printed.decode().split("\r\n")[:-1]]
    return run


def columns(line):
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF"
               else 1 for c in line)


def cells(line):
    return re.split(r"  +", line)


def write_paths(bezkit, *paths):
    (bezkit.folder / "in.json").write_text(json.dumps({"paths": [
        {"name": name, "segments": [{"points": points}]} for name, points in paths]}))
    return "in.json"


@pytest.mark.parametrize("width", [30, 60, 80, 120])
@pytest.mark.parametrize("command", MEASURING)
def test_a_table_fits(terminal, command, width):
    lines = terminal(*command.split(), "data/plate.step", width=width)
    assert lines and max(map(columns, lines)) <= width


@pytest.mark.parametrize("width", [20, 40, 60, 80, 200])
def test_wide_names_fit_and_lose_nothing(terminal, bezkit, width):
    names = ["歯車" * 30, "e\u0301" * 50]
    file = write_paths(bezkit, *((name, [[0, 0], [1, 1]]) for name in names))
    lines = terminal("info", file, width=width)
    assert max(map(columns, lines)) <= width
    assert ["".join(lines).count(c) for c in "歯車\u0301"] == [30, 30, 50]


def test_columns_overrides_the_terminal_s_width(terminal):
    assert len(terminal("info", "--curve", ARCH, width=200)) == 2
    assert terminal("info", "--curve", ARCH, width=200, COLUMNS="40")[:2] == [
        "path       0", "name       curve 0"]
    assert len(terminal("info", "--curve", ARCH, width=0, COLUMNS="wide")) == 2


def test_what_all_rows_share_is_said_once(terminal, bezkit):
    file = write_paths(bezkit, *((f"a part with a long name/edge {i + 5}", [[0, 0], [1, i]])
                                 for i in range(4)))
    lines = terminal("info", file, width=40)
    assert [cells(line) for line in lines[:2]] == [["path", "name"], ["0", "edge 5"]]
    remarks = " ".join(lines)
    assert "each name starts with 'a part with a long name/'" in remarks
    assert "segments = 1; degree = 1" in remarks
    assert "--path takes a path's number, such as 3, and not the 8 in its name" in remarks


def test_the_part_that_most_names_share_is_said_once(terminal, bezkit):
    names = ["a part with a long name/edge 0", "pin/edge 1", "a part with a long name/edge 2"]
    file = write_paths(bezkit, *((name, [[0, 0], [1, 1]]) for name in names))
    lines = terminal("info", file, width=90)
    assert [cells(line)[1] for line in lines[1:4]] == [".../edge 0", "pin/edge 1", ".../edge 2"]
    assert lines[-1] == ".../ stands for 'a part with a long name/'"


def test_a_comparison_keeps_every_column_and_its_errors(terminal):
    lines = terminal("compare", "--degrees", 3, "--count", 4)
    assert all(key in "".join(lines) for key in ("difference", "closer", "faster", "occt_call"))
    assert "Geom_BezierCurve::D0" in "".join(lines)
    split = next(cells(line) for line in lines if line.startswith("split"))
    assert all(0 < float(error) < 1e-14 for error in split[2:5])


@pytest.mark.parametrize("radius, shown", [(10, "10"), (1e-9, "1e-09"), (1e7, "10000000")])
def test_noise_is_judged_by_the_size_of_the_curves(terminal, bezkit, radius, shown):
    bezkit("arc", "--radius", radius, "--angles", "0,170", "-o", "arc.json")
    lines = terminal("eval", "arc.json", "--at", math.pi / 2)
    (row,) = bezkit.rows("roots", "arc.json", "--axis", "x")
    assert cells(terminal("roots", "arc.json", "--axis", "x")[1])[2] == f"0, {shown}"
    assert cells(lines[1])[1] == "1.5708"
    assert cells(terminal("curvature", "arc.json", "--at", row["t"], width=200)[1])[4:] == [
        "-1, 0", "0, -1", "0, 0"]


def test_a_small_part_far_from_the_origin_is_told_apart(terminal):
    lines = terminal("divide", "--curve", "1000000,0 1000000.001,0.000002", "--count", 2)
    assert [cells(line)[2] for line in lines[1:]] == [
        "1000000, 0", "1000000.0005, 1e-06", "1000000.001, 2e-06"]


def test_close_parameters_are_told_apart(terminal):
    lines = terminal("eval", "--curve", "0,0 1,0", "--at", "0.5,0.50000001")
    assert cells(lines[2]) == ["0", "0.50000001", "(0.50000001, 0)"]


def test_a_tiny_true_gap_and_an_error_are_not_zero(terminal):
    pair = ["--curve", "0,0 1,0", "--curve", "1,1e-11 2,1e-11"]
    assert cells(terminal("check", *pair, width=200)[3])[4] == "1e-11"
    assert cells(terminal("distance", *pair)[0]) == ["least", "1e-11"]
    assert 0 < float(cells(terminal("length", "--curve", "0,0 3,4")[1])[2]) < 1e-13


def test_check_leads_with_the_counts_and_the_worst_joints(terminal, bezkit):
    # Each line turns from the last by a hundredth of a radian more.
    points = [(0, 0)]
    for i in range(31):
        angle = i * (i + 1) / 200
        points.append((points[-1][0] + math.cos(angle), points[-1][1] + math.sin(angle)))
    file = write_paths(bezkit, *(("", points[i:i + 2]) for i in range(31)))
    lines = terminal("check", file, "--require", "G1", width=120, status=1)
    assert lines[:4] == ["30 joints: 30 G0", "30 below the required G1", "",
                         "the 10 worst; --all lists all 30:"]
    assert [(cells(line)[0], cells(line)[5]) for line in lines[5:15]] == [
        (f"{i - 1}, {i}", f"{i / 100:g}") for i in range(30, 20, -1)]
    assert len(lines) < 20
    assert sum("G0 C" in line for line in terminal("check", file, "--all", width=120)) == 30
    assert bezkit("check", file, "--all").stdout == bezkit("check", file).stdout


def test_digits_override_the_rounding_on_a_terminal_and_in_a_pipe(terminal, bezkit):
    third = ["eval", "--curve", "0,0 1,3e-20", "--at", "1/3"]
    assert cells(terminal(*third)[1])[1:] == ["0.333333", "(0.333333, 0)"]
    assert cells(terminal(*third, "--digits", 2)[1])[1:] == ["0.33", "(0.33, 1e-20)"]
    assert bezkit(*third, "--digits", 2).stdout == (
        "path  t     derivatives\n0     0.33  (0.33, 1e-20)\n")
    assert "0.33333333333333331" in bezkit(*third, "--digits", 17).stdout
    assert bezkit.rows(*third, "--digits", 3)[0]["t"] == 0.333
    assert "1 to 17" in bezkit.refusal(*third, "--digits", 0, status=2)


def test_json_and_csv_are_the_same_on_a_terminal(terminal, bezkit):
    for form in "--json", "--csv":
        words = ["curvature", "--curve", ARCH, "--at", 0.3, form]
        assert terminal(*words, width=40) == bezkit(*words).stdout.splitlines()


@pytest.mark.parametrize("words", [["help"], ["help", "convert"]])
def test_help_fits_but_for_its_example(terminal, words):
    lines = terminal(*words, width=60)
    assert all(columns(line) <= 60 for line in lines if not line.startswith("  bezkit "))


def test_a_small_coordinate_on_a_long_path_keeps_its_digits(terminal):
    assert "(0.12345, 0)" in "".join(terminal("info", "--curve", "0.12345,0 20000,1", "--poles"))

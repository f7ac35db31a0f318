"""Inputs that an output would replace, faces that it lacks, and options that it ignores."""

import gzip
import json
import os
import shutil
import subprocess
import zipfile

import pytest

from conftest import ROOT

ARCH = "0,0 1,2 3,2 4,0"
PAIR = json.dumps({"paths": [{"segments": [{"points": points}]} for points in [
    [[0, 0, 1], [1, 2, 1], [3, 2, 1], [4, 0, 1]], [[6, 0, 1], [7, 1, 1], [9, 0, 1]]]]})
PLATE = (ROOT / "data/plate.step").read_bytes()
EDITS = [
    ["reverse"], ["reduce", "--max-degree", 2], ["split", "--at", 0.5, "--relative"],
    ["trim", "--range", "0,0.5", "--relative"], ["elevate", "--by", 1], ["reparam", "--balance"]]


def put(bezkit, name, content):
    file = bezkit.folder / name
    file.write_bytes(content.encode() if isinstance(content, str) else content)
    return file


def check_spared(bezkit, file, *words):
    """The command is refused and the file stays, until it is told to overwrite it."""
    content = file.read_bytes()
    message = bezkit.refusal(*words, status=2)
    assert "--overwrite-inputs" in message and file.read_bytes() == content
    bezkit(*words, "--overwrite-inputs")
    assert file.read_bytes() != content
    return message


@pytest.mark.parametrize("words", [*EDITS, ["comb"], ["blend", "--path", "0,9"]], ids=str)
def test_no_command_replaces_a_solid_with_its_curves(bezkit, words):
    check_spared(bezkit, put(bezkit, "m.step", PLATE), *words, "m.step", "-o", "m.step")


@pytest.mark.parametrize("output", ["./m.step", "here/m.step", "link.step", "link.json"])
def test_an_input_is_known_under_any_name(bezkit, output):
    file = put(bezkit, "m.step", gzip.compress(PLATE))
    for name, target in {"here": ".", "link.step": "m.step", "link.json": "m.step"}.items():
        (bezkit.folder / name).symlink_to(target)
    check_spared(bezkit, file, "reverse", file, "-o", output)


@pytest.mark.parametrize("words", [["reverse", "-", "-o"], ["convert", "--curves-only", "-"]])
def test_an_input_is_known_on_standard_input(bezkit, words):
    file = put(bezkit, "m.step", PLATE)
    with file.open("rb") as stream:
        done = subprocess.run([bezkit.path, *words, file], stdin=stream, capture_output=True)
    assert done.returncode == 2 and b"faces" in done.stderr and file.read_bytes() == PLATE


@pytest.mark.parametrize("words", [["reverse", "-o"], ["convert", "-o"]])
def test_a_part_file_is_an_input_too(bezkit, words):
    shutil.copytree(ROOT / "data/cases/part_folder_case", bezkit.folder / "a")
    part = bezkit.folder / "a/parts/arc.stp"
    assert "part file" in check_spared(bezkit, part, *words, part, "a/asm.stp")


def test_a_plot_replaces_no_input(bezkit):
    file = put(bezkit, "a.json", PAIR)
    (bezkit.folder / "a.svg").symlink_to("a.json")
    check_spared(bezkit, file, "plot", "a.json", "a.svg")


@pytest.mark.parametrize("words", [
    *EDITS, ["hodograph"], ["perspective"], ["match"], ["reverse", "--path=1,0"]], ids=str)
def test_a_curve_file_is_edited_in_place(bezkit, words):
    file = put(bezkit, "a.json", PAIR)
    printed = bezkit(*words, "a.json").stdout
    bezkit(*words, "a.json", "-o", "a.json")
    assert file.read_text() == printed


@pytest.mark.parametrize("words", [
    ["reverse", "--path", 1], ["reverse", "--path", "1,1"], ["blend"], ["comb"]], ids=str)
def test_a_curve_file_loses_no_path(bezkit, words):
    check_spared(bezkit, put(bezkit, "a.json", PAIR), *words, "a.json", "-o", "a.json")


def test_what_is_not_read_is_not_overwritten(bezkit):
    words = ["reverse", "a.json", "-o", "a.json"]
    check_spared(bezkit, put(bezkit, "a.json", PAIR[:-20]), *words, "--salvage")
    with zipfile.ZipFile(bezkit.folder / "a.json", "w") as archive:
        archive.writestr("curves.json", PAIR)
        archive.writestr("notes.txt", "the only copy")
    assert "other files" in check_spared(bezkit, bezkit.folder / "a.json", *words)


def test_a_bare_wireframe_is_edited_in_place(bezkit):
    bezkit("reverse", "--curve", ARCH, "-o", "w.brep")
    bezkit("reverse", "w.brep", "-o", "w.brep")
    assert bezkit.rows("eval", "w.brep", "--at", 0)[0]["derivatives"] == [[0, 0, 0]]


@pytest.mark.parametrize("ending", ["step", "igs", "brep"])
@pytest.mark.parametrize("words, remedy", [
    (["reduce", "--max-degree", 3], "convert of the whole model"),
    (["reverse", "--path", 2], "convert of the whole model"),
    (["convert", "--curves-only"], "without --curves-only"),
    (["convert", "--path", 2], "without --path"),
    (["convert", "--face", 0], "without --face"),
    (["convert", "--section", "x=10"], "without --section")], ids=str)
def test_missing_faces_are_told_with_what_would_keep_them(bezkit, ending, words, remedy):
    told = bezkit(*words, "data/plate.step", "-o", f"o.{ending}").stderr
    assert told.count("faces are not in the output") == 1 and remedy in told


@pytest.mark.parametrize("words", [[], ["--as-written"], ["--max-degree", 3], ["--curves-only"]])
def test_faces_are_called_missing_only_if_they_are(bezkit, words):
    told = bezkit("convert", "data/plate.step", "o.step", *words).stderr
    has_faces = "ADVANCED_FACE" in (bezkit.folder / "o.step").read_text()
    assert ("faces are not in the output" in told) != has_faces


def test_nothing_is_said_of_faces_that_were_not_expected(bezkit):
    assert "faces" not in bezkit("reverse", "data/plate.step", "-o", "o.json").stderr
    assert "faces" not in bezkit("reverse", "o.json", "-o", "o.step").stderr
    assert "faces" not in bezkit("convert", "o.step", "p.step", "--path", 0).stderr


def test_as_written_is_taken_wherever_input_is(bezkit):
    assert bezkit.rows("bounds", "data/plate.step", "--as-written", "--total")
    (row,) = bezkit.rows("convert", "data/plate.step", "--as-written", "--out-dir=o", "--to=json")
    assert row["status"] == "converted"
    assert "--as-written" in bezkit.refusal(
        "convert", "data/plate.step", "o.svg", "--as-written", "--section", "z=1", status=2)


def converted(bezkit, output, *words):
    """The notes, and the output from where it no longer depends on the time."""
    done = bezkit("convert", "data/plate.step", output, *words)
    text = done.stdout if output == "-" else (bezkit.folder / output).read_text()
    return done.stderr, text.partition("DATA;")[2] or text


@pytest.mark.parametrize("output, option, others", [
    ("o.step", "--view=top", []), ("o.json", "--gap=0.5", []), ("o.brep", "--gap=0.5", []),
    ("o.json", "--keep-analytic", []), ("o.svg", "--keep-analytic", []),
    ("o.dxf", "--keep-analytic", ["--polynomial"]), ("o.dxf", "--curves-only", []),
    ("o.brep", "--curves-only", ["--face=0"]), ("o.json", "--free-tangents", []),
    ("o.json", "--free-tangents", ["--max-degree=1"]), ("o.json", "--tolerance=0.1", []),
    ("o.svg", "--max-degree=5", []), ("o.brep", "--max-degree=30", []), ("o.step", "--unit=in", []),
    ("o.json", "--read-tolerance=0.1", []), ("o.json", "--jobs=2", []), ("-", "--view=top", []),
    ("-", "--keep-analytic", []), ("-", "--json", []), ("-", "--skip-existing", [])])
def test_an_option_without_effect_gets_a_note(bezkit, output, option, others):
    told, text = converted(bezkit, output, option, *others)
    plain_told, plain_text = converted(bezkit, output, *others)
    assert told.count(f"{option.partition('=')[0]} has no effect") == 1
    assert "no effect" not in plain_told and text == plain_text


@pytest.mark.parametrize("output, option, others", [
    ("o.svg", "--view=front", []), ("o.dxf", "--keep-analytic", []), ("o.dxf", "--unit=in", []),
    ("o.brep", "--keep-analytic", []), ("o.brep", "--curves-only", []),
    ("o.svg", "--tolerance=0.1", []), ("o.json", "--tolerance=0.1", ["--polynomial"]),
    ("o.json", "--free-tangents", ["--polynomial"]), ("o.json", "--unit=in", [])])
def test_an_option_with_effect_gets_none(bezkit, output, option, others):
    told, text = converted(bezkit, output, option, *others)
    assert "no effect" not in told and text != converted(bezkit, output, *others)[1]


@pytest.mark.parametrize("words", [
    ["eval", "--x=1", "--relative"], ["plot", "p.svg", "--relative"], ["info", "--salvage"],
    ["plot", "p.svg", "--layers=polygons", "--comb-density=2"], ["info", "--as-written"],
    ["info", "--read-tolerance=1"], ["reduce", "--max-degree=1", "--free-tangents"],
    ["compare", "--count=3"], ["convert", "o.step", "--keep-analytic"],
    ["reverse", "--overwrite-inputs"]], ids=str)
def test_other_commands_note_idle_options(bezkit, words):
    option = words[-1].partition("=")[0]
    assert f"{option} has no effect" in bezkit(*words, "--curve", ARCH).stderr
    assert "no effect" not in bezkit(*words[:-1], "--curve", ARCH).stderr


def test_only_step_is_read_as_written(bezkit):
    for file, noted in [("arch.json", True), ("arch.igs", True), ("arch.step", False)]:
        bezkit("convert", file, "--curve", ARCH)
        told = bezkit("length", file, "--as-written").stderr
        assert ("--as-written has no effect" in told) == noted


@pytest.mark.parametrize("ending", ["brep", "step", "igs", "json", "svg", "dxf"])
def test_a_full_disk_is_named(bezkit, ending):
    os.symlink("/dev/full", bezkit.folder / f"full.{ending}")
    assert bezkit.refusal("convert", "data/mount.step", f"full.{ending}", status=3).endswith(
        f"full.{ending}: cannot be written: No space left on device\n")

"""`bezkit convert`, as it is run from a shell: one file and many."""

import bz2
import gzip
import json
import lzma
import os
import shutil
import signal
import subprocess
import tarfile
import time
from pathlib import Path

import pytest


def put(bezkit, name, sample="data/plate.step"):
    file = bezkit.folder / name
    file.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(bezkit.folder / sample, file)
    return file


def files_under(folder):
    return sorted(str(file.relative_to(folder)) for file in folder.rglob("*") if file.is_file())


def many(bezkit, *words, status=0):
    return bezkit.rows("convert", *words, "--out-dir", "out", "--to", "json", status=status)


def statuses(rows):
    return {row["input"]: row["status"] for row in rows}


def write_many_lines(file, count):
    paths = [{"segments": [{"points": [[i, 0], [i, 1]]}]} for i in range(count)]
    file.write_text(json.dumps({"paths": paths}))


def start(bezkit, *words):
    return subprocess.Popen([bezkit.path, "convert", *words], cwd=bezkit.folder,
                            stdout=subprocess.PIPE)


def wait_for(find):
    deadline = time.monotonic() + 60
    while not (found := find()):
        assert time.monotonic() < deadline
        time.sleep(0.002)
    return found


def has_file_open_in(process, folder):
    try:
        return any(os.readlink(link).startswith(str(folder))
                   for link in Path(f"/proc/{process.pid}/fd").iterdir())
    except FileNotFoundError:
        return False


@pytest.mark.parametrize("ending", ["step", "STP", "iges", "igs", "brep", "json", "svg", "Dxf"])
def test_every_ending_gives_a_file_and_a_summary_without_banners(bezkit, ending):
    done = bezkit("convert", "data/bracket.step", f"a b é.{ending}")
    assert done.stdout == "" and "***" not in done.stderr
    assert done.stderr.startswith("48 edges: ")
    assert (bezkit.folder / f"a b é.{ending}").stat().st_size > 0


def test_wrong_outputs_give_one_line(bezkit):
    assert ".step" in bezkit.refusal("convert", "missing.step", "out.stl", status=2)
    plate = ["convert", "data/plate.step"]
    assert "none/out.step" in bezkit.refusal(*plate, "none/out.step", status=3)
    assert "face 99" in bezkit.refusal(*plate, "out.svg", "--face", 99, status=2)


def test_a_killed_conversion_leaves_the_old_output_whole(bezkit):
    write_many_lines(bezkit.folder / "lines.json", 20000)
    old = put(bezkit, "out/lines.step")
    content = old.read_bytes()
    with start(bezkit, "lines.json", old) as process:
        wait_for(lambda: has_file_open_in(process, old.parent))
        process.kill()
    assert process.returncode == -signal.SIGKILL
    assert old.read_bytes() == content


def test_a_folder_keeps_its_layout_and_a_bad_file_stops_no_other(bezkit):
    for name in ["in/a.step", "in/deep/a.STP", "in/z.step", "in/notes.txt"]:
        put(bezkit, name)
    (bezkit.folder / "in/bad.step").write_text("<html>Not found</html>")
    rows = many(bezkit, "in", "missing.step", "--jobs", 2, status=3)
    assert statuses(rows) == {
        "in/a.step": "converted", "in/bad.step": "failed", "in/deep/a.STP": "converted",
        "in/notes.txt": "skipped", "in/z.step": "converted", "missing.step": "failed"}
    assert rows[0]["edges"] == 54 and rows[1]["message"]
    assert files_under(bezkit.folder / "out") == ["a.json", "deep/a.json", "z.json"]


def test_a_folder_s_packed_files_are_converted(bezkit):
    plain = put(bezkit, "in/plain.p21")
    for name, module in {"a.step.gz": gzip, "b.STP.XZ": lzma, "c.step.bz2": bz2}.items():
        (plain.parent / name).write_bytes(module.compress(plain.read_bytes()))
    for name, packing in {"d.tgz": "gz", "e.tar": "", "f.tar.gz": "gz", "g.txz": "xz"}.items():
        with tarfile.open(plain.parent / name, "w:" + packing) as archive:
            archive.add(plain, "plate.step")
    put(bezkit, "in/drawing.svg")
    assert list(statuses(many(bezkit, "in")).values()).count("skipped") == 1
    out = bezkit.folder / "out"
    assert files_under(out) == [
        f"{stem}.json" for stem in ["a", "b", "c", "d", "e", "f.tar", "g", "plain"]]
    assert len({file.read_bytes() for file in out.iterdir()}) == 1


def test_the_help_and_the_messages_list_the_formats(bezkit):
    assert "INPUT is a STEP, IGES, BREP, SVG, DXF, curve or point file" in bezkit("--help").stdout
    assert "step, iges, brep, json, svg or dxf" in bezkit("convert", "--help").stdout
    assert bezkit.refusal("convert", "data/plate.step", "a.pdf", status=2).endswith(
        "one of .step, .stp, .iges, .igs, .brep, .json, .svg, .dxf\n")


def test_two_inputs_never_share_an_output_whatever_their_order(bezkit):
    names = ["x/a.step", "y/a.step", "x/a.stp", "x/a.stp.step", "x/B.step", "y/b.step"]
    for name in names:
        put(bezkit, name)
    forwards = {row["input"]: row["output"] for row in many(bezkit, *names)}
    backwards = {row["input"]: row["output"] for row in many(bezkit, *reversed(names))}
    assert forwards == backwards
    assert len({name.lower() for name in files_under(bezkit.folder / "out")}) == len(names)
    assert statuses(many(bezkit, "x/B.step", "./x/B.step"))["./x/B.step"] == "skipped"


def test_no_input_is_overwritten_unasked(bezkit):
    own = put(bezkit, "in/a.step")
    content = own.read_bytes()
    put(bezkit, "in/a.stp")
    (bezkit.folder / "link").symlink_to("in")
    words = ["--out-dir", "link", "--to", "step"]
    assert set(statuses(bezkit.rows("convert", "in", *words, status=3)).values()) == {"failed"}
    assert own.read_bytes() == content
    bezkit("convert", own, *words, "--overwrite-inputs")
    assert own.read_bytes() != content


def test_a_run_resumes_with_the_same_names(bezkit):
    for name in ["a.step", "a.stp", "b.step"]:
        put(bezkit, f"in/{name}")
    words = ["convert", "in", "--out-dir", "in/out", "--to", "json", "--skip-existing"]
    bezkit(*words)
    (bezkit.folder / "in/out/a.stp.json").unlink()
    assert statuses(bezkit.rows(*words)) == {
        "in/a.step": "skipped", "in/a.stp": "converted", "in/b.step": "skipped"}
    assert files_under(bezkit.folder / "in/out") == ["a.step.json", "a.stp.json", "b.json"]


def test_a_crash_costs_only_its_own_file(bezkit):
    os.mkfifo(bezkit.folder / "stuck.step")
    words = ["stuck.step", "data/plate.step", "--out-dir", "out", "--to", "brep", "--json"]
    with start(bezkit, *words) as process:
        # This returns once the worker has opened the pipe to read it.
        with open(bezkit.folder / "stuck.step", "wb"):
            worker = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text()
            os.kill(int(worker), signal.SIGKILL)
        rows = json.loads(process.communicate(timeout=60)[0])["results"]
    assert process.returncode == 3
    assert [row["status"] for row in rows] == ["failed", "converted"]
    assert "crashed" in rows[0]["message"]


@pytest.mark.parametrize("ending", ["json", "step", "igs"])
def test_real_files_keep_their_true_size(bezkit, corpus, ending):
    for file, length in corpus.items():
        bezkit("convert", file, f"out.{ending}")
        rows = bezkit.rows("length", f"out.{ending}")
        assert sum(row["length"] for row in rows) == pytest.approx(length, rel=1e-5), file

"""`cmake --install` from the build tree, into a prefix that is then moved."""

import re
import shutil
import sys
from pathlib import Path

import pytest

from conftest import BUILD, ROOT, needs_draw
from hosts import ENVIRONMENT, WORKBENCH, cached, examples, run, site_folder

BRACKET = ROOT / "data/bracket.step"


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("install")
    run("cmake", "--install", BUILD, "--prefix", folder / "first")
    yield (folder / "first").rename(folder / "moved prefix")
    shutil.rmtree(folder)


def configure(source, build, prefix, *options):
    """With the compiler of the build tree, and its flags, which may ask for sanitizers."""
    same = [f"-D{name}={cached(name)}" for name in ("CMAKE_CXX_COMPILER", "CMAKE_CXX_FLAGS")]
    prefixes = f"{prefix};{ENVIRONMENT or ''}"
    return run("cmake", "-S", source, "-B", build, "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefixes}",
               *same, *options)


def test_nothing_points_back_at_the_checkout(prefix):
    for file in prefix.rglob("*"):
        assert file.resolve(strict=True).is_relative_to(prefix)
        if file.suffix in (".cmake", ".py", ".pyi"):
            assert str(ROOT) + "/" not in file.read_text() and "/first/" not in file.read_text()
        elif file.suffix == ".so" or file == prefix / "bin/bezkit":
            paths = ":".join(re.findall(r"R(?:UN)?PATH.*\[(.*)\]", run("readelf", "-d", file)))
            assert set(paths.split(":")) == {f"{ENVIRONMENT}/lib" if ENVIRONMENT else ""}


@pytest.mark.skipif(not ENVIRONMENT, reason="this build is not in a conda environment")
def test_an_environment_s_build_takes_only_the_c_library_from_the_system():
    module = next(site_folder().glob("bezkit/_core.*so"))
    loaded = re.findall(r"=> (\S+)", run("ldd", BUILD / "bin/bezkit", module))
    outside = {Path(own).name.partition(".")[0] for own in loaded
               if not own.startswith(ENVIRONMENT)}
    assert outside <= {"libc", "libm", "libdl", "librt", "libpthread", "libresolv", "libutil"}
    commands = run("ninja", "-C", BUILD, "-t", "commands") + run("ninja", "-C", BUILD, "-t", "deps")
    assert re.findall(r"(?<![\w.])/usr/(?:local/)?(?:include|lib|bin/python)\S*", commands) == []


def test_the_program_converts(prefix, tmp_path):
    run(prefix / "bin/bezkit", "convert", BRACKET, tmp_path / "out.step")
    assert "MANIFOLD_SOLID_BREP" in (tmp_path / "out.step").read_text()


@needs_draw
def test_draw_loads_the_plugin(prefix, tmp_path):
    script = "beziercurve c 2 0 0 0 4 2 0; puts [bzeval c 0.5]"
    (tmp_path / "script.tcl").write_text(script)
    assert "2 1 0" in run(prefix / "bin/bezkit", "draw", tmp_path / "script.tcl")
    assert "2 1 0" in run(
        "occt-draw", "-b", "-c", f"pload MODELING; pload -BezkitPlugin BEZKIT; {script}",
        CSF_BezkitPluginDefaults=prefix / "share/bezkit", LD_LIBRARY_PATH=prefix / "lib")


def test_python_and_the_workbench_find_the_package(prefix):
    for folder in site_folder(prefix), prefix / WORKBENCH:
        script = "import bezkit; print(bezkit.__file__, len(bezkit.arc()[0].segments) > 1)"
        assert run(sys.executable, "-B", "-c", script, cwd=prefix, PYTHONPATH=folder) == (
            f"{folder}/bezkit/__init__.py True\n")
    for file in "InitGui.py", "bezkit/freecad/icons/blend.svg", "bezkit/_commands.pyi":
        assert (prefix / WORKBENCH / file).is_file()


@pytest.mark.skipif(not shutil.which("groff"), reason="groff is not installed")
def test_the_man_page_is_sound_and_has_every_option(prefix, bezkit):
    page = run("groff", "-k", "-man", "-ww", "-Tutf8", "-P-cbou", "-rLL=200n",
               prefix / "share/man/man1/bezkit.1", LD_PRELOAD="")
    assert "warning" not in page and "Bézier" in page
    for command in "convert", "blend", "plot":
        text = bezkit(command, "--help").stdout
        assert text.splitlines()[0] in page and text.splitlines()[-1].strip() in page
        assert all(option in page for option in set(re.findall(r"--[a-z-]+", text)) - {"--help"})


@pytest.mark.parametrize("typed, offers", [
    ("re", "reduce reparam reverse"), ("convert a.step --max", "--max-degree"),
    ("blend --from ''", "end start"), ("help bl", "blend"), ("plot --view b", "back bottom"),
    ("info dat", "")])
def test_completion(prefix, typed, offers):
    script = (f'source "$0"; COMP_WORDS=(bezkit {typed}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); '
              '_bezkit; echo "${COMPREPLY[@]}"')
    printed = run("bash", "-c", script, prefix / "share/bash-completion/completions/bezkit")
    assert sorted(printed.split()) == offers.split()


def test_the_one_header_has_all_others(prefix):
    included = re.findall(r"<bezkit/(.*)>", (prefix / "include/bezkit/bezkit.hpp").read_text())
    assert {"bezkit.hpp", *included} == {own.name for own in prefix.glob("include/bezkit/*.hpp")}


def test_an_outside_project_builds_the_manual_s_examples(prefix, tmp_path):
    source = shutil.copytree(ROOT / "tests/consumer", tmp_path / "consumer")
    assert examples("docs/embedding.md", "cpp") == [
        (source / name).read_text() for name in ("mathematics.cpp", "host.cpp")]
    configure(source, tmp_path, prefix)
    run("cmake", "--build", tmp_path)
    assert "0.785398" in run(tmp_path / "mathematics")
    printed = run(tmp_path / "host", BRACKET, tmp_path / "out.step")
    assert "\nblend: " in printed and "a circle in 3 arcs" in printed
    assert "MANIFOLD_SOLID_BREP" in (tmp_path / "out.step").read_text()


def test_the_algorithms_are_found_without_occt(prefix, tmp_path):
    printed = configure(ROOT / "tests/consumer", tmp_path, prefix,
                        "-DCMAKE_DISABLE_FIND_PACKAGE_OpenCASCADE=ON")
    assert "only bezkit::algorithms; the adapters and the commands need OpenCASCADE" in printed
    assert "opencascade" not in (tmp_path / "build.ninja").read_text()


def test_bezkit_itself_configures_without_occt(tmp_path):
    printed = configure(ROOT, tmp_path, "", "-DBUILD_TESTING=OFF",
                        "-DCMAKE_DISABLE_FIND_PACKAGE_OpenCASCADE=ON")
    assert "only bezkit::algorithms is built" in printed
    assert "opencascade" not in (tmp_path / "build.ninja").read_text()

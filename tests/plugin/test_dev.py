"""./dev's choice of an environment, with stand-ins for the conda tools."""

import shutil
import subprocess

import pytest

from conftest import ROOT


@pytest.fixture
def dev(tmp_path):
    """Runs ./dev on a PATH without apt, and with the conda tools named, which only fail."""
    for name in "bash", "cat", "cksum", "dirname", "flock", "mkdir", "rm", "sed":
        (tmp_path / name).symlink_to(shutil.which(name))

    def run(*words, tools=()):
        for tool in tools:
            (tmp_path / tool).write_text(f'#!/bin/sh\necho "{tool} was told: $*"; exit 1\n')
            (tmp_path / tool).chmod(0o755)
        done = subprocess.run([ROOT / "dev", *words], capture_output=True, text=True,
                              env={"PATH": tmp_path, "BEZKIT_ENVIRONMENTS": tmp_path / "made"})
        assert done.returncode == 2 and done.stdout == "", done.stderr
        return done.stderr
    return run


def test_without_a_tool_it_names_them(dev):
    assert "needs micromamba, mamba or conda" in dev("--on", "occt-8.0", "test")


def test_a_wrong_name_gets_the_right_ones(dev):
    assert "freecad-1.0, freecad-1.1, occt-8.0" in dev("--on", "freecad", "test")


@pytest.mark.parametrize("tool", ["micromamba", "mamba", "conda"])
def test_each_tool_gets_the_pins_and_conda_forge_alone(dev, tool):
    printed = dev("--on", "freecad-1.1", "run", tools=[tool])
    assert f"{tool} was told: create" in printed and f"{tool} could not create" in printed
    assert "--override-channels --channel conda-forge freecad=1.1.3 occt=7.9.3" in printed


def test_without_apt_an_environment_is_used_unasked(dev):
    assert "creating the environment occt-8.0" in dev("test", tools=["conda"])

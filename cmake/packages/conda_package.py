"""Makes a conda package of an installed bezkit, and prints its path.

usage: conda_package.py INSTALLED_PREFIX CHANNEL_FOLDER
"""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from environment import PACKAGES, SUMMARY, WORKBENCH, built_for

# How many parts of each library's version must stay, for its binary interface to stay.
LINKED = {"occt": 3, "fmt": 2, "libarchive": 2, "libhwy": 2, "libexpat": 1,
          "libiconv": 1, "libzlib": 1}


def requirements() -> list[str]:
    compiler = PACKAGES["gxx_linux-64"].series(1)
    python = PACKAGES["python"].series(2)
    return [*(f"{name} >={PACKAGES[name].version},{PACKAGES[name].series(parts)}.*"
              for name, parts in LINKED.items()),
            f"python {python}.*", f"python_abi {python}.* *_cp{python.replace('.', '')}", "numpy",
            f"libgcc >={compiler}", f"libstdcxx >={compiler}",
            f"__glibc >={PACKAGES['sysroot_linux-64'].version}"]


def recipe(facts: dict[str, str]) -> dict[str, Any]:
    variant = f"occt{facts['occt']}_py{facts['python']}".replace(".", "")
    return {"package": {"name": "bezkit", "version": facts["version"]},
            "build": {"string": variant, "script": 'cp -a "$RECIPE_DIR"/files/. "$PREFIX"'},
            "requirements": {"run": requirements()},
            "about": {"summary": SUMMARY}}


def lay_out(stage: Path, files: Path) -> None:
    """conda's FreeCAD has its workbenches in Mod, and finds the package as any Python does."""
    shutil.copytree(stage, files, symlinks=True)
    (files / WORKBENCH / "bezkit").unlink()
    (files / WORKBENCH).parent.rename(files / "Mod")
    (files / "share/freecad").rmdir()


def main(stage: Path, channel: Path) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, output = Path(name), Path(name, "output")
        lay_out(stage, folder / "files")
        (folder / "recipe.yaml").write_text(json.dumps(recipe(built_for(stage))))
        done = subprocess.run(
            ["rattler-build", "build", "--recipe", folder / "recipe.yaml", "--output-dir", output,
             "--no-include-recipe", "--test", "skip", "--color", "never"],
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        if done.returncode != 0:
            sys.exit(done.stdout)
        for index in output.glob("*/repodata.json"):
            # Without the modes: rattler-build's package is readable by its owner alone.
            shutil.copytree(index.parent, channel / index.parent.name,
                            copy_function=shutil.copyfile)
    print(*channel.glob("*/bezkit-*.conda"))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

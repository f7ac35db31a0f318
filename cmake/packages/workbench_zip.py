"""Makes a zip of an installed workbench for a FreeCAD user's Mod folder, and prints its path.

It uses FreeCAD's OCCT, Python, NumPy and C++ library, and carries all else that it links.

usage: workbench_zip.py INSTALLED_PREFIX OUTPUT_FOLDER
"""

import json
import platform
import re
import shutil
import subprocess
import sys
import tempfile
from datetime import date
from pathlib import Path
from xml.etree import ElementTree

from environment import PACKAGES, PREFIX, SUMMARY, WORKBENCH, built_for

FROM_THE_HOST = re.compile(r"(libTK\w+|libstdc\+\+|libgcc_s|lib(c|m|dl|rt|pthread)|ld-linux.*)\.so")
ICON = "bezkit/freecad/icons/workbench.svg"


def patchelf(*words: str | Path) -> str:
    return subprocess.check_output(["patchelf", *words], text=True)


def bundle_libraries(binary: Path) -> set[str]:
    """Copies what the binary needs beside it, and gives the paths that it had in the environment.

    The copies have names of their own, since FreeCAD may have other versions of them loaded.
    """
    taken = set()
    for needed in patchelf("--print-needed", binary).split():
        if FROM_THE_HOST.match(needed):
            continue
        copy = binary.with_name("bezkit-" + needed)
        patchelf("--replace-needed", needed, copy.name, binary)
        if not copy.exists():
            shutil.copyfile(PREFIX / "lib" / needed, copy)
            patchelf("--set-soname", copy.name, copy)
            taken |= {f"lib/{needed}", *bundle_libraries(copy)}
    # Not a RUNPATH, which would hide FreeCAD's own search path, and with it OCCT.
    patchelf("--force-rpath", "--set-rpath", "$ORIGIN", binary)
    return taken


def add_licences(libraries: set[str], folder: Path) -> None:
    folder.mkdir()
    lines = ["The workbench carries these libraries, as built by conda-forge.", ""]
    for name, package in sorted(PACKAGES.items()):
        if libraries.intersection(package.files):
            lines.append(f"{name} {package.version}: {package.licence}")
            if (texts := package.unpacked / "info/licenses").is_dir():
                shutil.copytree(texts, folder / name)
    (folder / "README.txt").write_text("\n".join(lines) + "\n")


def add_children(parent: ElementTree.Element, **texts: str) -> None:
    for tag, text in texts.items():
        ElementTree.SubElement(parent, tag).text = text


def write_metadata(facts: dict[str, str], file: Path) -> None:
    """It sets no limits on FreeCAD's version: another FreeCAD would skip it without a word."""
    package = ElementTree.Element(
        "package", format="1", xmlns="https://wiki.freecad.org/Package_Metadata")
    add_children(package, name="Bezkit", version=facts["version"], date=date.today().isoformat(),
                 description=f"{SUMMARY}. Built for FreeCAD {facts['freecad']}, Python "
                             f"{facts['python']} and OCCT {facts['occt']} on {facts['system']}.",
                 license="UNLICENSED", icon=ICON)
    ElementTree.SubElement(package, "maintainer", email="").text = "The bezkit project"
    workbench = ElementTree.SubElement(ElementTree.SubElement(package, "content"), "workbench")
    add_children(workbench, name="Bezkit", classname="BezkitWorkbench", subdirectory="./")
    ElementTree.indent(package)
    ElementTree.ElementTree(package).write(file, "UTF-8", xml_declaration=True)


def main(stage: Path, output: Path) -> None:
    facts = built_for(stage) | {"freecad": PACKAGES["freecad"].series(2)}
    name = (f"bezkit-{facts['version']}-freecad{facts['freecad']}-py{facts['python']}"
            f"-linux-{platform.machine()}")
    with tempfile.TemporaryDirectory() as folder:
        workbench = Path(shutil.copytree(stage / WORKBENCH, Path(folder, "Bezkit")))
        (workbench / "bezkit/built_for.json").write_text(json.dumps(facts, indent=2))
        (module,) = workbench.glob("bezkit/_core.*.so")
        add_licences(bundle_libraries(module), workbench / "licences")
        write_metadata(facts, workbench / "package.xml")
        print(shutil.make_archive(str(output / name), "zip", folder))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

"""Lists the workbench. FreeCAD runs this at every start, so the package is loaded only on use."""

import FreeCADGui


# FreeCAD runs this file inside a function, where the class cannot see the names around it.
class BezkitWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "Bezkit"
    ToolTip = "Exact Bézier curves: convert, edit, blend and inspect"

    def __init__(self) -> None:
        from importlib.util import find_spec
        package = find_spec("bezkit")
        if package and package.submodule_search_locations:
            self.Icon = package.submodule_search_locations[0] + "/freecad/icons/workbench.svg"

    def Initialize(self) -> None:
        from bezkit.freecad._workbench import add_commands
        add_commands(self)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


FreeCADGui.addWorkbench(BezkitWorkbench())

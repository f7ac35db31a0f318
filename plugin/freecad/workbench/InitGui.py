"""Lists the workbench. FreeCAD runs this at every start, so the package is loaded only on use."""

import FreeCADGui


# FreeCAD runs this file inside a function, where the class cannot see the names around it.
class BezkitWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "Bezkit"
    ToolTip = "Exact Bézier curves: convert, edit, blend and inspect"
    refusal = ""
    """Why this FreeCAD cannot load the package."""

    def __init__(self) -> None:
        from importlib.util import find_spec
        package = find_spec("bezkit")
        if package and package.submodule_search_locations:
            self.Icon = package.submodule_search_locations[0] + "/freecad/icons/workbench.svg"

    def Initialize(self) -> None:
        from importlib import import_module
        try:
            import_module("bezkit")
        except ImportError as error:
            self.refusal = str(error)
        else:
            import_module("bezkit.freecad._workbench").add_commands(self)

    def Activated(self) -> None:
        if self.refusal:
            import FreeCAD
            from PySide import QtCore, QtGui
            FreeCAD.Console.PrintError(self.refusal + "\n")
            box = QtGui.QMessageBox(QtGui.QMessageBox.Warning, "Bezkit", self.refusal + ".",
                                    parent=FreeCADGui.getMainWindow())
            box.setTextFormat(QtCore.Qt.PlainText)
            box.open()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


FreeCADGui.addWorkbench(BezkitWorkbench())

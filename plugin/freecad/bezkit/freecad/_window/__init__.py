"""The parts of the workbench that need FreeCAD's window."""

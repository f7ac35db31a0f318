"""What a user does in FreeCAD's window: buttons, panels, the mouse and keys."""

import os
import time

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

from scene import references

Qt = QtCore.Qt


def wait(seconds=0.0):
    end = time.monotonic() + seconds
    while True:
        for _ in range(3):
            QtGui.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
            QtGui.QApplication.processEvents()
        if time.monotonic() >= end:
            return


def window():
    return FreeCADGui.getMainWindow()


def buttons():
    FreeCADGui.activateWorkbench("BezkitWorkbench")
    toolbar = window().findChild(QtGui.QToolBar, "Bezkit")
    return {own.objectName(): own for own in toolbar.actions() if not own.isSeparator()}


def select(document, names):
    FreeCADGui.Selection.clearSelection()
    for obj, subname in references(document, names):
        FreeCADGui.Selection.addSelection(document.Name, obj.Name, subname)


def press(document, action, names=()):
    buttons()
    select(document, names)
    FreeCADGui.runCommand("Bezkit_" + action)
    wait()
    return document.getObject(action)


def panel():
    from bezkit.freecad._window.panel import Panel
    return Panel.current


def widget(name):
    return panel().form.findChild(QtGui.QWidget, name)


def click_button(text, number=0):
    """One of the panel's own."""
    [own for own in panel().form.findChildren(QtGui.QPushButton) if own.text() == text][
        number].click()
    wait()


def close_panel(name):
    """With "Ok", "Cancel" or "Close"."""
    found = (box.button(getattr(QtGui.QDialogButtonBox, name))
             for box in window().findChildren(QtGui.QDialogButtonBox) if box.isVisible())
    next(own for own in found if own).click()
    wait()


def message():
    box = window().findChild(QtGui.QMessageBox)
    text = box.text()
    box.close()
    wait()
    return text


def picture(name):
    """Saves the screen, if BEZKIT_PICTURES names a folder for it."""
    if folder := os.environ.get("BEZKIT_PICTURES"):
        wait(0.6)
        QtGui.QApplication.primaryScreen().grabWindow(0).save(f"{folder}/{name}.png")


class Mouse:
    """Sends Qt's events to the 3D view, at the pixels that FreeCAD gives for points."""

    def __init__(self, document):
        self.view = FreeCADGui.getDocument(document.Name).ActiveView
        self.view.setAnimationEnabled(False)

    def size(self):
        return self.view.graphicsView().size().toTuple()

    def look(self, direction="Top", camera="Orthographic"):
        self.view.setCameraType(camera)
        getattr(self.view, "view" + direction)()
        wait()
        self.view.fitAll()
        wait(0.1)

    def pixel(self, point):
        from pivy import coin
        width, height = self.size()
        volume = self.view.getCameraNode().getViewVolume(width / height)
        volume.scale(max(1, height / width))
        x, y, _ = volume.projectToScreen(coin.SbVec3f(*FreeCAD.Vector(*point))).getValue()
        return QtCore.QPointF(x * width, (1 - y) * height)

    def send(self, kind, point, held=False):
        place, frame = self.pixel(point), self.view.graphicsView()
        button = Qt.NoButton if kind == "MouseMove" else Qt.LeftButton
        QtGui.QApplication.sendEvent(frame.viewport(), QtGui.QMouseEvent(
            getattr(QtCore.QEvent, kind), place,
            QtCore.QPointF(frame.mapToGlobal(place.toPoint())), button,
            Qt.LeftButton if held else Qt.NoButton, Qt.NoModifier))
        wait()

    def click(self, point):
        self.drag(point, point)

    def drag(self, start, end, release=True):
        start, end = FreeCAD.Vector(*start), FreeCAD.Vector(*end)
        self.send("MouseMove", start)
        self.send("MouseButtonPress", start, held=True)
        for step in range(1, 5 if start != end else 0):
            self.send("MouseMove", start + (end - start) * (step / 4), held=True)
        if release:
            self.send("MouseButtonRelease", end)

    def key(self, key):
        for kind in QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease:
            QtGui.QApplication.sendEvent(self.view.graphicsView(),
                                         QtGui.QKeyEvent(kind, key, Qt.NoModifier))
        wait()


@pytest.fixture
def mouse(document):
    window().resize(1280, 800)
    wait()
    mouse = Mouse(document)
    mouse.look()
    return mouse

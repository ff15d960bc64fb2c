"""Runs the installed macro, and works its dialog as a user would."""

import os
import runpy
import time

import FreeCAD
import FreeCADGui
from drawing import drawn
from gearcad_freecad.qt import QtCore, QtWidgets
from looking import edit, look, reopened


def open_dialog():
    runpy.run_path(os.path.join(FreeCAD.getUserMacroDir(True), "Gearcad.FCMacro"))
    return the_dialog()


def the_dialog():
    dialogs = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialog)
    return next(each for each in dialogs if each.windowTitle() == "Gearcad" and each.isVisible())


def by_toolbar():
    """After a change of workbench, which hides the toolbars that are not its own."""
    FreeCADGui.activateWorkbench("PartDesignWorkbench")
    FreeCADGui.updateGui()
    bar = FreeCADGui.getMainWindow().findChild(QtWidgets.QToolBar, "Gearcad")
    (button,) = bar.actions()
    assert bar.isVisible()
    assert not button.icon().pixmap(24).isNull()
    bar.widgetForAction(button).click()
    return the_dialog()


def pick(dialog, kind):
    dialog.kind.setCurrentIndex(dialog.kind.findData(kind))
    dialog.kind.activated.emit(dialog.kind.currentIndex())
    return shown(dialog)


def fill(dialog, **texts):
    for name, text in texts.items():
        dialog.findChild(QtWidgets.QLineEdit, name).setText(text)
    return shown(dialog)


def shown(dialog):
    FreeCADGui.updateGui()
    while dialog.timer.isActive():
        time.sleep(0.02)
        FreeCADGui.updateGui()
    rows = [dialog.figures.topLevelItem(index) for index in range(dialog.figures.topLevelItemCount())]
    seen = {"figures": {row.text(0): row.text(1) for row in rows}, "messages": dialog.messages.toPlainText()}
    return seen | {"picture": covered(dialog.picture.pixmap().toImage()) if dialog.picture.isEnabled() else None}


def covered(image):
    """The share of it that is not white."""
    places = [(x, y) for x in range(0, image.width(), 8) for y in range(0, image.height(), 8)]
    return sum(image.pixelColor(*place).lightness() < 250 for place in places) / len(places)


def confirm():
    """FreeCAD asks before it deletes an object that others link to."""
    question = QtWidgets.QApplication.activeModalWidget()
    if question is not None:
        question.button(QtWidgets.QMessageBox.StandardButton.Yes).click()


def main(job):
    dialog = open_dialog()
    seen = {"kinds": {kind: pick(dialog, kind) for kind in job["kinds"]}}
    pick(dialog, "pair")
    seen["bad"] = fill(dialog, teeth_pinion="2")
    dialog.create_button.click()
    seen["after bad"] = [dialog.isVisible(), len(FreeCAD.listDocuments())]
    fill(dialog, module="2", teeth_pinion="12", teeth_wheel="30", center_distance="", face_width_pinion="0.5in")
    pick(dialog, "spur")
    seen["good"] = pick(dialog, "pair")
    dialog._explain(None, dialog.findChild(QtWidgets.QLineEdit, "center_distance"))
    seen["labels"] = [label.text() for label in dialog.findChildren(QtWidgets.QLabel)]
    FreeCADGui.updateGui()
    dialog.grab().save("dialog.png")
    dialog.create_button.click()
    (pair,) = FreeCADGui.Selection.getSelection()
    FreeCADGui.updateGui()
    seen["created"] = look(pair)

    dialog = by_toolbar()
    QtWidgets.QFileDialog.getOpenFileName = lambda *_: (job["file"], "")
    dialog.import_button.click()
    dialog.create_button.click()
    (gear,) = FreeCADGui.Selection.getSelection()
    seen["imported"] = look(gear)

    pair = reopened(pair, os.path.abspath("dialog.FCStd"))
    seen["edited"] = edit(pair, teeth_wheel=20)
    seen["drawn"] = drawn(pair.Document)
    pair.ViewObject.hide()
    seen["hidden"] = drawn(pair.Document)
    pair.ViewObject.show()
    seen["shown"] = drawn(pair.Document)
    link = pair.Document.addObject("App::Link", "link")
    link.LinkedObject = pair
    pair.Document.recompute()
    seen["linked"] = drawn(pair.Document)
    pair.Document.removeObject(link.Name)
    seen["tree"] = [each.Label for each in pair.ViewObject.claimChildren()]
    FreeCADGui.Selection.addSelection(pair)
    QtCore.QTimer.singleShot(0, confirm)
    FreeCADGui.runCommand("Std_Delete")
    seen["after delete"] = [each.Label for each in FreeCAD.ActiveDocument.Objects]
    return seen

# mypy: disable-error-code="import-not-found"
"""The button that opens the dialog, in every workbench. Only whether it is hidden is kept in FreeCAD's settings."""

from __future__ import annotations

from pathlib import Path

import FreeCAD
import FreeCADGui

from .qt import QtGui, QtWidgets


def _open() -> None:
    from . import dialog

    dialog.show()


def add() -> None:
    window, settings = FreeCADGui.getMainWindow(), FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Gearcad")
    bar = QtWidgets.QToolBar("Gearcad", window)
    bar.setObjectName("Gearcad")
    button = bar.addAction(QtGui.QIcon(str(Path(__file__).with_name("gear.svg"))), "New gear")
    button.setToolTip("Create a gear or a gear set")
    button.triggered.connect(lambda *_: _open())
    bar.toggleViewAction().triggered.connect(lambda is_shown: settings.SetBool("Toolbar", is_shown))
    window.addToolBar(bar)

    def restore(workbench: str) -> None:
        """A workbench hides the toolbars that are not its own."""
        bar.toggleViewAction().setVisible(True)
        bar.setVisible(settings.GetBool("Toolbar", True))

    window.workbenchActivated.connect(restore)

# mypy: disable-error-code="import-not-found, no-redef"
"""The Qt that FreeCAD runs on."""

try:
    # FreeCAD's own alias for PySide2 or PySide6. Older releases, all on PySide2, have no QtWidgets in it.
    from PySide import QtCore, QtGui, QtWidgets
except ImportError:
    from PySide2 import QtCore, QtGui, QtWidgets

__all__ = ["QtCore", "QtGui", "QtWidgets"]

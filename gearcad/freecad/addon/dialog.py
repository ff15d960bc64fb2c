# mypy: disable-error-code="import-not-found"
"""The dialog that the macro opens."""

from __future__ import annotations

import base64
import contextlib
from typing import Any, Iterator

import FreeCAD
import FreeCADGui

from .client import GearError, ask
from .form import Form
from .objects import add, folder_of, revive
from .qt import QtCore, QtGui, QtWidgets

_TYPING_PAUSE = 250  # ms
_PICTURE = 380  # pixels across


@contextlib.contextmanager
def _waiting() -> Iterator[None]:
    QtWidgets.QApplication.setOverrideCursor(QtCore.Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()


class Dialog(QtWidgets.QDialog):
    def __init__(self, kinds: dict[str, str]) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle("Gearcad")
        self.setAttribute(QtCore.Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(980, 700)
        self.form: Any = None
        self.form_kind = ""
        self.typed: dict[str, dict[str, Any]] = {}  # by kind, so that a look at another kind loses nothing

        self.kind = QtWidgets.QComboBox()
        self.kind.setMaxVisibleItems(len(kinds))
        for name, summary in kinds.items():
            self.kind.addItem(f"{summary.rstrip('.')} ({name})", name)
        self.picture = QtWidgets.QLabel()
        self.picture.setAlignment(QtCore.Qt.AlignmentFlag.AlignCenter)
        self.picture.setMinimumSize(_PICTURE, 3 * _PICTURE // 4)
        self.picture.setStyleSheet("background: white")
        self.explanation = QtWidgets.QLabel()
        self.explanation.setWordWrap(True)
        self.explanation.setTextFormat(QtCore.Qt.TextFormat.PlainText)
        self.explanation.setMinimumHeight(3 * self.explanation.fontMetrics().height())
        self.figures = QtWidgets.QTreeWidget()
        self.figures.setHeaderLabels(["Key dimensions", ""])
        self.figures.setRootIsDecorated(False)
        self.messages = QtWidgets.QPlainTextEdit()
        self.messages.setReadOnly(True)
        self.messages.setPlaceholderText("No warnings.")
        self.timer = QtCore.QTimer(self)
        self.timer.setSingleShot(True)

        roles = QtWidgets.QDialogButtonBox.ButtonRole
        buttons = QtWidgets.QDialogButtonBox()
        self.import_button = buttons.addButton("Import a file…", roles.ResetRole)
        self.create_button = buttons.addButton("Create", roles.AcceptRole)
        buttons.addButton("Cancel", roles.RejectRole)

        self.inputs, results, columns = QtWidgets.QVBoxLayout(), QtWidgets.QVBoxLayout(), QtWidgets.QHBoxLayout()
        self.inputs.addWidget(self.kind)
        self.inputs.addWidget(self.explanation)
        results.addWidget(self.picture)
        results.addWidget(self.figures, 3)
        results.addWidget(self.messages, 1)
        columns.addLayout(self.inputs, 3)
        columns.addLayout(results, 2)
        layout = QtWidgets.QVBoxLayout(self)
        layout.addLayout(columns)
        layout.addWidget(buttons)
        self.create_button.setDefault(True)

        self.kind.activated.connect(lambda *_: self._show_kind(self.kind.currentData()))
        self.timer.timeout.connect(self._preview)
        QtWidgets.QApplication.instance().focusChanged.connect(self._explain)
        self.import_button.clicked.connect(lambda *_: self._import())
        buttons.accepted.connect(self._create)
        buttons.rejected.connect(self.reject)
        self._show_kind(self.kind.currentData())

    @contextlib.contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            with _waiting():
                yield
        except GearError as error:
            self.messages.setPlainText(f"Error: {error}")

    def _show_kind(self, kind: str, values: dict[str, Any] | None = None) -> None:
        with self._reporting():
            described = ask("form", kind=kind)
            if self.form is not None:
                self.typed[self.form_kind] = self.form.values()
                self.form.setParent(None)
            values = values or self.typed.get(kind) or described["example"]
            self.form, self.form_kind = Form(described, values, lambda: self.timer.start(_TYPING_PAUSE)), kind
            self.inputs.insertWidget(1, self.form, 1)
            self._preview()
        self.kind.setCurrentIndex(self.kind.findData(self.form_kind))

    def _explain(self, before: Any, focused: Any) -> None:
        if focused is not None and self.form is not None and self.form.isAncestorOf(focused):
            self.explanation.setText(focused.toolTip())

    def _preview(self) -> None:
        """With a bad value the last picture stays, greyed."""
        self.timer.stop()
        self.figures.clear()
        self.picture.setEnabled(False)
        with self._reporting():
            asked = {"kind": self.form_kind, "values": self.form.values(), "folder": folder_of(FreeCAD.ActiveDocument)}
            preview = ask("preview", **asked)
            self.figures.addTopLevelItems([QtWidgets.QTreeWidgetItem(row) for row in preview["figures"]])
            self.figures.resizeColumnToContents(0)
            self.messages.setPlainText("\n".join(f"Warning: {warning}" for warning in preview["warnings"]))
            pixels = QtGui.QPixmap()
            pixels.loadFromData(base64.b64decode(ask("picture", width=_PICTURE, **asked)))
            self.picture.setPixmap(pixels)
            self.picture.setEnabled(True)

    def _import(self) -> None:
        path, _ = QtWidgets.QFileDialog.getOpenFileName(self, "A spec file, or any file that gearcad wrote")
        if path:
            with self._reporting():
                self._show_kind(**ask("read", path=path))

    def _create(self) -> None:
        with self._reporting():
            made = add(self.form_kind, self.form.values())
            FreeCADGui.Selection.clearSelection()
            FreeCADGui.Selection.addSelection(made)
            FreeCADGui.SendMsgToActiveView("ViewFit")
            self.timer.stop()
            self.accept()


def show() -> None:
    for document in FreeCAD.listDocuments().values():
        revive(document)
    try:
        with _waiting():
            kinds = ask("kinds")
    except GearError as error:
        QtWidgets.QMessageBox.critical(FreeCADGui.getMainWindow(), "Gearcad", str(error))
    else:
        Dialog(kinds).show()

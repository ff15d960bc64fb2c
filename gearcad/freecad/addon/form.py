"""The fields of one kind: a tab for each group of inputs, and a column for each member of a set."""

from __future__ import annotations

from typing import Any, Callable

from .qt import QtWidgets


class Form(QtWidgets.QTabWidget):
    """Text goes to gearcad as it was typed, so that units and messages are those of the command line."""

    def __init__(self, described: dict[str, Any], values: dict[str, Any], changed: Callable[[], None]) -> None:
        super().__init__()
        self.readers: dict[str, Callable[[], Any]] = {}
        groups: dict[str, list[dict[str, Any]]] = {}
        for declared in described["properties"]:
            groups.setdefault(declared["group"], []).append(declared)
        for group, properties in groups.items():
            page = QtWidgets.QWidget()
            grid = QtWidgets.QGridLayout(page)
            row = 0
            if any(declared["member"] is not None for declared in properties):
                for column, member in enumerate(described["members"], 1):
                    grid.addWidget(QtWidgets.QLabel(member), row, column)
            for declared in properties:
                member = declared["member"]
                if not member:
                    row += 1
                    grid.addWidget(QtWidgets.QLabel(declared["label"]), row, 0)
                field = self._field(declared, values.get(declared["name"]), changed)
                field.setObjectName(declared["name"])
                field.setToolTip(declared["explanation"])
                columns = max(len(described["members"]), 1) if member is None else 1
                grid.addWidget(field, row, 1 + (member or 0), 1, columns)
                grid.setColumnStretch(1 + (member or 0), 1)
            grid.setRowStretch(row + 1, 1)
            scroll = QtWidgets.QScrollArea()
            scroll.setWidgetResizable(True)
            scroll.setWidget(page)
            self.addTab(scroll, group)

    def _field(self, declared: dict[str, Any], value: Any, changed: Callable[[], None]) -> Any:
        shown = declared["blank"] if value is None else value
        if declared["choices"]:
            field = QtWidgets.QComboBox()
            for choice in declared["choices"]:
                field.addItem(choice.replace("_", " "), choice)
            field.setCurrentIndex(field.findData(shown))
            signal, read, blank = field.currentTextChanged, field.currentData, declared["blank"]
        elif declared["type"] == "App::PropertyBool":
            field = QtWidgets.QCheckBox()
            field.setChecked(shown)
            signal, read, blank = field.toggled, field.isChecked, declared["blank"]
        else:
            field = QtWidgets.QLineEdit()
            field.setMaxLength(2**31 - 1)  # a cutter's table can be long
            field.setText("" if value is None else str(int(value) if _is_whole(value) else value))
            field.setPlaceholderText(declared["hint"])
            signal, read, blank = field.textChanged, field.text, ""
        signal.connect(lambda *_: changed())
        self.readers[declared["name"]] = lambda: None if read() == blank else read()
        return field

    def values(self) -> dict[str, Any]:
        """The fields that are not left out."""
        return {name: read() for name, read in self.readers.items() if read() is not None}


def _is_whole(value: Any) -> bool:
    return isinstance(value, float) and value.is_integer()

# mypy: ignore-errors
"""FreeCAD runs this when its window opens. `gearcad freecad install` puts it beside the add-on."""

import gearcad_freecad.toolbar

gearcad_freecad.toolbar.add()

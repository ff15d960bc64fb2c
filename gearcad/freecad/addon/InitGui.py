# mypy: disable-error-code="import-not-found"
"""FreeCAD runs this when its window opens. `gearcad freecad install` puts it beside this package."""

import gearcad_freecad.toolbar

gearcad_freecad.toolbar.add()

"""Involute teeth on a cylinder or a rack: spur, helical and internal gears, racks, and their sets."""

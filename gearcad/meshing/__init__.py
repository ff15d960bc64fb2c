"""Gears in mesh, whatever their family: placements, motions and the roll check."""

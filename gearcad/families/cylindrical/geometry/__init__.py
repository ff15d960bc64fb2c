"""Cylindrical gears and racks, as their cutters leave them."""

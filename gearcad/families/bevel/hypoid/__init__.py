"""Hypoid gears: spiral bevel gears whose axes pass each other."""

"""Straight, spiral and zerol bevel gears, and their pair."""

"""Identifying the gears in a file, from what the survey measures."""

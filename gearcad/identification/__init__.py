"""Identifying a gear, from caliper readings or from its file."""

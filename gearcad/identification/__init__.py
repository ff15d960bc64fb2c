"""Identifying a gear from measurements."""

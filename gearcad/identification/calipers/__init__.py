"""Identifying a gear from readings that are taken on it."""

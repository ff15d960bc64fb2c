"""A whole family in the least code, made by the recipe in docs/architecture.md: discs with straight-sided teeth."""

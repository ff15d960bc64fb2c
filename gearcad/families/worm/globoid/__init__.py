"""Globoid worms of the Hindley form, which wrap round their wheels."""

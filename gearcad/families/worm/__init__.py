"""Worms, worm wheels, and their pair."""

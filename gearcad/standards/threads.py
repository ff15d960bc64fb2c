"""Metric coarse threads: JIS B 0205-4:2001, as appendix 8 of the KHK reference gives it."""

# fmt: off
COARSE_PITCHES = {
    1.6: 0.35, 1.8: 0.35, 2: 0.4, 2.2: 0.45, 2.5: 0.45, 3: 0.5, 3.5: 0.6, 4: 0.7, 4.5: 0.75, 5: 0.8, 6: 1, 7: 1,
    8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5,
}
"""By nominal diameter, in mm."""
# fmt: on


def tapping_size(diameter: float, pitch: float) -> float:
    """A hole within the limits of the nut's minor diameter in class 6H."""
    return round(diameter - pitch, 6)

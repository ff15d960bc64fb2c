"""The method of lubrication that a speed calls for, as far as the text of KHK 13.1 gives limits."""

from gearcad.rating.result import Lubrication
from gearcad.rating.worksheet import Worksheet

_LEAST_SPLASH_SPEED = 3.0


def by_rim_speed(sheet: Worksheet, speed: float) -> Lubrication:
    """With a warning where the user's method does not suit."""
    runs = f"The teeth run at {speed:.3g} m/s"
    if speed >= _LEAST_SPLASH_SPEED:
        return Lubrication(
            "splash",
            f"{runs}, which is enough for splash lubrication. High speeds need forced circulation; "
            "the source gives no figure for that limit.",
        )
    slow = f"{runs}, and splash lubrication needs {_LEAST_SPLASH_SPEED:g} m/s."
    if sheet.given("lubrication") == "splash":
        sheet.warn("lubrication", f"{slow} Use grease or forced circulation.")
    return Lubrication("grease", f"{slow} Under a high and continuous load, use forced circulation instead of grease.")

"""How wide an opening in a guard may be, so that nobody can reach a hazard through it. In mm."""

from drivewright.sizing.checks import Check, at_most
from drivewright.sizing.owners import GUARD

# The widest slot of each row, and its least distance from the hazard. A square or a round opening needs no more.
_SLOTS = ((4, 2.0), (6, 10.0), (8, 20.0), (10, 80.0), (12, 100.0), (20, 120.0), (120, 850.0))
FINGERTIP = 4.0  # nothing gets through a narrower opening


def widest_slot(distance: float) -> float:
    """That may lie this far from a hazard, for people of 14 years and over.

    Up to 120 mm, where the table ends. Source: ISO 13857, table 4, at second hand.
    """
    return float(max((width for width, least in _SLOTS if least <= distance), default=0))


def opening_check(width: float, distance: float, hazard: str, grain: float) -> Check:
    """For the worst opening of a model, as it was measured to within the `grain`."""
    what = f"No opening that is wider than {max(FINGERTIP, 2 * grain):.0f} mm shows a moving part of the model."
    if width:
        what = f"Width of the worst opening in the model, through which the {hazard} is {distance:.0f} mm away."
    limit = max(widest_slot(distance), FINGERTIP)
    remedy = "Close it before running."
    return at_most("openings", width, limit, "mm", "ISO 13857, table 4", what, remedy).of(GUARD)

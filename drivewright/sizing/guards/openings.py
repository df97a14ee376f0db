"""How far from a hazard an opening in a guard must be, so that nobody can reach it. In mm."""

from drivewright.sizing.checks import Check, at_least
from drivewright.sizing.owners import GUARD

SOURCE = "ISO 13857, table 4"
FINGERTIP = 4.0  # nothing gets through a narrower opening
# The widest slot of each row, and its least distance from the hazard. A square or a round opening needs no more.
_SLOTS = ((4, 2.0), (6, 10.0), (8, 20.0), (10, 80.0), (12, 100.0), (20, 120.0), (120, 850.0))


def safe_distance(width: float) -> float:
    """For a slot of this width, and people of 14 years and over. Source: ISO 13857, table 4, at second hand.

    The table ends at 120 mm. A wider opening is given an arm's length too, though a body might get through it.
    """
    return next((distance for widest, distance in _SLOTS if width <= widest), _SLOTS[-1][1])


def no_guards_check() -> Check:
    what = "No guards are drawn, since guards = false."
    return at_least("fitted", 0, 1, "", "ISO 14120", what, "Guard all that moves before running it.").of(GUARD)

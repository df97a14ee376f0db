"""How wide an opening in a guard may be, so that nobody can reach a hazard through it. In mm."""

from collections.abc import Iterable

from drivewright.sizing.checks import Check, at_least, at_most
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


def unguarded(guards: bool) -> list[Check]:
    """A warning for a design that asks for no guards."""
    what, remedy = "No guards are drawn, since guards = false.", "Guard all that moves before running it."
    return [] if guards else [at_least("fitted", 0, 1, "", "ISO 14120", what, remedy).of(GUARD)]


def enclosed_checks(names: Iterable[str]) -> list[Check]:
    """For what had to go under a hood. A casing is none the worse for that."""
    hot = " and the ".join(sorted({*names} - {"casing"}))
    what = f"A guard goes over the {hot} too, for want of room between that and what moves."
    remedy = "Let fine mesh into the guard so that it keeps cool, or give longer centres."
    return [at_least("cooling", 0, 1, "", "Geometry", what, remedy).of(GUARD)] if hot else []


def no_casing_check() -> Check:
    what = "There is no room for a casing round these wheels."
    remedy = "Give longer centres or thicker shafts. On a chain, casing = true has the shafts chosen for one."
    return at_least("casing", 0, 1, "", "Geometry", what, remedy)

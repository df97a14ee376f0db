"""Sizes in fractions of an inch."""

from fractions import Fraction

from drivewright.units import INCH


def sixteenths(count: float) -> float:
    """In mm."""
    return round(count * INCH / 16, 6)


def is_sixteenths(mm: float) -> bool:
    count = 16 * mm / INCH
    return abs(count - round(count)) < 1e-3


def in_fractions(mm: float) -> str:
    """As 1 3/16 in, to the nearest 32nd."""
    whole, part = divmod(Fraction(round(32 * mm / INCH), 32), 1)
    return " ".join(str(term) for term in (whole, part) if term) + " in"

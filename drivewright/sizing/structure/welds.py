"""Fillet welds. In mm and MPa."""

FILLER_MPA = 482.0  # the tensile strength of an E70 electrode
WELD_MPA = 0.6 * FILLER_MPA  # what a fillet's throat carries, in any direction. Source: AISC 360-16, table J2.5
WELD_TARGET = 2.0  # Ω of the same table


def throat_mm(wall: float) -> int:
    """a = 0.7 t, and at least 2 mm, where t is the thinner of the two walls. Source: workshop practice."""
    return max(2, round(0.7 * wall - 0.01))

"""The length of strip that a bend takes. In mm."""

from math import radians

BRAKE_RADIUS = 3.0  # inside: one press-brake tool, and at least the thickness of any sheet that we fold
FLOOR_SHEET = 3.0  # under guards, where the base is open
ROLLED_OVER = 20.0  # a larger inside radius is rolled, or formed over a bar


def neutral_share(radius: float, thickness: float) -> float:
    """K: how far into the sheet, from the inside of a bend, lies the layer that keeps its length.

    0.38 for an inside radius up to the thickness, 0.43 up to three times that, and 0.5 beyond.
    For mild steel, bent in air. Source: the usual press-brake table, for metal of medium hardness.
    """
    if radius <= thickness:
        return 0.38
    return 0.43 if radius <= 3 * thickness else 0.5


def bend_allowance(angle_deg: float, radius: float, thickness: float) -> float:
    """BA = θ (R + K t), with θ the angle from straight in radians and R the inside radius.

    The length of flat strip between the two tangent lines of a bend. For R of t or more. Source: as for K.
    """
    return radians(abs(angle_deg)) * (radius + neutral_share(radius, thickness) * thickness)


def sheet_for(size: float) -> float:
    """The thickness that keeps a guard of this greatest size stiff with no ribs. Our own rule."""
    if size <= 900:
        return 1.5
    return 2.0 if size <= 2000 else 3.0

"""Strength formulas for solid round steel shafts. Moments in N·mm, stresses in MPa, diameters in mm."""

from dataclasses import dataclass
from math import hypot, log, pi, sqrt

from drivewright.units import INCH, PSI

RELIABILITY = 0.814  # ke at 99 %
SURFACES = {"ground": (1.58, -0.085), "machined": (4.51, -0.265)}


@dataclass(frozen=True)
class Notch:
    """`fatigue` is the factor of the B106.1M formula. `bending` and `torsion` are Kt, at a root of this `radius`."""

    fatigue: float
    bending: float
    torsion: float
    radius: float


def keyseat_notch(diameter: float) -> Notch:
    """End-milled, with corners of 0.02 d. Source: Mott for B106.1M; Peterson, as in Shigley, for Kt."""
    return Notch(2.0, 2.14, 3.0, 0.02 * diameter)


def shoulder_notch(diameter: float, radius: float) -> Notch:
    """A power law through the first estimates for r/d = 0.02 and 0.1, of the same sources.

    Those are for a step of 1.5 diameters, so they are safe for a smaller one. For r/d from 0.005 to 0.1.
    """
    sharpness = log(0.1 * diameter / min(radius, 0.1 * diameter)) / log(5)
    fatigue, bending, torsion = (round_ * pow(sharp / round_, sharpness) for sharp, round_ in _SHOULDERS)
    return Notch(fatigue, bending, torsion, radius)


_SHOULDERS = ((2.5, 1.5), (2.7, 1.7), (2.2, 1.5))
# Under a bearing's locked ring. Our own allowance: as a well-rounded shoulder, with no credit for its radius.
CLAMPED = Notch(1.5, 1.7, 1.5, 1e9)
# A retaining ring's groove, with corners of 0.01 in. Source: Mott for B106.1M; Shigley's first estimates for Kt.
RING_GROOVE = Notch(3.0, 5.0, 3.0, 0.25)


def notch_factors(notch: Notch, ultimate: float) -> tuple[float, float]:
    """Kf = 1 + (Kt − 1) / (1 + √a / √r), in bending and in torsion, with Neuber's √a a cubic in Su.

    For Su of 345 to 1720 MPa. Source: Shigley.
    """
    ksi, root = min(max(ultimate / PSI / 1000, 50), 250), sqrt(notch.radius / INCH)
    bending = 0.246 - 3.08e-3 * ksi + 1.51e-5 * ksi**2 - 2.67e-8 * ksi**3
    torsion = max(0.0, 0.190 - 2.51e-3 * ksi + 1.35e-5 * ksi**2 - 2.67e-8 * ksi**3)
    return 1 + (notch.bending - 1) / (1 + bending / root), 1 + (notch.torsion - 1) / (1 + torsion / root)


def size_factor(diameter: float) -> float:
    """kb = (d / 7.62)^−0.107 up to 51 mm, and 1.51 d^−0.157 up to 254. Source: Shigley."""
    return float(min(1.0, pow(diameter / 7.62, -0.107)) if diameter <= 51 else 1.51 * pow(diameter, -0.157))


def endurance_limit(ultimate: float, diameter: float, surface: str = "ground") -> float:
    """Se = ka kb ke Su / 2, with ka = a Su^b, at 99 % reliability.

    For Su up to 1400 MPa, where it levels off, and diameters of 8 to 254 mm. Source: Marin's factors, in Shigley.
    """
    a, b = SURFACES[surface]
    return float(min(1.0, a * pow(ultimate, b)) * size_factor(diameter) * RELIABILITY * min(ultimate / 2, 700))


def goodman_diameter(
    alternating: tuple[float, float], mean: tuple[float, float], endurance: float, ultimate: float, factor: float
) -> float:
    """d³ = (16 n / π) (A / Se + B / Su), with A = √(4 Ma² + 3 Ta²) and B = √(4 Mm² + 3 Tm²).

    Each pair is a moment and a torque, with the notch factors already in them. Source: DE-Goodman, in Shigley.
    """
    a, b = (sqrt(4 * moment**2 + 3 * torque**2) for moment, torque in (alternating, mean))
    return float(pow(16 * factor / pi * (a / endurance + b / ultimate), 1 / 3))


def fatigue_diameter(moment: float, torque: float, endurance: float, yield_mpa: float, factor: float) -> float:
    """d³ = (32 n / π) √((M / Se)² + 3/4 (T / Sy)²), with the notch factor already in M.

    For rotating bending with a steady torque. Source: ANSI/ASME B106.1M.
    """
    return float(pow(32 * factor / pi * hypot(moment / endurance, sqrt(0.75) * torque / yield_mpa), 1 / 3))


def code_shear(yield_mpa: float, ultimate: float) -> float:
    """τ = 0.75 min(0.30 Sy, 0.18 Su), for a keyed shaft. Source: the ASME code for transmission shafting."""
    return 0.75 * min(0.30 * yield_mpa, 0.18 * ultimate)


def code_diameter(moment: float, torque: float, shear: float) -> float:
    """d³ = 16 √((1.5 M)² + T²) / (π τ). For a turning shaft under steady load. Source: the same code."""
    return float(pow(16 * hypot(1.5 * moment, torque) / (pi * shear), 1 / 3))


def yield_factor(moment: float, torque: float, diameter: float, yield_mpa: float) -> float:
    """n = 0.75 Sy π d³ / (16 √(4 M² + 3 T²)), against yield of the whole section under a load that is seldom met.

    A ductile steel may yield at the root of a notch, so the only allowance is the ASME code's 0.75 for a keyseat.
    Source: von Mises.
    """
    return 0.75 * yield_mpa * pi * diameter**3 / (16 * sqrt(4 * moment**2 + 3 * torque**2))

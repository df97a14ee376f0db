"""Parallel keys and their seats: ISO R773 and ANSI B17.1."""

from dataclasses import dataclass
from functools import lru_cache
from math import sqrt

from drivewright.standards.inches import in_fractions, is_sixteenths
from drivewright.standards.table import rows
from drivewright.units import INCH

KEY_STANDARDS = {"iso": "ISO R773", "ansi": "ANSI B17.1"}

# Shaft diameters in mm that each standard covers: over the first, up to the second.
RANGE = {"iso": (6.0, 500.0), "ansi": (5 / 16 * INCH, 6.5 * INCH)}

# The ISO R773 series of lengths, in mm.
LENGTHS = (
    *(6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140),
    *(160, 180, 200, 220, 250, 280, 320, 360, 400, 450, 500),
)


@dataclass(frozen=True)
class KeySize:
    """A key on its shaft. In mm; the floor of the keyseat and the roof of the keyway are from the axis."""

    standard: str
    width: float
    height: float
    floor: float
    roof: float

    @property
    def title(self) -> str:
        if self.standard == "iso":
            return f"{self.width:g}x{self.height:g}"
        return in_fractions(self.width)


def covers(standard: str, shaft_mm: float) -> bool:
    least, most = RANGE[standard]
    return least + 1e-6 < shaft_mm <= most + 1e-6


def usual_standard(shaft_mm: float) -> str:
    """ANSI for a shaft of whole sixteenths of an inch, ISO for any other."""
    return "ansi" if is_sixteenths(shaft_mm) and covers("ansi", shaft_mm) else "iso"


@lru_cache(maxsize=512)
def key_size(standard: str, shaft_mm: float) -> KeySize:
    """The key for a shaft that the standard `covers`."""
    radius = shaft_mm / 2
    if standard == "iso":
        row = next(row for row in rows("keys_iso") if shaft_mm <= float(row["shaft_up_to"]) + 1e-6)
        floor, roof = radius - float(row["shaft_depth"]), radius + float(row["hub_depth"])
        return KeySize(standard, float(row["width"]), float(row["height"]), floor, roof)
    row = next(row for row in rows("keys_ansi") if shaft_mm <= float(row["shaft_up_to"]) * INCH + 1e-6)
    width = float(row["width"]) * INCH
    # B17.1 sinks half the key, measured at its side, and leaves 0.005 in over it.
    floor = sqrt(radius**2 - width**2 / 4) - width / 2
    return KeySize(standard, width, width, floor, floor + width + 0.005 * INCH)

"""The ring or the end plate at the end of a wheel's hub, and the thrust that each holds. In mm, N and MPa."""

from dataclasses import dataclass
from math import floor, pi

from drivewright.sizing.hubs.mount import Mount, corner_radius
from drivewright.standards.materials import materials
from drivewright.standards.rings import RingSize
from drivewright.standards.table import rows, unconfirmed
from drivewright.standards.threads import LENGTHS, threads

THRUST_TARGET = 1.5  # neither DIN 471's capacities nor a yield load has a margin of its own
PLATE_STEEL = "1045"
HEAD = 2.24  # of a countersunk screw, over its thread, to the sharp corner (ISO 10642)
COUNTERSUNK_MPA = 0.8 * 640  # class 8.8, of which such a head carries 80 % (ISO 898-1)
NUT_FACTOR = 0.2  # torque over thread times preload, for a dry screw
ENGAGED = 1.5  # of its thread: the least by which a screw enters the shaft
UNCONFIRMED = "end plates: the head and the strength of a countersunk screw"


def groove_hold(listed: float, listed_depth: float, depth: float, diameter: float, key_width: float) -> float:
    """F = FN min(1, t / t0) (1 − b / (π d)): the listed load in N, for the part of the groove's wall that is there.

    A groove t deep, for t0 listed, in a shaft of d, is crossed by a keyseat b wide. All in mm. No credit is taken for
    a steel stronger than the 200 MPa of the list. Source: DIN 471, whose FN is in proportion to the wall's area.
    """
    return listed * min(1.0, depth / listed_depth) * (1 - key_width / (pi * diameter))


def ring_hold(sharp: float, chamfered: float, listed_chamfer: float, chamfer: float) -> float:
    """F = min(FR, FRg g / g'): the load in N that dishes a ring, under a hub whose bore has a chamfer of g' mm.

    FR is listed for a sharp corner, and FRg for a chamfer of g. For g' above 0. Source: DIN 471.
    """
    return min(sharp, chamfered * listed_chamfer / chamfer)


def plate_hold(thickness: float, yield_mpa: float) -> float:
    """F = 2π M, with M = Sy t² / 6: the load in N at the middle of a round plate, t mm thick, that rests on its rim.

    The plate folds into a cone at 2π Sy t² / 4, whatever its diameter and its hole; this is two thirds of that.
    For a plate whose span is over twice its thickness. Source: the yield-line solution of a circular plate.
    """
    return pi * yield_mpa * thickness**2 / 3


def screw_area(size: float, pitch: float) -> float:
    """As = π / 4 (d − 0.9382 P)², in mm², of a metric thread. Source: ISO 898-1."""
    return pi / 4 * (size - 0.9382 * pitch) ** 2


@dataclass(frozen=True)
class Ring:
    """In a groove that starts at the end of the hub. The wheel's keyseat runs out across that groove."""

    size: RingSize
    mount: Mount

    @property
    def title(self) -> str:
        return f"ring {self.size.title}"

    @property
    def proud(self) -> float:
        """How far it may stand past the hub."""
        return self.size.groove_width

    @property
    def groove_n(self) -> float:
        size, bore, key = self.size, self.mount.bore, self.mount.key
        assert key
        return groove_hold(size.groove_n, (size.shaft - size.groove) / 2, (bore - size.groove) / 2, bore, key.width)

    @property
    def holds_n(self) -> float:
        size = self.size
        dishing = ring_hold(size.sharp_n, size.chamfered_n, size.chamfer, corner_radius(self.mount.bore))
        return min(self.groove_n, dishing)


@dataclass(frozen=True)
class Tapping:
    """A tapped hole on a shaft's axis."""

    size: int
    thread_depth: float
    drill_depth: float


@dataclass(frozen=True)
class EndPlate:
    """It bears on the hub, since the shaft stops `gap` short of that."""

    diameter: float
    thickness: float
    tapping: Tapping
    gap: float
    yield_mpa: float
    unconfirmed: tuple[str, ...]

    @property
    def title(self) -> str:
        return f"end plate, {self.thickness:g} mm thick, with its screw M{self.tapping.size}"

    @property
    def proud(self) -> float:
        return self.thickness

    @property
    def screw_length(self) -> int:
        """Over its head."""
        least = self.thickness + self.gap + ENGAGED * self.tapping.size
        return next(length for length in LENGTHS if length >= least)

    @property
    def holds_n(self) -> float:
        size = self.tapping.size
        screw_n = COUNTERSUNK_MPA * screw_area(size, threads()[size].pitch)
        return min(plate_hold(self.thickness, self.yield_mpa), screw_n)

    @property
    def tighten_nm(self) -> float:
        """For a preload of the greatest thrust that passes. The screw's usual torque would dish the plate."""
        preload = self.holds_n / THRUST_TARGET
        return float(f"{NUT_FACTOR * self.tapping.size * preload / 1000:.2g}")


Retainer = Ring | EndPlate


def end_plate(mount: Mount, gap: float) -> EndPlate:
    """It laps the hub by 2 mm and 0.15 of the bore, where the hub is so large."""
    row = next(row for row in rows("end_plates") if mount.bore <= float(row["seat_up_to"]))
    lap = 2 + 0.15 * mount.bore
    diameter = float(floor(min(mount.bore + 2 * lap, mount.hub_diameter)))
    return EndPlate(
        diameter=diameter,
        thickness=float(row["thickness"]),
        tapping=Tapping(int(row["screw"]), float(row["thread_depth"]), float(row["drill_depth"])),
        gap=gap,
        yield_mpa=materials()[PLATE_STEEL].in_bar(diameter).yield_mpa,
        unconfirmed=(UNCONFIRMED, *unconfirmed(f"tapped shaft end M{row['screw']}", row)),
    )

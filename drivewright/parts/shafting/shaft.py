"""Shafts and pins, and their keys."""

from bisect import bisect_left
from dataclasses import dataclass
from itertools import accumulate

from drivewright.outlines.curves import LEAST_EDGE, Loop, Point, polygon, rectangle, slot
from drivewright.parts.part import Colour, Made, named_size
from drivewright.sizing.hubs.mount import SHAFT_FIT
from drivewright.sizing.hubs.retainers import Tapping
from drivewright.sizing.shafts.plan import shoulder_fillets
from drivewright.sizing.shafts.seats import seats
from drivewright.solids.placement import TO_Y
from drivewright.solids.recipe import Combine, Placed, Recipe, Revolve, prism
from drivewright.standards.inches import in_fractions, is_sixteenths
from drivewright.standards.keys import LENGTHS, KeySize, key_size
from drivewright.standards.rings import RingSize
from drivewright.standards.threads import threads

# A keyseat whose round end just touches a fillet leaves the solid open. There the solid's stops this much short, in mm.
FILLET_CLEARANCE = 0.05
MOUTH = 1.1  # of its thread: the countersink of a tapped end, which clears the head of the screw
DRILL_POINT = 0.3  # of its diameter: the length of a drill's 118° point
KEY_STEELS = ("1018", "1020", "1045")  # in which keys and key stock are sold


@dataclass(frozen=True)
class Keyseat:
    """Milled with round ends, on +Y. `length` is over the ends; one that reaches the shaft's end runs out."""

    start: float
    length: float
    standard: str


@dataclass(frozen=True)
class RingGroove:
    """For the ring that holds a wheel against a `shoulder`. Both that and the groove's `far_wall` are heights."""

    shoulder: float
    far_wall: float
    ring: RingSize

    @property
    def walls(self) -> tuple[float, float]:
        """The lower one first."""
        width = self.ring.groove_width
        if self.far_wall > self.shoulder:
            return self.far_wall - width, self.far_wall
        return self.far_wall, self.far_wall + width


def tapped_profile(tapping: Tapping) -> list[Point]:
    """The drilled hole in (radius, depth), from its mouth to its point."""
    mouth, drill = MOUTH * tapping.size / 2, threads()[tapping.size].tap_drill / 2
    point = tapping.drill_depth + DRILL_POINT * 2 * drill
    return [(mouth, 0.0), (drill, mouth - drill), (drill, tapping.drill_depth), (0.0, point)]


def keyseat_cutter(key: KeySize, first: float, last: float, radius: float) -> Recipe:
    """Between the heights of the end mill's two stops."""
    return Placed(prism(slot(key.width, (0, -first), (0, -last)), key.floor, radius + 1), TO_Y)


@dataclass(frozen=True)
class Shaft(Made):
    """On Z from height 0. `steps` are diameters with their lengths."""

    kind = "shaft"

    steps: tuple[tuple[float, float], ...]
    keyseats: tuple[Keyseat, ...] = ()
    material: str = "1045"
    title: str = "Shaft"
    sharp: bool = False  # a pin's shoulder has no fillet, so that it seats on the edge of a plain hole
    fits: tuple[str, ...] = ()  # each step's ISO 286 zone, or ""; left out, see `zones`
    grooves: tuple[RingGroove, ...] = ()
    tapped: tuple[Tapping | None, Tapping | None] = (None, None)  # at height 0, and at the far end

    @property
    def length(self) -> float:
        return self.shoulders[-1]

    @property
    def diameter(self) -> float:
        return max(diameter for diameter, _ in self.steps)

    @property
    def shoulders(self) -> list[float]:
        """The height at which each step starts, and the far end."""
        return [0.0, *accumulate(length for _, length in self.steps)]

    @property
    def name(self) -> str:
        if self.fits and all(is_sixteenths(diameter) for diameter, _ in self.steps):
            return f"{self.title}, {in_fractions(self.diameter)} x {named_size(self.length)} mm"
        return f"{self.title}, {named_size(self.diameter)} x {named_size(self.length)} mm"

    @property
    def code(self) -> str:
        return f"{self.title}-D{self.diameter:.0f}-L{self.length:.0f}"

    @property
    def zones(self) -> tuple[str, ...]:
        """Each step's ISO 286 zone, or "". Where no `fits` are listed, the seats are found from the shape."""
        if self.fits:
            return self.fits
        middles = (seat.start + seat.length / 2 for seat in self.keyseats)
        keyed = [bisect_left(self.shoulders, middle) - 1 for middle in middles]
        fitted = [] if self.sharp else seats(self.steps, keyed)
        return tuple(SHAFT_FIT if step in fitted else "" for step in range(len(self.steps)))

    @property
    def chamfer(self) -> float:
        diameter = min(self.steps[0][0], self.steps[-1][0])
        usual = 0.5 if diameter < 15 else 1.0 if diameter <= 50 else 2.0
        return min(usual, self.steps[0][1] / 4, self.steps[-1][1] / 4)

    @property
    def fillets(self) -> list[float]:
        return [0.0] * (len(self.steps) - 1) if self.sharp else shoulder_fillets(self.steps)

    @property
    def section(self) -> Loop:
        """Of the outside alone, without the tapped holes."""
        return polygon((0, 0), *self._outside(), (0, self.length))

    def _outside(self) -> list[tuple[float, ...]]:
        chamfer, radii = self.chamfer, [diameter / 2 for diameter, _ in self.steps]
        corners: list[tuple[float, ...]] = [(radii[0] - chamfer, 0), (radii[0], chamfer)]
        for before, after, height, fillet in zip(radii, radii[1:], self.shoulders[1:], self.fillets, strict=False):
            corners += [
                (before, height, fillet * (before < after)),
                (after, height, fillet * (after < before)),
            ]
        for groove in self.grooves:
            low, high = groove.walls
            land, root = self.diameter_at(low) / 2, groove.ring.groove / 2
            corners += [(land, low), (root, low), (root, high), (land, high)]
        corners.sort(key=lambda corner: corner[1])
        end = self.length
        return [*corners, (radii[-1], end - chamfer), (radii[-1] - chamfer, end)]

    def _turned(self) -> Loop:
        near, far = (tapped_profile(tapping) if tapping else [(0, 0)] for tapping in self.tapped)
        return polygon(*reversed(near), *self._outside(), *((radius, self.length - depth) for radius, depth in far))

    def diameter_at(self, height: float) -> float:
        return next(step[0] for step, end in zip(self.steps, self.shoulders[1:], strict=True) if height <= end)

    def key_of(self, seat: Keyseat) -> KeySize:
        return key_size(seat.standard, self.diameter_at(seat.start + seat.length / 2))

    def stops(self, seat: Keyseat) -> tuple[float, float]:
        """Where the end mill's centre stops."""
        half, end = self.key_of(seat).width / 2, seat.start + seat.length
        return seat.start + (half if seat.start > 0 else -half), end + (-half if end < self.length else half)

    def _touches_fillet(self, height: float) -> bool:
        """Whether a fillet runs out onto its smaller step at this height."""
        shoulders = zip(self.steps, self.steps[1:], self.shoulders[1:], self.fillets, strict=False)
        toes = (at - fillet if before < after else at + fillet for (before, _), (after, _), at, fillet in shoulders)
        return any(abs(height - toe) < LEAST_EDGE for toe in toes)

    def _clear_stops(self, seat: Keyseat) -> tuple[float, float]:
        first, last = self.stops(seat)
        if self._touches_fillet(seat.start):
            first += FILLET_CLEARANCE
        if self._touches_fillet(seat.start + seat.length):
            last -= FILLET_CLEARANCE
        return first, last

    @property
    def revision(self) -> int:
        """Keyseats were first cut right up to a fillet."""
        return 1 if any(self._clear_stops(seat) != self.stops(seat) for seat in self.keyseats) else 0

    def recipe(self) -> Recipe:
        radius = self.diameter / 2
        cutters = (keyseat_cutter(self.key_of(seat), *self._clear_stops(seat), radius) for seat in self.keyseats)
        return Combine((Revolve(self._turned()),), tuple(cutters))


@dataclass(frozen=True)
class Key(Made):
    """Square-ended: its width across X, its height from Y = 0, its length from Z = 0."""

    kind = "key"

    standard: str
    width: float
    height: float
    length: float
    material: str = "1020"

    @property
    def size(self) -> KeySize:
        return KeySize(self.standard, self.width, self.height, 0, self.height)

    @property
    def name(self) -> str:
        return f"Key, {self.standard.upper()} {self.size.title}, {named_size(self.length)} mm long"

    @property
    def code(self) -> str:
        return f"key-{self.width:.3g}x{self.height:.3g}x{self.length:.0f}"

    @property
    def colour(self) -> Colour:
        return (0.90, 0.85, 0.45, 1)

    def recipe(self) -> Recipe:
        return prism(rectangle(-self.width / 2, 0, self.width / 2, self.height), 0, self.length)


@dataclass(frozen=True)
class StockKey(Key):
    """It is bought, so it has no sheet. Its number is that of the same key when made."""

    made = False


def fitted_key(size: KeySize, length: float, material: str) -> Key:
    """The key of a machine: bought where both its length and its steel are stock."""
    is_stock = length in LENGTHS and material in KEY_STEELS
    return (StockKey if is_stock else Key)(size.standard, size.width, size.height, length, material)

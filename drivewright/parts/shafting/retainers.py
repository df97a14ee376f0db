"""Retaining rings, and end plates with their screws. Each is on Z, and bears on its hub at height 0."""

from dataclasses import dataclass, field

from drivewright.outlines.curves import Loop, hexagon, polygon, rectangle
from drivewright.parts.fasteners import Fastener
from drivewright.parts.part import DARK, Bought, Colour, Made, named_size
from drivewright.sizing.hubs.retainers import HEAD, PLATE_STEEL
from drivewright.solids.recipe import Combine, Recipe, Revolve, cylinder, prism
from drivewright.standards.rings import RingSize
from drivewright.standards.table import RATING
from drivewright.standards.threads import threads

TAPER = 0.45  # of its width at the back, that a ring loses towards its lugs
EDGE_CHAMFER = 0.5


@dataclass(frozen=True)
class RetainingRing(Bought):
    """As it lies in its groove. Its back is on +Y, where it covers the key."""

    kind = "ring"
    made_of = "Spring steel"

    size: RingSize

    @property
    def name(self) -> str:
        return f"Retaining ring, {self.size.title}"

    @property
    def code(self) -> str:
        return f"ring-{self.size.shaft:g}x{self.size.thickness:g}"

    @property
    def colour(self) -> Colour:
        return DARK

    def recipe(self) -> Recipe:
        size, inner, top = self.size, self.size.groove / 2, self.size.thickness
        offset = TAPER * size.back / 2
        band = cylinder(2 * (inner + size.back - offset), 0, top, (0, offset))
        half_gap, lugs_end = size.hole / 2, -inner - size.lug
        half_lugs = half_gap + 2 * size.hole
        lugs = prism(rectangle(-half_lugs, lugs_end, half_lugs, 0), 0, top)
        gap = prism(rectangle(-half_gap, lugs_end - 1, half_gap, 0), -1, top + 1)
        places = ((side * (half_gap + size.hole), lugs_end + 0.55 * size.lug) for side in (-1, 1))
        holes = (cylinder(size.hole, -1, top + 1, place) for place in places)
        return Combine((band, lugs), (cylinder(size.groove, -1, top + 1), gap, *holes))


@dataclass(frozen=True)
class ShaftEndPlate(Made):
    kind = "plate"

    diameter: float
    thickness: float
    screw: int
    tighten_nm: float = field(metadata=RATING)
    material: str = PLATE_STEEL

    @property
    def name(self) -> str:
        return f"End plate, {named_size(self.diameter)} x {self.thickness:g} mm, for M{self.screw}"

    @property
    def code(self) -> str:
        return f"end-plate-D{self.diameter:.0f}-M{self.screw}"

    @property
    def hole(self) -> float:
        return threads()[self.screw].clearance

    @property
    def countersink(self) -> float:
        """Its diameter, at 90°. The head lies flush in it."""
        return HEAD * self.screw

    @property
    def section(self) -> Loop:
        """In (radius, height)."""
        hole, sink, rim, top = self.hole / 2, self.countersink / 2, self.diameter / 2, self.thickness
        edge = (rim, top - EDGE_CHAMFER), (rim - EDGE_CHAMFER, top)
        return polygon((hole, 0), (rim, 0), *edge, (sink, top), (hole, top - (sink - hole)))

    def recipe(self) -> Recipe:
        return Revolve(self.section)


@dataclass(frozen=True)
class CountersunkScrew(Fastener):
    """The top of its head is at height 0, and its `length` is from there."""

    length: int

    @property
    def name(self) -> str:
        return f"Countersunk screw M{self.size}x{self.length}, ISO 10642, class 8.8"

    @property
    def colour(self) -> Colour:
        return DARK

    def recipe(self) -> Recipe:
        head, core = HEAD * self.size / 2, self.thread.core / 2
        section = polygon((0, -self.length), (core, -self.length), (core, core - head), (head, 0), (0, 0))
        return Combine((Revolve(section),), (prism(hexagon(0.62 * self.size), -0.36 * self.size, 1),))

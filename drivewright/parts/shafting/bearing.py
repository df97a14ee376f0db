"""Housed bearings, and bare ball bearings."""

from dataclasses import dataclass, field
from math import pi

from drivewright.outlines.curves import Arc, centred, hexagon, joined, polygon, slot
from drivewright.parts.part import Bought, Colour, named_bore
from drivewright.sizing.structure.jacking import dowel_places
from drivewright.solids.placement import TO_MINUS_Y, TO_Y, Placement, at
from drivewright.solids.recipe import Combine, Placed, Recipe, Revolve, cylinder, prism
from drivewright.standards.bearings import BallBearing, Block
from drivewright.standards.table import RATING

HOUSING: Colour = (0.22, 0.45, 0.52, 1)


def housing_foot(block: Block, low: float = 0.0) -> Recipe:
    """With its slots, from this height up."""
    travel, corner = max(0, block.slot_length - block.slot_width) / 2, block.base_width / (12 if block.rollers else 4)
    slots = (slot(block.slot_width, (x - travel, y), (x + travel, y)) for x, y in block.bolts)
    return prism(centred(block.length, block.base_width, corner), low, low + block.foot, *slots)


@dataclass(frozen=True)
class PillowBlock(Bought):
    """Housing and bearing as one. It stands on Z = 0 with its bolts on X; an insert's set-screw side faces +Y."""

    kind = "bearing"
    made_of = "Cast iron and steel"

    block: Block
    paired: bool = field(default=False, metadata=RATING)  # two of them carry a shaft, which one must locate
    dowel: int = 0  # the size of the two that the fitter puts through its foot
    extras: str = field(default="", metadata=RATING)  # what is to be bought with it

    @property
    def name(self) -> str:
        block = self.block
        unit = f"Plummer block {block.name} with {block.fitted_with}" if block.rollers else f"Pillow block {block.name}"
        rings = ", with locating rings for one of each pair" if block.rollers and self.paired else ""
        bore = named_bore(block.bore, "ansi") if block.inch else f"{block.bore:g} mm"
        drilled = ", to be drilled for dowels" if self.dowel else ""
        return f"{unit}, bore {bore}{rings}{self.extras}{drilled}"

    @property
    def code(self) -> str:
        return f"bearing-{self.block.name}"

    @property
    def colour(self) -> Colour:
        return HOUSING

    def mass_kg(self, volume_mm3: float) -> float:
        return self.block.kg

    def recipe(self) -> Recipe:
        block = self.block
        axis, crown = block.centre_height, block.height - block.centre_height
        half, foot = block.base_width * (0.42 if block.rollers else 1 / 3), housing_foot(block)
        skirt = block.bolt_centres / 2 - 1.15 * block.bolt
        arch = joined((-skirt, block.foot), (skirt, block.foot), Arc((0, axis), crown, 0.2, pi - 0.4))
        on_axis = at(z=axis) @ TO_Y
        boss = min(1.41 * block.bore, block.bore + 50)
        ring = cylinder(boss, -block.ring_short, block.ring_width - block.ring_short)
        nipple = prism(hexagon(7), block.height - 1, block.height + 3), cylinder(4.5, block.height, block.height + 9)
        bodies = (foot, Placed(prism(arch, -half, half), TO_MINUS_Y), Placed(ring, on_axis), *nipple)
        bore = Placed(cylinder(block.bore, -block.ring_width - half, block.ring_width + half), on_axis)
        places = dowel_places(block, self.dowel) if self.dowel else []
        holes: tuple[Recipe, ...] = bore, *(cylinder(self.dowel, -1, block.foot + 0.01, place) for place in places)
        if block.rollers:
            return Combine((*bodies, *self._cap_bolts(crown, half)), holes)
        return Combine(bodies, (*holes, *_seals(boss / 2, 0.72 * crown, half, on_axis)))

    def _cap_bolts(self, crown: float, half: float) -> list[Recipe]:
        axis, size = self.block.centre_height, min(1.4 * self.block.bolt, half, 0.3 * crown)
        return [
            Placed(body, at(side * 0.8 * crown))
            for side in (-1, 1)
            for body in (
                cylinder(1.3 * size, axis, axis + 0.8 * crown),
                prism(hexagon(size), axis + 0.8 * crown, axis + 0.8 * crown + 0.4 * size),
            )
        ]


def _seals(inner: float, outer: float, half: float, on_axis: Placement) -> list[Recipe]:
    grooves = (polygon((inner, low), (outer, low), (outer, low + 4), (inner, low + 4)) for low in (half - 3, -half - 1))
    return [Placed(Revolve(groove), on_axis) for groove in grooves] if outer > inner + 0.5 else []


@dataclass(frozen=True)
class DeepGroove(Bought):
    """Rings and shields as one, on Z from height 0."""

    kind = "bearing"

    size: BallBearing

    @property
    def name(self) -> str:
        size = self.size
        return f"Ball bearing {size.name}, {size.bore:g} x {size.outside:g} x {size.width:g} mm"

    @property
    def code(self) -> str:
        return f"bearing-{self.size.name}"

    def mass_kg(self, volume_mm3: float) -> float:
        return self.size.kg

    def recipe(self) -> Recipe:
        inner, outer, width = self.size.bore / 2, self.size.outside / 2, self.size.width
        ring, corner, recess = 0.28 * (outer - inner), 0.06 * min(width, outer - inner), 0.05 * width
        side = [
            (inner, 0, corner), (inner + ring, 0, 0), (inner + ring, recess, 0), (outer - ring, recess, 0),
            (outer - ring, 0, 0), (outer, 0, corner),
        ]  # fmt: skip
        return Revolve(polygon(*side, *((radius, width - height, rounding) for radius, height, rounding in side[::-1])))

"""Flat parts, cut from plate or sheet."""

from dataclasses import dataclass, field

from drivewright.outlines.curves import Loop, Point, Region, circle, flatten, slot
from drivewright.parts.part import Colour, Made
from drivewright.solids.recipe import Extrude, Recipe
from drivewright.standards.table import RATING

_COLOURS: dict[str, Colour] = {
    "polycarbonate": (0.70, 0.86, 0.95, 0.2),
    "plywood": (0.87, 0.76, 0.57, 1),
    "hardwood": (0.72, 0.50, 0.28, 1),
}


@dataclass(frozen=True)
class Hole:
    """With `travel`, a slot along X whose centres are that far apart."""

    x: float
    y: float
    diameter: float
    travel: float = 0.0

    @property
    def centres(self) -> tuple[Point, Point]:
        return (self.x - self.travel / 2, self.y), (self.x + self.travel / 2, self.y)


@dataclass(frozen=True)
class Plate(Made):
    """In the XY plane, from height 0."""

    kind = "plate"

    title: str
    outline: Loop
    thickness: float
    holes: tuple[Hole, ...] = ()
    material: str = "A36"
    caution: str = field(default="", metadata=RATING)  # for its sheet
    reamed: tuple[Hole, ...] = ()  # for dowels: made with the mating part once that is set, and so not cut

    @property
    def name(self) -> str:
        points = flatten(self.outline, 0.01)
        length, width = points.max(axis=0) - points.min(axis=0)
        return f"{self.title}, {length:.0f} x {width:.0f} x {self.thickness:.3g} mm"

    @property
    def code(self) -> str:
        return self.title

    @property
    def colour(self) -> Colour:
        return _COLOURS.get(self.material, (0.60, 0.63, 0.66, 1))

    def cut_outline(self) -> Region:
        return Region(self.outline, tuple(slot(hole.diameter, *hole.centres) for hole in self.holes))

    def recipe(self) -> Recipe:
        cut = self.cut_outline()
        for_dowels = (circle(hole.diameter, (hole.x, hole.y)) for hole in self.reamed)
        return Extrude(Region(cut.outer, (*cut.holes, *for_dowels)), 0, self.thickness)

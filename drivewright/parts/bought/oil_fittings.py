"""The seals and the plugs of a casing. Each is on Z, and bears on the casing at height 0. The sizes are typical."""

from dataclasses import dataclass

from drivewright.outlines.curves import hexagon, polygon
from drivewright.parts.part import DARK, ZINC, Bought, Colour, named_size
from drivewright.sizing.guards.casing import LARGEST_TYPE_A, v_ring
from drivewright.sizing.guards.casing_outfit import BOSS, DRAIN, FILLER, INLET, PLUG_LENGTH, RETURN, SIGHT_GLASS
from drivewright.solids.recipe import Combine, Recipe, Revolve, cylinder, prism

PLUG_HOLE = 19.0  # in the sheet: the bore of a G 1/2 boss
BOSS_LENGTH = 14.0
_NAMES = {
    FILLER: "Filler plug G 1/2 with breather",
    SIGHT_GLASS: "Sight glass G 1/2",
    DRAIN: "Drain plug G 1/2, magnetic",
    INLET: "Oil inlet union G 1/2 with spray pipe",
    RETURN: "Oil return union G 1/2",
}


@dataclass(frozen=True)
class VRing(Bought):
    kind = "seal"
    made_of = "Nitrile rubber"
    density = 1250.0
    shaft: float

    @property
    def name(self) -> str:
        form = "A" if self.shaft <= LARGEST_TYPE_A else "L"
        return f"V-ring seal, type {form}, for a shaft of {named_size(self.shaft)} mm"

    @property
    def code(self) -> str:
        return f"v-ring-{self.shaft:.0f}"

    @property
    def colour(self) -> Colour:
        return DARK

    def recipe(self) -> Recipe:
        (width, height), inner = v_ring(self.shaft), self.shaft / 2 + 0.02
        outer = inner + height - 0.02
        lip = (inner, 0.35 * width), (outer - 0.5, 0), (outer, 0), (inner + 0.4 * height, 0.4 * width)
        return Revolve(polygon(*lip, (outer, 0.45 * width), (inner + 0.6 * height, width), (inner, width)))


@dataclass(frozen=True)
class OilPlug(Bought):
    """With the boss that it screws into."""

    kind = "fitting"
    duty: str

    @property
    def name(self) -> str:
        return f"{_NAMES[self.duty]}, with its weld boss"

    @property
    def code(self) -> str:
        return self.duty

    @property
    def colour(self) -> Colour:
        return (0.80, 0.15, 0.12, 1) if self.duty == FILLER else ZINC

    def recipe(self) -> Recipe:
        bodies = cylinder(BOSS, 0, BOSS_LENGTH), prism(hexagon(0.8 * BOSS), BOSS_LENGTH, PLUG_LENGTH)
        is_hollow = self.duty in (SIGHT_GLASS, INLET, RETURN)
        return Combine(bodies, (cylinder(BOSS / 2, PLUG_LENGTH - 3, PLUG_LENGTH + 1),) if is_hollow else ())

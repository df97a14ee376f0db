"""Taper-lock and QD bushes, as they sit when tight. The hub's face is at height 0, and the keyway is on +Y.

Their inch threads are not modelled: each screw and its hole have the nominal diameter.
"""

from dataclasses import dataclass
from math import radians

from drivewright.outlines.curves import hexagon, polygon, rectangle
from drivewright.outlines.wheels import bush_holes
from drivewright.parts.part import DARK, Bought, Colour, named_bore
from drivewright.solids.placement import turn_z
from drivewright.solids.recipe import Combine, Placed, Recipe, Revolve, cylinder, prism
from drivewright.standards import keys
from drivewright.standards.bushes import Bush

SLIT = 1.5
PLAY = 0.15  # on the diameter of a screw and of the cone, so that they are drawn clear of the hub's faces


@dataclass(frozen=True)
class TaperBush(Bought):
    kind = "bush"
    made_of = "Cast iron"
    density = 7200.0

    bush: Bush
    bore: float
    keyway: str

    @property
    def name(self) -> str:
        key = keys.key_size(self.keyway, self.bore)
        return f"{self.bush.title}, bore {named_bore(self.bore, self.keyway)}, keyway {key.title}"

    @property
    def code(self) -> str:
        return f"bush-{self.bush.name}-D{self.bore:.0f}"

    @property
    def colour(self) -> Colour:
        return (0.25, 0.26, 0.28, 1)

    def recipe(self) -> Recipe:
        bush, key, bore = self.bush, keys.key_size(self.keyway, self.bore), self.bore / 2
        top = bush.gap + bush.flange_thickness
        large, small = ((size - PLAY) / 2 for size in (bush.large + bush.taper * bush.gap, bush.small))
        flange = [(bush.flange / 2, bush.gap), (bush.flange / 2, top)] if bush.flange else []
        body = Revolve(polygon((bore, -bush.length), (small, -bush.length), (large, bush.gap), *flange, (bore, top)))
        keyway = prism(rectangle(-key.width / 2, 0, key.width / 2, key.roof), -bush.length - 1, top + 1)
        slit = prism(rectangle(0, -SLIT / 2, max(bush.large, bush.flange), SLIT / 2), -bush.length - 1, top + 1)
        # A QD bush's holes go through its flange. A taper-lock bush's screws bear on the bottoms of theirs.
        bottom = 0.0 if bush.flange else -bush.screw_length
        places = bush_holes(bush, (*bush.screw_angles, *bush.jack_angles))
        holes = [cylinder(bush.screw_mm, bottom, top + 1, place) for place in places]
        return Combine((body,), (keyway, Placed(slit, turn_z(radians(bush.slit_angle))), *holes))


@dataclass(frozen=True)
class BushScrew(Bought):
    """With its top at height 0, or the underside of its head."""

    kind = "fastener"

    bush: Bush

    @property
    def name(self) -> str:
        return f"Screw {self.bush.thread}, of bush {self.bush.name}"

    @property
    def code(self) -> str:
        return f"bush-screw-{self.bush.name}"

    @property
    def colour(self) -> Colour:
        return DARK

    def recipe(self) -> Recipe:
        bush, size = self.bush, self.bush.screw_mm
        shank = cylinder(size - PLAY, -bush.screw_length, 0)
        if bush.flange:
            return Combine((shank, prism(hexagon(1.5 * size), 0, bush.head)))
        return Combine((shank,), (prism(hexagon(size / 2), -size / 2, 1),))

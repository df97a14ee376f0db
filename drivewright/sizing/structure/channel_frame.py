"""A base frame of channel with its pads, feet and lifting lugs, and the checks of the last two. In mm, N and MPa."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil, floor, hypot, radians, sqrt, tan

from drivewright.sizing.bearings.housing import stress_area
from drivewright.sizing.structure.channel import STEEL
from drivewright.sizing.structure.channel_plan import WELDING_GAP, Grid, stations
from drivewright.sizing.structure.pedestal import stock_plate
from drivewright.sizing.structure.welds import WELD_MPA, throat_mm
from drivewright.sizing.train.force import Point
from drivewright.standards.materials import materials
from drivewright.units import GRAVITY

ANCHORS = (12, 16, 20, 24, 30, 36)
ANCHOR_CLASS, ANCHOR_MPA = "5.6", 300.0
ANCHOR_TARGET = 1.5
ANCHOR_PITCH = 800.0  # at most, along a rail
ANCHORS_APART = 200.0  # at least, so that their cones in the concrete stay mostly their own
SPANNER = 2.0  # anchor sizes from an anchor to the toes, and to the end of its foot: a socket's radius is about 1.3
FOOT_WIDTH = 6.0  # anchor sizes

LIFTING_TARGET = 3.0  # on yield, for a snatch. It is the design factor of category B in ASME BTH-1
SLING_ANGLE = 60.0  # degrees from level, at least
LUGS = ((10, 20), (12, 22), (16, 26), (20, 30), (25, 36), (30, 42), (40, 52), (50, 64))  # thickness and hole
LUG_LAP = 3.0  # flange widths: one on the end of the long rail, and two on the toes of the end rail
LUG_EDGE = 1.5  # holes, from the middle of the hole to the end of the lug and to the rail's toes


@dataclass(frozen=True)
class Foot:
    """Under a rail. `at` is where the rail's toes cross its middle, and it stands `out` along X or Y."""

    at: Point
    out: Point

    def beyond(self, distance: float) -> Point:
        """The point this far outside the toes."""
        return self.at[0] + distance * self.out[0], self.at[1] + distance * self.out[1]


@dataclass(frozen=True)
class ChannelFrame:
    """The floor is at Z = 0. `pad` is the thickness of the pads, and `lug` the thickness and the hole of the lugs."""

    grid: Grid
    pad: float
    anchor: int
    lug: tuple[int, int]

    @property
    def foot_thickness(self) -> float:
        return stock_plate(self.anchor)

    @property
    def foot_width(self) -> float:
        return FOOT_WIDTH * self.anchor

    @property
    def anchor_reach(self) -> float:
        """From the toes of a rail."""
        return SPANNER * self.anchor

    @property
    def middle(self) -> float:
        """The Z of the channels' centroids."""
        return self.foot_thickness + self.grid.channel.height / 2

    @property
    def top(self) -> float:
        """The Z of the channels' top faces."""
        return self.foot_thickness + self.grid.channel.height

    @property
    def pad_joint(self) -> float:
        """The thinner of a pad and the flange that it is welded to."""
        return min(self.pad, self.grid.channel.flange)

    @property
    def ledge(self) -> float:
        """How far a foot or a lug stands out past a channel, to take a fillet."""
        return float(ceil(sqrt(2) * throat_mm(self.grid.channel.web)))

    @property
    def lug_lap(self) -> float:
        """Along an end rail, from the corner. On a short rail the two lugs leave room between them for their welds."""
        _, front, _, back = self.grid.extent
        return min(LUG_LAP * self.grid.channel.width, float(floor((back - front) / 2 - self.ledge)))

    @property
    def lug_height(self) -> float:
        return self.grid.channel.height + 2 * self.ledge

    @property
    def lug_reach(self) -> float:
        """From the corner to the middle of the hole, and from there to the end."""
        return LUG_EDGE * self.lug[1]

    @cached_property
    def feet(self) -> list[Foot]:
        """At the corners, and at the ends of cross members and ties. Those on the end rails stay clear of the lugs."""
        grid, half = self.grid, self.foot_width / 2
        left, front, right, back = grid.extent
        apart = max(ANCHORS_APART, self.foot_width + WELDING_GAP)
        crosses = [left + round(web.centre(grid.channel) - left) for web in grid.crosses]
        xs = stations(crosses, (left + half, right - half), apart, ANCHOR_PITCH)
        ties = [front + round(web.centre(grid.channel) - front) for web in grid.ties]
        clear = self.lug_lap + self.ledge + half
        if back - front > 2 * clear:
            ties = [min(max(y, front + clear), back - clear) for y in ties]
        ys = [y for y in stations(ties, (front, back), apart, ANCHOR_PITCH) if front + clear <= y <= back - clear]
        feet = [Foot((x, y), (0, out)) for y, out in ((front, -1), (back, 1)) for x in xs]
        return feet + [Foot((x, y), (out, 0)) for x, out in ((left, -1), (right, 1)) for y in ys]

    def anchor_factor(self, pull: float, shear: float) -> float:
        """S = As Sy / √(F² + 3 V²), for an anchor under a pull F and a shear V. Source: von Mises."""
        return stress_area(self.anchor) * ANCHOR_MPA / max(hypot(pull, sqrt(3) * shear), 1e-3)

    def foot_factor(self, pull: float) -> float:
        """S = Sy (w t² / 4) / (F c / 2), for a foot w wide and t thick under the pull F of its anchor.

        It is clamped under the nut and at the rail's web, which are c apart. Source: plastic bending of a strip.
        """
        arm = self.anchor_reach + self.grid.channel.width - self.grid.channel.web
        moment = materials()[STEEL].yield_mpa * self.foot_width * self.foot_thickness**2 / 4
        return moment / max(pull * arm / 2, 1e-3)

    def lug_factor(self, kg: float) -> float:
        """The least factor on a lug and its welds, when two of the four carry a whole mass.

        Each then takes F = m g / 2 upward and H = F / tan 60° in the worst direction. The pin tears out two planes.
        The lug bends both ways at the corner. Its two welds take the same moments. Source: statics.
        """
        thickness, hole = self.lug
        height, reach, lap = self.lug_height, self.lug_reach, self.lug_lap
        up = GRAVITY * kg / 2
        level = up / tan(radians(SLING_ANGLE))
        tearing = sqrt(3) * hypot(up, level) / (2 * thickness * (min(reach, height / 2) - hole / 2))
        bending = 6 * reach * (up / (thickness * height**2) + level / (height * thickness**2))
        arm = reach + lap / 2
        run = hypot(up / (2 * lap), up * arm / (height * lap), level / (2 * lap) + 3 * level * arm / lap**2)
        weld = run / throat_mm(self.grid.channel.web)
        return min(materials()[STEEL].yield_mpa / max(tearing, bending), WELD_MPA / weld)

    def hanging_factor(self, kg: float) -> float:
        """S = 2 W Sy / (m g L / 6), for two rails of section modulus W that hang by their ends, L apart.

        The moment is that of a mass which gathers towards the middle, as a triangle. Source: beam theory.
        """
        moment = GRAVITY * kg * max(self.grid.size) / 6
        return 2 * self.grid.channel.elastic * materials()[STEEL].yield_mpa / moment

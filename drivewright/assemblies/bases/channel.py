"""A welded base: a frame of channel on feet, with lifting lugs, and pedestals on pads."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import atan2, pi

from drivewright.assemblies.bases.pedestal import add_pedestal
from drivewright.assemblies.bases.plate import ANCHOR_PLAY
from drivewright.assemblies.tree import Assembly
from drivewright.outlines.curves import polygon, rectangle
from drivewright.parts.structure.channel import ChannelBar
from drivewright.parts.structure.plate import Hole, Plate
from drivewright.sizing.structure.channel_frame import ChannelFrame
from drivewright.sizing.structure.channel_plan import Box, Web, footprint
from drivewright.sizing.structure.pedestal import Standing
from drivewright.sizing.train.force import Point
from drivewright.solids.placement import FACING_X, TO_MINUS_Y, Placement, at, turn_z


@dataclass(frozen=True)
class ChannelBase:
    """The floor is at Z = 0."""

    frame: ChannelFrame
    stands: Sequence[Standing]

    is_solid = False
    floor = 0.0

    @property
    def extent(self) -> Box:
        """Over the toes of the rails. The feet and the lugs stand out past it."""
        return self.frame.grid.extent

    @property
    def anchor(self) -> int:
        return self.frame.anchor

    @property
    def anchor_places(self) -> list[Point]:
        return [foot.beyond(self.frame.anchor_reach) for foot in self.frame.feet]

    @property
    def top(self) -> float:
        """The Z of the top faces of the rails."""
        return self.frame.top

    @property
    def pads(self) -> list[Box]:
        return [footprint(stand) for stand in self.stands]

    def assembly(self) -> Assembly:
        base = Assembly("Welded base")
        for bar, place in self._channels():
            base.add(bar.title.lower(), bar, place)
        self._add_feet(base)
        self._add_lugs(base)
        under = self.top + self.frame.pad
        for stand, (left, front, right, back) in zip(self.stands, self.pads, strict=True):
            outline = rectangle(0, 0, round(right - left, 6), round(back - front, 6))
            base.add("pedestal pad", Plate("Pedestal pad", outline, self.frame.pad), at(left, front, self.top))
            add_pedestal(base, stand.pedestal, stand.z - under, at(stand.left, stand.front, under))
        return base

    def _channels(self) -> Iterator[tuple[ChannelBar, Placement]]:
        grid = self.frame.grid
        left, _, right, _ = grid.extent
        front, back = grid.along_x[0], grid.along_x[-1]
        for web in (front, back):
            yield self._along_x("Long rail", web, left, right)
        for web in grid.along_y:
            yield self._along_y(web, front.back, back.back)
        for web in grid.ties:
            for near, far in pairwise(grid.along_y):
                notched = near.toes > 0, far.toes < 0
                start = near.back + grid.channel.web if notched[0] else near.back
                end = far.back - grid.channel.web if notched[1] else far.back
                yield self._along_x("Tie", web, start, end, notched)

    def _along_x(
        self, title: str, web: Web, start: float, end: float, notched: tuple[bool, bool] = (False, False)
    ) -> tuple[ChannelBar, Placement]:
        bar = ChannelBar(title, self.frame.grid.channel, round(end - start, 6), notched)
        return bar, self._lying((start if web.toes > 0 else end, web.back), web.toes * pi / 2)

    def _along_y(self, web: Web, start: float, end: float) -> tuple[ChannelBar, Placement]:
        bar = ChannelBar("Cross rail", self.frame.grid.channel, round(end - start, 6))
        return bar, self._lying((web.back, end), 0) if web.toes > 0 else self._lying((web.back, start), pi)

    def _lying(self, start: Point, toes: float) -> Placement:
        """With its web upright, and its toes at this angle from X. It runs a quarter turn clockwise from them."""
        return at(*start, self.frame.middle) @ turn_z(toes) @ TO_MINUS_Y

    def _add_feet(self, base: Assembly) -> None:
        frame = self.frame
        under = frame.grid.channel.width + frame.ledge
        outline = rectangle(0, 0, under + 2 * frame.anchor_reach, frame.foot_width)
        hole = Hole(under + frame.anchor_reach, frame.foot_width / 2, frame.anchor + ANCHOR_PLAY)
        plate = Plate("Foot pad", outline, frame.foot_thickness, (hole,))
        for foot in frame.feet:
            outward = turn_z(atan2(foot.out[1], foot.out[0]))
            base.add("foot pad", plate, at(*foot.at) @ outward @ at(-under, -frame.foot_width / 2))

    def _add_lugs(self, base: Assembly) -> None:
        """Each lies on the toes of an end rail and the end of a long rail, and stands out to the front or the back."""
        frame = self.frame
        left, front, right, back = self.extent
        thickness, hole = frame.lug
        length, height = frame.lug_lap + 2 * frame.lug_reach, frame.lug_height
        corner = frame.lug_reach - hole / 2
        outline = polygon((0, 0), (length, 0, corner), (length, height, corner), (0, height))
        lug = Plate("Lifting lug", outline, thickness, (Hole(length - frame.lug_reach, height / 2, hole),))
        z = frame.middle - height / 2
        for x in (left - thickness, right):
            base.add("lifting lug", lug, at(x, back - frame.lug_lap, z) @ FACING_X)
            base.add("lifting lug", lug, at(x + thickness, front + frame.lug_lap, z) @ turn_z(pi) @ FACING_X)

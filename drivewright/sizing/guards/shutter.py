"""What closes the slot through which a sliding shaft leaves a guard or a casing. In mm."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil

from drivewright.sizing.guards.space import Body, Disc, corners, swept
from drivewright.sizing.train.force import turned
from drivewright.sizing.train.slide import Slide

SHEET = 1.5  # of a shutter and of its guides
PLAY = 0.25  # on each face of a shutter, so that it slides
DEPTH = 2 * SHEET + 2 * PLAY  # that the guides stand out from the wall
LAP = 6.0  # of a shutter past its slot, at the end of its travel
GRIP = 4.0  # the least of a shutter's edge that is under a guide
GUIDE_FOOT = 14.0  # of a guide past the shutter's edge: the joggle, and a flat for spot welds


@dataclass(frozen=True)
class Shutter:
    """A plate that rides on the shaft, between two guides that are welded to the wall.

    It is on the wall's outer face, which is at Y = `face` and looks towards this `side`: −1 to the front. The guides
    run at `angle_deg` from +X. A shaft that does not slide needs none, and the wall itself has the `hole`.
    """

    x: float
    z: float
    face: float
    side: int
    hole: float
    slot: float  # the width of the opening in the wall
    slide: Slide
    angle_deg: float = 0.0
    collar: float = 0.0  # the length of a ring that closes a gap between the wall and the unit

    @property
    def slides(self) -> bool:
        return self.slide != Slide()

    @property
    def opening(self) -> tuple[Disc, ...]:
        """In the wall."""
        return swept([(self.x, self.z, (self.slot if self.slides else self.hole) / 2)], self.slide)

    @cached_property
    def travel(self) -> tuple[float, float, float, float]:
        """The least and the greatest shift along the guides, and then across them."""
        shifts = [turned((x, z), -self.angle_deg) for x, z, _ in swept([(0.0, 0.0, 0.0)], self.slide)]
        along, across = zip(*shifts, strict=True)
        return min(along), max(along), min(across), max(across)

    @property
    def half_length(self) -> float:
        least, most, _, _ = self.travel
        return float(ceil(self.slot / 2 + most - least + LAP - 1e-6))

    @property
    def half_height(self) -> float:
        _, _, least, most = self.travel
        return float(ceil(self.slot / 2 + most - least + LAP - 1e-6))

    @property
    def lip(self) -> float:
        """The width of a guide's flat that lies over the shutter."""
        _, _, least, most = self.travel
        return float(ceil(most - least + GRIP + 1 - 1e-6))

    @property
    def guides(self) -> tuple[float, float, float, float]:
        """From the shaft's axis: where they start and end, and where the lips of the lower and the upper one end."""
        back, forward, down, up = self.travel
        start = back - self.slot / 2 - LAP
        length = ceil(forward - back + self.slot + 2 * LAP - 1e-6)
        return start, start + length, down - self.half_height - 1, up + self.half_height + 1

    def _placed(self, discs: tuple[Disc, ...]) -> Body:
        points = (turned((x, z), self.angle_deg) for x, z, _ in discs)
        body = Body(tuple((self.x + x, self.z + z, 0.0) for x, z in points), 0.0, 0.0)
        return body.between(self.face, self.face + self.side * DEPTH)

    @property
    def seat(self) -> Body:
        """The part of the wall that it needs."""
        if not self.slides:
            return Body(((self.x, self.z, self.hole / 2 + LAP),), self.face, self.face)
        start, end, low, high = self.guides
        return self._placed(corners(start, low - GUIDE_FOOT, end, high + GUIDE_FOOT))

    @property
    def bodies(self) -> list[Body]:
        """Its guides, and its plate wherever it slides."""
        if not self.slides:
            return []
        back, forward, down, up = self.travel
        length, height = self.half_length, self.half_height
        plate = self._placed(corners(back - length, down - height, forward + length, up + height))
        return [self.seat, plate.between(self.face, self.face + self.side * (SHEET + PLAY))]


def along_the_slide(slide: Slide) -> float:
    """The angle of guides that run with the longer travel."""
    return 90.0 if sum(slide.upright) > sum(slide.level) else 0.0

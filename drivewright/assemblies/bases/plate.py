"""A welded base: a plate with anchor holes, and pedestals on it."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, floor

from drivewright.assemblies.bases.pedestal import add_pedestal
from drivewright.assemblies.tree import Assembly
from drivewright.outlines.curves import rectangle
from drivewright.parts.structure.plate import Hole, Plate
from drivewright.sizing.structure.pedestal import Standing
from drivewright.sizing.train.force import Point
from drivewright.solids.placement import at

ANCHOR_PITCH = 600.0  # at most
ANCHOR_PLAY = 4  # mm on the diameter, since anchors are never set quite true


@dataclass(frozen=True, kw_only=True)
class PlateBase:
    """`floor` is the Z of its underside. The `anchors` are measured from its front left corner."""

    extent: tuple[float, float, float, float]  # left, front, right and back
    floor: float
    thickness: float
    corner_radius: float
    anchor: int
    anchors: Sequence[Point]
    stands: Sequence[Standing]

    is_solid = True

    @property
    def anchor_places(self) -> list[Point]:
        left, front, _, _ = self.extent
        return [(left + x, front + y) for x, y in self.anchors]

    @property
    def top(self) -> float:
        """The Z of the plate's top face."""
        return self.floor + self.thickness

    @property
    def pads(self) -> list[tuple[float, float, float, float]]:
        """The pedestals stand on the plate itself."""
        return []

    @classmethod
    def under(cls, stands: Sequence[Standing], thickness: float) -> "PlateBase":
        """The anchors stand in a margin round the pedestals, and are about as thick as the thickest bolt."""
        largest = max(stand.pedestal.bolt for stand in stands)
        anchor = 12 if largest <= 14 else 16 if largest <= 20 else 24
        margin = 5 * anchor
        left = floor(min(stand.left for stand in stands)) - margin
        front = min(stand.front for stand in stands) - margin
        length = 10 * ceil((max(stand.right for stand in stands) + margin - left) / 10)
        width = 10 * ceil((max(stand.back for stand in stands) + margin - front) / 10)
        xs = _anchor_stations(length, margin / 2)
        ys = _anchor_stations(width, margin / 2)
        return cls(
            extent=(left, front, left + length, front + width),
            floor=0.0,
            thickness=thickness,
            corner_radius=1.5 * anchor,
            anchor=anchor,
            anchors=[(x, y) for y in ys for x in xs if x in (xs[0], xs[-1]) or y in (ys[0], ys[-1])],
            stands=stands,
        )

    def assembly(self) -> Assembly:
        base = Assembly("Welded base")
        left, front, right, back = self.extent
        outline = rectangle(0, 0, round(right - left, 6), round(back - front, 6), self.corner_radius)
        holes = tuple(Hole(x, y, self.anchor + ANCHOR_PLAY) for x, y in self.anchors)
        base.add("base plate", Plate("Base plate", outline, self.thickness, holes), at(left, front, self.floor))
        for stand in self.stands:
            add_pedestal(base, stand.pedestal, stand.z - self.top, at(stand.left, stand.front, self.top))
        return base


def _anchor_stations(size: float, edge: float) -> list[float]:
    gaps = ceil((size - 2 * edge) / ANCHOR_PITCH)
    return [edge + round((size - 2 * edge) * gap / gaps) for gap in range(gaps + 1)]

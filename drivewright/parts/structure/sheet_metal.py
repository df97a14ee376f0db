"""The flat and the folded sheet of guards and casings. It is coloured as if clear, so that the drive shows through."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import atan2, copysign, degrees, dist, pi, radians

from drivewright.outlines.curves import Arc, Line, Loop, Point, Region, circle, joined, polar, rectangle
from drivewright.outlines.hull import Path, backwards
from drivewright.parts.part import Colour, Made
from drivewright.parts.structure.machined import MachinedPlate
from drivewright.parts.structure.plate import Hole, Plate
from drivewright.sizing.guards.bending import bend_allowance
from drivewright.solids.placement import TO_Y, Placement, at, turn_z
from drivewright.solids.recipe import Combine, Placed, Recipe, cylinder, prism

YELLOW: Colour = (0.98, 0.76, 0.10, 0.42)
GREEN: Colour = (0.30, 0.62, 0.48, 0.42)


@dataclass(frozen=True)
class GuardPlate(Plate):
    """`windows` are openings that are neither round nor slots along X."""

    kind = "guard"
    windows: tuple[Loop, ...] = ()

    @property
    def colour(self) -> Colour:
        return YELLOW if self.material == "A36" else super().colour

    def cut_outline(self) -> Region:
        plain = super().cut_outline()
        return Region(plain.outer, (*plain.holes, *self.windows))


@dataclass(frozen=True)
class CasingPlate(GuardPlate):
    kind = "casing"

    @property
    def colour(self) -> Colour:
        return GREEN


@dataclass(frozen=True)
class GuardPane(Plate):
    kind = "guard"


@dataclass(frozen=True)
class GuardBracket(MachinedPlate):
    kind = "guard"


@dataclass(frozen=True)
class Bend:
    """From straight, and over 0 towards the face that the flat pattern shows. `radius` is the inside one."""

    angle_deg: float
    radius: float


@dataclass(frozen=True)
class FoldedStrip(Made):
    """A bend follows each of its `flats` but the last. The `holes` are placed on the flat pattern.

    It stands on Z = 0 and starts along +X, with the face that the pattern shows on Y = 0 and the metal below that.
    """

    kind = "guard"
    title: str
    flats: tuple[float, ...]
    bends: tuple[Bend, ...]
    width: float
    thickness: float
    holes: tuple[Hole, ...] = ()
    material: str = "A36"

    @cached_property
    def bend_zones(self) -> list[tuple[float, float]]:
        """Where each bend starts and ends, along the flat pattern."""
        zones, along = [], 0.0
        for flat, bend in zip(self.flats, self.bends, strict=False):
            start = along + flat
            along = start + bend_allowance(bend.angle_deg, bend.radius, self.thickness)
            zones.append((start, along))
        return zones

    @property
    def length(self) -> float:
        """Of the flat pattern."""
        return self.bend_zones[-1][1] + self.flats[-1]

    @property
    def name(self) -> str:
        return f"{self.title}, {self.length:.0f} x {self.width:.0f} x {self.thickness:g} mm, folded"

    @property
    def code(self) -> str:
        return self.title

    @property
    def colour(self) -> Colour:
        return YELLOW

    def _face(self, depth: float) -> Iterator[tuple[Line | Arc, float]]:
        """The layer that lies this deep in the metal: each flat and each bend, with the heading at its start."""
        here, heading = (0.0, -depth), 0.0
        for flat, bend in zip(self.flats, (*self.bends, None), strict=True):
            line = Line(here, polar(flat, heading, here))
            yield line, heading
            if bend:
                turn = radians(bend.angle_deg)
                radius = bend.radius + (depth if turn > 0 else self.thickness - depth)
                inward = heading + copysign(pi / 2, turn)
                arc = Arc(polar(radius, inward, line.end), radius, inward + pi, turn)
                yield arc, heading
                here, heading = arc.end, heading + turn

    def path(self, depth: float) -> Path:
        return tuple(piece for piece, _ in self._face(depth) if isinstance(piece, Arc) or piece.start != piece.end)

    @property
    def profile(self) -> Loop:
        return joined(*self.path(self.thickness), *backwards(self.path(0.0)))

    def place_of(self, hole: Hole) -> Placement:
        """On the face that the pattern shows, with Z pointing out of the metal. A hole must lie on a flat."""
        lines = [(piece, heading) for piece, heading in self._face(0.0) if isinstance(piece, Line)]
        starts = [0.0, *(end for _, end in self.bend_zones)]
        index = max(index for index, start in enumerate(starts) if start <= hole.x)
        line, heading = lines[index]
        return at(*line.start, hole.y) @ turn_z(heading) @ at(hole.x - starts[index]) @ TO_Y

    def cut_outline(self) -> Region:
        holes = tuple(circle(hole.diameter, (hole.x, hole.y)) for hole in self.holes)
        return Region(rectangle(0, 0, self.length, self.width), holes)

    def recipe(self) -> Recipe:
        drills = (Placed(cylinder(hole.diameter, -self.thickness - 1, 1), self.place_of(hole)) for hole in self.holes)
        return Combine((prism(self.profile, 0, self.width),), tuple(drills))


@dataclass(frozen=True)
class CasingStrip(FoldedStrip):
    kind = "casing"

    @property
    def colour(self) -> Colour:
        return GREEN


def folds_of(path: Path) -> tuple[tuple[float, ...], tuple[Bend, ...], Placement]:
    """The flats and the bends of a strip whose inner face follows an anticlockwise path, and where it starts."""
    flats, bends = [0.0], []
    for piece in path:
        if isinstance(piece, Line):
            flats[-1] = round(flats[-1] + dist(piece.start, piece.end), 6)
        else:
            bends.append(Bend(round(degrees(piece.sweep), 6), round(piece.radius, 6)))
            flats.append(0.0)
    first = path[0]
    heading = first.begin + pi / 2 if isinstance(first, Arc) else _heading(first.start, first.end)
    return tuple(flats), tuple(bends), at(*first.start) @ turn_z(heading)


def _heading(start: Point, end: Point) -> float:
    return atan2(end[1] - start[1], end[0] - start[0])

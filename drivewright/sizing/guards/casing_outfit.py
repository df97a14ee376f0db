"""Finds places on a casing's sides for its flanges, its plugs and its legs. In mm."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from math import ceil, floor

from drivewright.sizing.guards.casing import Casing, Flange, Leg, Plug, Shell
from drivewright.sizing.guards.oil import Oiling
from drivewright.sizing.guards.space import Body, corners, overlap
from drivewright.sizing.train.force import Point

FILLER, SIGHT_GLASS, DRAIN, INLET, RETURN = "filler", "sight glass", "drain", "oil inlet", "oil return"
BOSS, PLUG_LENGTH = 28.0, 24.0  # of a G 1/2 boss, and of that with its plug
SPANNER_ROOM = 4.0
FLANGE_WIDTH, FLANGE_THICKNESS, SHORTEST_FLANGE = 24.0, 4.0, 24.0
BOLT_ROOM = 18.0  # from the split, over a flange's bolt or nut
LEG_WIDTH, LEG_FOOT, LEG_LAP = 40.0, 36.0, 22.0
MOST_PLACES = 60  # that are tried along a casing


def _stations(start: float, end: float, least_step: float) -> list[float]:
    step = max(least_step, ceil((end - start) / MOST_PLACES))
    return [float(ceil(start) + step * index) for index in range(floor((end - ceil(start)) / step) + 1)]


def _width_at(outline: Sequence[Point], level: float) -> tuple[float, float]:
    """Where a polygon meets a level line; nothing where it does not."""
    sides = zip(outline, [*outline[1:], outline[0]], strict=True)
    xs = [x0 + (x1 - x0) * (level - z0) / (z1 - z0) for (x0, z0), (x1, z1) in sides if (z0 <= level) != (z1 <= level)]
    return (min(xs), max(xs)) if xs else (0.0, -1.0)


@dataclass
class _Sides:
    """`taken` grows as things are placed."""

    shell: Shell
    taken: list[Body]

    def _standing_out(self, discs: tuple[tuple[float, float, float], ...], side: int, length: float) -> Body:
        face = self.shell.outside.end(side)
        return Body(discs, 0, 0).between(face, face + side * length)

    def _beside(self, side: int, length: float, gap: float) -> list[Body]:
        """Of all that is taken, what could meet something that stands this far out from a side."""
        slab = self._standing_out((), side, length)
        return [body for body in self.taken if overlap((body.front, body.back), (slab.front, slab.back)) > -gap]

    def _on_split(self, start: float, end: float, side: int) -> Body:
        points = (self.shell.from_split(x, z) for x, z, _ in corners(start, -BOLT_ROOM, end, BOLT_ROOM))
        return self._standing_out(tuple((x, z, 0.0) for x, z in points), side, FLANGE_WIDTH)

    def flanges(self) -> Iterator[tuple[Flange, Body]]:
        """Along all of the split that is free."""
        outline = [self.shell.in_split(*point) for point in self.shell.inside.rim]
        widths = [_width_at(outline, over) for over in (-FLANGE_THICKNESS, FLANGE_THICKNESS)]
        stations = _stations(max(start for start, _ in widths), min(end for _, end in widths), 6)
        for side in (-1, 1):
            beside = self._beside(side, FLANGE_WIDTH, 1)
            free = [(pair, self._on_split(*pair, side).clears(beside, 1)) for pair in pairwise(stations)]
            for is_free, run in groupby(free, key=lambda entry: entry[1]):
                pairs = [pair for pair, _ in run]
                start, end = pairs[0][0], pairs[-1][1]
                if is_free and end - start >= SHORTEST_FLANGE:
                    yield Flange(start, end, side), self._on_split(start, end, side)

    def plug(self, duty: str, heights: Sequence[float], near: float) -> tuple[Plug, Body] | None:
        """At the first of these heights that has room, and there as `near` to this X as it can be."""
        radius = BOSS / 2
        beside = {side: self._beside(side, PLUG_LENGTH, SPANNER_ROOM) for side in (-1, 1)}
        for z in heights:
            left, right = _width_at(self.shell.inside.rim, z)
            for x in sorted(_stations(left + radius, right - radius, 6), key=lambda x: abs(x - near)):
                is_off_split = abs(self.shell.in_split(x, z)[1]) > radius + 1
                for side in (-1, 1) if is_off_split else ():
                    body = self._standing_out(((x, z, radius),), side, PLUG_LENGTH)
                    if body.clears(beside[side], SPANNER_ROOM) and self.shell.outside.holds((x, z, radius)):
                        return Plug(duty, x, z, side), body
        return None

    def legs(self, floor_z: float) -> list[tuple[Leg, Body]]:
        """The two that can stand furthest apart, on the lower half."""
        outside, half = self.shell.outside, LEG_WIDTH / 2
        upright = [(z, x) for x, z in outside.rim]
        beside = {side: self._beside(side, LEG_FOOT, 2) for side in (-1, 1)}
        found = []
        for x in _stations(outside.left + half + 4, outside.right - half - 4, 10):
            edges = [_width_at(upright, x + way * half) for way in (-1, 1)]
            top = float(ceil(max(floor_z + 2 * LEG_LAP - 10, *(low + LEG_LAP for low, _ in edges))))
            is_on_lower_half = all(self.shell.in_split(x + way * half, top)[1] < -2 for way in (-1, 1))
            for side in (-1, 1) if is_on_lower_half else ():
                body = self._standing_out(corners(x - half, floor_z, x + half, top), side, LEG_FOOT)
                if body.clears(beside[side], 2):
                    found.append((Leg(x, top, side), body))
        if len(found) < 2 or found[0][1].meets(found[-1][1], 2):
            return []
        return [found[0], found[-1]]


def outfitted(
    shell: Shell, oiling: Oiling, level: float, obstacles: Sequence[Body], floor_z: float | None
) -> Casing | None:
    """None where something finds no place. With no floor, the machine gives it legs of its own."""
    sides = _Sides(shell, [*obstacles, *shell.bodies[1:]])
    first = len(sides.taken)
    inside, edge = shell.inside, BOSS / 2
    deepest = min(inside.discs, key=lambda disc: disc[1] - disc[2])[0]
    middle = (inside.left + inside.right) / 2
    low = [inside.bottom + edge - shell.sheet + step for step in (0.5, 3, 6, 12)]
    high = [inside.top - edge - step for step in range(2, max(3, int(inside.top - level - 2 * edge)), 12)]
    wanted = [(SIGHT_GLASS, [max(level, low[0])], middle), (DRAIN, low, deepest), (FILLER, high, middle)]
    if oiling.flow_l_min:
        wanted += [(RETURN, low, middle), (INLET, high, shell.origin[0])]
    flanges = list(sides.flanges())
    if len(flanges) < 2:
        return None
    sides.taken += [body for _, body in flanges]
    plugs = []
    for duty, heights, near in wanted:
        if not (found := sides.plug(duty, heights, near)):
            return None
        plugs.append(found[0])
        sides.taken.append(found[1])
    legs = sides.legs(floor_z) if floor_z is not None else []
    if floor_z is not None and not legs:
        return None
    sides.taken += [body for _, body in legs]
    return Casing(
        shell=shell,
        oiling=oiling,
        level=level,
        floor=floor_z or 0.0,
        plugs=tuple(plugs),
        flanges=tuple(flange for flange, _ in flanges),
        legs=tuple(leg for leg, _ in legs),
        around=tuple(sides.taken[first:]),
    )

"""The outline that a string takes round some discs, as lines and arcs. In mm and radians."""

from collections.abc import Iterable, Iterator, Sequence
from math import acos, asin, atan2, cos, dist, hypot, pi, sin

from drivewright.outlines.curves import Arc, Line, Loop, Point, joined
from drivewright.sizing.guards.space import Disc

Path = tuple[Line | Arc, ...]
SHORTEST = 1e-6


def reach(discs: Iterable[Disc], way: float) -> float:
    """How far they reach in a direction."""
    return max(x * cos(way) + y * sin(way) + radius for x, y, radius in discs)


def _takes_over(current: Disc, other: Disc, after: float) -> float | None:
    """The next direction in which the other disc reaches as far as the current one."""
    run, rise = other[0] - current[0], other[1] - current[1]
    apart, smaller_by = hypot(run, rise), current[2] - other[2]
    if apart <= abs(smaller_by) + 1e-9:
        return None
    way = atan2(rise, run) - acos(smaller_by / apart)
    return after + (way - after + 1e-9) % (2 * pi) - 1e-9


def _arcs(discs: Sequence[Disc], first: float, last: float) -> Iterator[Arc]:
    """The arcs that the string lies on, while the direction that it faces turns from `first` to `last`."""
    way = first
    while way < last - 1e-9:
        current = max(discs, key=lambda disc: reach([disc], way + 1e-6))
        changes = (_takes_over(current, other, way + 1e-6) for other in discs)
        until = min([last, *(change for change in changes if change is not None)])
        yield Arc(current[:2], current[2], way, until - way)
        way = until


def _strung(*items: Point | Arc) -> Path:
    """An open path through points and arcs."""
    path: list[Line | Arc] = []
    here: Point | None = None
    for item in items:
        start, end = (item, item) if isinstance(item, tuple) else (item.start, item.end)
        if here is not None and dist(here, start) > SHORTEST:
            path.append(Line(here, start))
        if isinstance(item, Arc) and item.radius * item.sweep > SHORTEST:
            path.append(item)
        here = end
    return tuple(path)


def around(discs: Sequence[Disc]) -> Loop:
    """Anticlockwise, all the way round."""
    arcs = list(_arcs(discs, 0.0, 2 * pi))
    if len(arcs) > 1 and arcs[0].centre == arcs[-1].centre:
        last = arcs.pop()
        arcs[0] = Arc(last.centre, last.radius, last.begin, last.sweep + arcs[0].sweep)
    return joined(*arcs)


def arch(discs: Sequence[Disc], floor: float) -> Path:
    """Straight up from the floor on the right, over the discs, and straight down on the left."""
    arcs = list(_arcs(discs, 0.0, pi))
    return _strung((arcs[0].start[0], floor), *arcs, (arcs[-1].end[0], floor))


def over_the_axis(discs: Sequence[Disc]) -> Path:
    """The part of the outline that is above Y = 0, from right to left. The outline must cross that line."""
    arcs = list(_arcs(discs, -pi / 2, 3 * pi / 2))
    items: list[Point | Arc] = []
    for arc, following in zip(arcs, (*arcs[1:], None), strict=True):
        # A disc is above the line between these two directions.
        rising = asin(min(1.0, max(-1.0, -arc.centre[1] / arc.radius)))
        begin, end = max(arc.begin, rising), min(arc.begin + arc.sweep, pi - rising)
        if end > begin:
            items.append(Arc(arc.centre, arc.radius, begin, end - begin))
        (x0, y0), (x1, y1) = arc.end, following.start if following else arc.end
        if min(y0, y1) < SHORTEST and max(y0, y1) > SHORTEST:
            items.append((x0 + (x1 - x0) * y0 / (y0 - y1), 0.0))
    return _strung(*items)


def backwards(path: Path) -> Path:
    return tuple(
        Line(piece.end, piece.start)
        if isinstance(piece, Line)
        else Arc(piece.centre, piece.radius, piece.begin + piece.sweep, -piece.sweep)
        for piece in reversed(path)
    )


def simplified(discs: Iterable[Disc], by: float, last: float = 2 * pi) -> tuple[Disc, ...]:
    """Without those that add less than `by` to the outline, in the directions up to `last`: each would be a bend."""
    kept = list(dict.fromkeys(discs))
    ways = [last * step / 144 for step in range(145)]
    kept = list(dict.fromkeys((*arc.centre, arc.radius) for arc in _arcs(kept, 0.0, last)))
    whole = [reach(kept, way) for way in ways]
    for disc in sorted(kept, key=lambda disc: disc[2]):
        others = [other for other in kept if other != disc]
        if others and all(full - reach(others, way) < by for way, full in zip(ways, whole, strict=True)):
            kept = others
    return tuple(kept)

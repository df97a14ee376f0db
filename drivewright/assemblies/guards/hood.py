"""The pieces of a hood: a folded band, its end plates, and the panels that stay on the base when it is lifted."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import ceil, floor, pi

from drivewright.assemblies.guards.fixings import (
    BRACKET_SIDE,
    BRACKET_THICKNESS,
    FACE_WORDS,
    SCREW_HEIGHT,
    across,
    add_fixing,
    add_plate,
    screw_hole,
    screw_stations,
)
from drivewright.assemblies.guards.plan import LOWEST_BEND, Covered, Hood, neighbours, with_room
from drivewright.assemblies.guards.shutter import add_shutter
from drivewright.assemblies.tree import Assembly
from drivewright.outlines.curves import Arc, Line, Point, joined, rectangle, without_flat_corners
from drivewright.outlines.hull import Path, arch, around, backwards, reach, simplified
from drivewright.parts.structure.sheet_metal import FoldedStrip, GuardPlate, folds_of
from drivewright.sizing.guards.shutter import Shutter
from drivewright.sizing.guards.space import Body, Disc, corners, grown
from drivewright.solids.placement import TO_MINUS_Y, at, turn_z

DOORWAY_ROOM = 4.0  # round what passes from one hood into the next
SHELF = 3.0  # its thickness


@dataclass(frozen=True)
class _Cut:
    """What is cut from the bottom of an end plate. A panel fills it up to the `sill`, and over that is a `doorway`."""

    left: float
    right: float
    sill: float
    doorway: Path = ()
    shutter: Shutter | None = None


def _doorway(discs: Sequence[Disc], sill: float) -> _Cut:
    path = arch(simplified(discs, 0.5, pi), sill)
    return _Cut(path[-1].end[0], path[0].start[0], sill, path)


def _passing(items: Sequence[Covered], floor: float) -> list[Disc]:
    """A doorway has no screws, so its bends may come down to the floor."""
    return [disc for item in items for disc in with_room(item.body, DOORWAY_ROOM, floor - LOWEST_BEND + 1)]


def _cuts(hood: Hood, side: int, hoods: Sequence[Hood]) -> list[_Cut]:
    """From left to right."""
    cuts = []
    for other in neighbours(hood, side, hoods):
        shared = [item for item in hood.items if item in other.items]
        sill = max(hood.floor, other.floor)
        cuts.append(_doorway(_passing(shared, sill), sill))
    plate = hood.body.between(hood.end(side), hood.end(side) - side * hood.sheet)
    for port in (port for port in hood.ports if port.side == side):
        room = port.doorway
        if port.shutter:
            cuts.append(_Cut(floor(room.left), ceil(room.right), ceil(room.top), shutter=port.shutter))
            continue
        in_the_plate = [item for item in hood.items if not item.moves and item.body.meets(plate, 0.2)]
        sill = hood.floor if in_the_plate or room.bottom < hood.floor + LOWEST_BEND else floor(room.bottom - 1)
        cuts.append(_doorway(_passing([Covered(room), *in_the_plate], sill), sill))
    return _merged(sorted(cuts, key=lambda cut: cut.left))


def _merged(cuts: Sequence[_Cut]) -> list[_Cut]:
    """A doorway on a shelf and the motor's panel under it are one cut."""
    found: list[_Cut] = []
    for cut in cuts:
        if found and cut.left < found[-1].right + 10 and not (cut.doorway and found[-1].doorway):
            last = found.pop()
            door = cut if cut.doorway else last
            right = max(last.right, cut.right)
            cut = _Cut(last.left, right, max(last.sill, cut.sill), door.doorway, last.shutter or cut.shutter)
        found.append(cut)
    return found


def _is_within(hood: Hood, other: Hood) -> bool:
    ways = (pi * step / 72 for step in range(73))
    return hood.floor >= other.floor and all(reach(hood.inside, w) <= reach(other.inside, w) + 1e-6 for w in ways)


def _has_plate(hood: Hood, side: int, hoods: Sequence[Hood]) -> bool:
    """It needs none where it butts on the plate of a larger hood."""
    for other in neighbours(hood, side, hoods):
        is_twin = _is_within(other, hood)
        if _is_within(hood, other) and not (is_twin and side > 0):
            return False
    return True


def _end_plate(hood: Hood, side: int, cuts: Sequence[_Cut]) -> GuardPlate:
    edge: list[Point | Line | Arc] = list(arch(grown(hood.inside, hood.sheet), hood.floor))
    for cut in cuts:
        edge += [(cut.left, hood.floor), (cut.left, cut.sill), *backwards(cut.doorway)]
        edge += [(cut.right, cut.sill), (cut.right, hood.floor)]
    return GuardPlate(f"Guard end, {FACE_WORDS[side]}", without_flat_corners(joined(*edge)), hood.sheet)


def _add_panel(fixed: Assembly, hood: Hood, side: int, cut: _Cut) -> None:
    """It is in the plane of the end plate, and is welded to the base."""
    shutter = cut.shutter
    windows = (around(shutter.opening),) if shutter else ()
    outline = rectangle(cut.left, hood.floor, cut.right, cut.sill)
    panel = GuardPlate("Guard panel", outline, hood.sheet, windows=windows)
    add_plate(fixed, panel, across(hood.end(side), side, hood.sheet))
    if shutter:
        add_shutter(fixed, (fixed, fixed), shutter, oiled=False)


def _add_band(cover: Assembly, fixed: Assembly, hood: Hood, front: float, back: float) -> None:
    flats, bends, start = folds_of(arch(hood.inside, hood.floor))
    band = FoldedStrip("Guard band", flats, bends, round(back - front, 6), hood.sheet)
    place = at(y=back) @ TO_MINUS_Y @ start
    holes = []
    for way, x, along in ((1, hood.body.right, SCREW_HEIGHT), (-1, hood.body.left, band.length - SCREW_HEIGHT)):
        inner = x - way * hood.sheet
        for y in _free_stations(hood, inner, way, front, back):
            holes.append(screw_hole(along, back - y))
            facing_in = at(inner, y, hood.floor + SCREW_HEIGHT) @ turn_z(-way * pi / 2) @ TO_MINUS_Y
            add_fixing(cover, fixed, facing_in, hood.sheet)
    cover.add("guard band", replace(band, holes=tuple(holes)), place)


def _free_stations(hood: Hood, inner: float, way: int, front: float, back: float) -> list[float]:
    """The Y of the brackets along one leg. A hood that is too short for any is welded to its neighbour."""
    if back - front < BRACKET_SIDE:
        return []
    left, right = sorted((inner, inner - way * (BRACKET_THICKNESS + 3)))
    section = corners(left, hood.floor, right, hood.floor + SCREW_HEIGHT + BRACKET_SIDE / 2)
    others = [item.body for item in hood.items]
    half = BRACKET_SIDE / 2
    return [y for y in screw_stations(front, back) if Body(section, y - half, y + half).clears(others)]


def hood_assembly(title: str, hood: Hood, hoods: Sequence[Hood], fixed: Assembly, base_z: float) -> Assembly:
    """What lifts off. Its brackets, panels and any shelf go into `fixed`."""
    cover, ends = Assembly(title), []
    for side in (-1, 1):
        face = hood.end(side)
        if _has_plate(hood, side, hoods):
            cuts = _cuts(hood, side, hoods)
            add_plate(cover, _end_plate(hood, side, cuts), across(face, side, hood.sheet))
            for cut in (cut for cut in cuts if cut.sill > hood.floor):
                _add_panel(fixed, hood, side, cut)
            face -= side * hood.sheet
        ends.append(face)
    _add_band(cover, fixed, hood, *ends)
    if hood.floor > base_z:
        outline = rectangle(hood.body.left, hood.front, hood.body.right, hood.back)
        add_plate(fixed, GuardPlate("Guard shelf", outline, SHELF), at(z=hood.floor - SHELF))
    return cover

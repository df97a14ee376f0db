"""The pieces of a hood: a folded band, its end plates, and the panels that stay on the base when it is lifted."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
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
from drivewright.sizing.guards.space import Body, Disc, Range, corners, grown
from drivewright.solids.placement import TO_MINUS_Y, at, turn_z

DOORWAY_ROOM = 4.0  # round what passes from one hood into the next
NARROWEST, PANEL_RIM = 10.0, 3.0  # of the sheet between two cuts, and of a panel round a doorway
SHELF = 3.0  # its thickness


@dataclass(frozen=True)
class _Doorway:
    """An arch over these discs, from the level of its `sill`."""

    discs: tuple[Disc, ...]
    sill: float

    @cached_property
    def path(self) -> Path:
        """From right to left."""
        return arch(simplified(self.discs, 0.5, pi), self.sill)

    @property
    def across(self) -> Range:
        return self.path[-1].end[0], self.path[0].start[0]


@dataclass(frozen=True)
class _Cut:
    """What is cut from the bottom of an end plate. A panel fills it up to `top`.

    A doorway that starts there goes on up in the end plate. One that starts lower is in the panel.
    """

    left: float
    right: float
    top: float
    doorways: tuple[_Doorway, ...] = ()
    shutters: tuple[Shutter, ...] = ()


def _passing(items: Sequence[Covered], floor: float) -> list[Disc]:
    """A doorway has no screws, so its bends may come down to the floor."""
    return [disc for item in items for disc in with_room(item.body, DOORWAY_ROOM, floor - LOWEST_BEND + 1)]


def _doorways(hood: Hood, side: int, hoods: Sequence[Hood]) -> list[_Doorway]:
    """Into its neighbours, and round the seals of a casing. Two that overlap are made one."""
    doorways, passed_on = [], []
    for other in neighbours(hood, side, hoods):
        shared = [item for item in hood.items if item in other.items]
        sill = max(hood.floor, other.floor)
        doorways.append(_Doorway(tuple(_passing(shared, sill)), sill))
        passed_on += shared
    plate = hood.body.between(hood.end(side), hood.end(side) - side * hood.sheet)
    in_the_plate = [
        item for item in hood.items if not item.moves and item not in passed_on and item.body.meets(plate, 0.2)
    ]
    for seal in (port.doorway for port in hood.ports if port.side == side and not port.shutter):
        sill = hood.floor if in_the_plate or seal.bottom < hood.floor + LOWEST_BEND else floor(seal.bottom - 1)
        doorways.append(_Doorway(tuple(_passing([Covered(seal), *in_the_plate], sill)), sill))
    found: list[_Doorway] = []
    for doorway in sorted(doorways, key=lambda doorway: doorway.across):
        if found and doorway.across[0] < found[-1].across[1] + NARROWEST:
            last = found.pop()
            doorway = _Doorway((*last.discs, *doorway.discs), min(last.sill, doorway.sill))
        found.append(doorway)
    return found


def _cuts(hood: Hood, side: int, hoods: Sequence[Hood]) -> list[_Cut]:
    """What is cut from one of its end plates, from left to right. A panel takes in any doorway that it overlaps."""
    cuts = [_Cut(*doorway.across, doorway.sill, (doorway,)) for doorway in _doorways(hood, side, hoods)]
    for port in hood.ports:
        if port.side == side and port.shutter:
            room = port.doorway
            cuts.append(_Cut(floor(room.left), ceil(room.right), ceil(room.top), shutters=(port.shutter,)))
    found: list[_Cut] = []
    for cut in sorted(cuts, key=lambda cut: cut.left):
        if found and cut.left < found[-1].right + NARROWEST:
            cut = _joined(found.pop(), cut)
        found.append(cut)
    return found


def _joined(one: _Cut, other: _Cut) -> _Cut:
    """The panel keeps a rim round each doorway that is in it."""
    left, right, top = one.left, max(one.right, other.right), max(one.top, other.top)
    doorways = (*one.doorways, *other.doorways)
    for doorway in (doorway for doorway in doorways if doorway.sill < top):
        left, right = min(left, doorway.across[0] - PANEL_RIM), max(right, doorway.across[1] + PANEL_RIM)
        top = max(top, ceil(reach(doorway.discs, pi / 2) + PANEL_RIM))
    return _Cut(left, right, top, doorways, (*one.shutters, *other.shutters))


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
        over_the_panel = (piece for way in cut.doorways if way.sill >= cut.top for piece in backwards(way.path))
        edge += [(cut.left, hood.floor), (cut.left, cut.top), *over_the_panel]
        edge += [(cut.right, cut.top), (cut.right, hood.floor)]
    return GuardPlate(f"Guard end, {FACE_WORDS[side]}", without_flat_corners(joined(*edge)), hood.sheet)


def _add_panel(fixed: Assembly, hood: Hood, side: int, cut: _Cut) -> None:
    """It is in the plane of the end plate, and is welded to the base."""
    within = [way for way in cut.doorways if way.sill < cut.top]
    notches = [piece for way in within if way.sill <= hood.floor for piece in backwards(way.path)]
    windows = [around(shutter.opening) for shutter in cut.shutters]
    windows += [joined(*way.path) for way in within if way.sill > hood.floor]
    outline = joined(
        (cut.left, hood.floor), *notches, (cut.right, hood.floor), (cut.right, cut.top), (cut.left, cut.top)
    )
    panel = GuardPlate("Guard panel", outline, hood.sheet, windows=tuple(windows))
    add_plate(fixed, panel, across(hood.end(side), side, hood.sheet))
    for shutter in cut.shutters:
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
            for cut in (cut for cut in cuts if cut.top > hood.floor):
                _add_panel(fixed, hood, side, cut)
            face -= side * hood.sheet
        ends.append(face)
    _add_band(cover, fixed, hood, *ends)
    if hood.floor > base_z:
        outline = rectangle(hood.body.left, hood.front, hood.body.right, hood.back)
        add_plate(fixed, GuardPlate("Guard shelf", outline, SHELF), at(z=hood.floor - SHELF))
    return cover

"""Stands flat and folded sheet across the shafts, and screws it to brackets. Outlines are in X and Z."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil

from drivewright.assemblies.tree import Assembly
from drivewright.outlines.curves import Arc, Line, Loop, Point, flatten
from drivewright.parts.fasteners import CaptiveScrew
from drivewright.parts.structure.plate import Hole
from drivewright.parts.structure.sheet_metal import GuardBracket, GuardPlate
from drivewright.sizing.structure.machined import Slab, tapped
from drivewright.solids.placement import DOWN, TO_MINUS_Y, Placement, at
from drivewright.standards.threads import LENGTHS, threads

FACE_WORDS = {-1: "front", 1: "back"}
SCREW = 6
SCREW_HEIGHT = 15.0  # over the floor
BRACKET_SIDE, BRACKET_THICKNESS = 24.0, 6.0


def shifted(loop: Loop, by: Point) -> Loop:
    """Rounded too, so that two plates of one shape are one part."""

    def moved(point: Point) -> Point:
        return round(point[0] + by[0], 9) + 0.0, round(point[1] + by[1], 9) + 0.0

    pieces: list[Line | Arc] = []
    for piece in loop:
        if isinstance(piece, Arc):
            pieces.append(replace(piece, centre=moved(piece.centre)))
        else:
            pieces.append(Line(moved(piece.start), moved(piece.end)))
    return tuple(pieces)


def add_plate(into: Assembly, plate: GuardPlate, place: Placement) -> None:
    """The part is moved so that its own origin is at its bottom left."""
    left, bottom = flatten(plate.outline, 0.001).min(axis=0).tolist()
    by = -left, -bottom
    holes = tuple(replace(hole, x=round(hole.x - left, 6), y=round(hole.y - bottom, 6)) for hole in plate.holes)
    windows = tuple(shifted(window, by) for window in plate.windows)
    moved = replace(plate, outline=shifted(plate.outline, by), holes=holes, windows=windows)
    into.add(plate.title.lower(), moved, place @ at(left, bottom))


def across(face: float, side: int, thickness: float) -> Placement:
    """For a plate whose outer face is at this Y, and looks to this `side`."""
    return at(y=face if side > 0 else face + thickness) @ TO_MINUS_Y


def screw_hole(x: float, y: float) -> Hole:
    return Hole(round(x, 6), round(y, 6), threads()[SCREW].clearance)


def _bracket() -> GuardBracket:
    half, top = BRACKET_SIDE / 2, BRACKET_SIDE / 2
    outline = (-half, -SCREW_HEIGHT), (half, -SCREW_HEIGHT), (half, top), (-half, top)
    return GuardBracket(Slab("Guard bracket", BRACKET_THICKNESS, "A36", outline, holes=(tapped(0, 0, SCREW),)))


def add_fixing(guard: Assembly, fixed: Assembly, inside: Placement, thickness: float) -> None:
    """`inside` is at the hole, on the face that lies on the bracket, with Z out of that face and Y up."""
    fixed.add("guard bracket", _bracket(), inside)
    length = max(length for length in LENGTHS if length <= thickness + BRACKET_THICKNESS + 0.5)
    guard.add("captive screw", CaptiveScrew(SCREW, length), inside @ at(z=-thickness) @ DOWN)


def screw_stations(start: float, end: float) -> Sequence[float]:
    """One in the middle of a short edge, and else one near each end and one every 500 mm or so."""
    if end - start < 3 * BRACKET_SIDE + 10:
        return [(start + end) / 2]
    first, last = start + BRACKET_SIDE, end - BRACKET_SIDE
    gaps = ceil((last - first) / 500)
    return [first + (last - first) * gap / gaps for gap in range(gaps + 1)]

"""The bench's guard: clear panes round all of it, on posts of the base. Heights are from the base plate."""

from collections.abc import Sequence
from dataclasses import replace
from math import pi

from drivewright.assemblies.guards.panes import GUARD_SCREW, PANE, Pane, PaneBox
from drivewright.assemblies.joints import bolt_through
from drivewright.assemblies.tree import Assembly
from drivewright.parts.bought.fittings import CableGland
from drivewright.parts.structure.plate import Hole
from drivewright.parts.structure.sheet_metal import Bend, FoldedStrip
from drivewright.sizing.guards.bending import BRAKE_RADIUS
from drivewright.solids.placement import DOWN, TO_MINUS_Y, TO_Y, Placement, at, turn_y, turn_z
from drivewright.standards.threads import threads

BOX = PaneBox(
    left=-1020.0,
    front=-230.0,
    right=280.0,
    back=350.0,
    height=660.0,
    post_side=25.0,
    post_material="A36",
    middle_posts=-300.0,
    long_screws=(60.0, 330.0, 600.0),
    end_screws=(80.0, 350.0, 580.0),
)
VENT = 10.0  # the width of a slot
DUCT_SHEET, DUCT_DEPTH, DUCT_FOOT = 1.5, 20.0, 20.0
PAST_THE_VENTS = 40.0  # the steepest line through a slot meets the cover within this


def guard() -> Assembly:
    cover = Assembly("Guard")
    middle = (BOX.back - BOX.front) / 2
    behind_motor = tuple(Hole(200, 190 + 30 * row, VENT, 220) for row in range(6))
    high_up = tuple(Hole(middle, 530 + 30 * row, VENT, 400) for row in range(4))
    for_cable = Hole(middle, 60, 25)
    in_back = at(BOX.left - PANE, BOX.back + PANE) @ TO_MINUS_Y @ turn_y(pi)
    in_left = at(BOX.left - PANE, BOX.back) @ turn_z(-pi / 2) @ TO_MINUS_Y
    back = _add_vent_cover(cover, behind_motor, in_back, mirrored=True)
    left = _add_vent_cover(cover, high_up, in_left, mirrored=False)
    cover.add("cable gland", CableGland(int(for_cable.diameter)), in_left @ at(for_cable.x, for_cable.y))
    BOX.add_panes(cover, back=Pane(openings=(*behind_motor, *back)), left=Pane(openings=(*high_up, for_cable, *left)))
    return cover


def _add_vent_cover(cover: Assembly, vents: Sequence[Hole], pane: Placement, mirrored: bool) -> list[Hole]:
    """A hat section over the slots, open above and below, so that air passes and no straight line does.

    `pane` is on the pane's outer face, with Z outward; its X may be `mirrored`. Gives the holes that the pane needs.
    """
    middle, inside = vents[0].x, vents[0].travel + 3 * VENT
    low, high = vents[0].y - VENT / 2 - PAST_THE_VENTS, vents[-1].y + VENT / 2 + PAST_THE_VENTS
    corner = BRAKE_RADIUS + DUCT_SHEET
    side = DUCT_DEPTH - BRAKE_RADIUS - corner
    flats = DUCT_FOOT, side, inside - 2 * BRAKE_RADIUS, side, DUCT_FOOT
    bends = tuple(Bend(angle, BRAKE_RADIUS) for angle in (-90.0, 90.0, 90.0, -90.0))
    strip = FoldedStrip("Vent cover", flats, bends, high - low, DUCT_SHEET)
    heights = PAST_THE_VENTS, strip.width - PAST_THE_VENTS
    ends = DUCT_FOOT / 2, strip.length - DUCT_FOOT / 2
    clearance = threads()[GUARD_SCREW].clearance
    strip = replace(strip, holes=tuple(Hole(round(x, 6), z, clearance) for x in ends for z in heights))
    half = inside / 2 + corner + DUCT_FOOT
    place = pane @ at((-middle if mirrored else middle) - half, low) @ TO_Y
    cover.add("vent cover", strip, place)
    for hole in strip.holes:
        head = place @ strip.place_of(hole) @ DOWN @ at(z=DUCT_SHEET)
        bolt_through(cover, "vent cover", GUARD_SCREW, DUCT_SHEET + PANE, head)
    return [Hole(middle + way * (half - DUCT_FOOT / 2), low + z, clearance) for way in (-1, 1) for z in heights]

"""The trainer's guard: clear panes screwed to six posts. Only the free ends of the shafts come through it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from drivewright.assemblies.guards.fixings import across, add_plate
from drivewright.assemblies.guards.panes import CLEAR, GUARD_SCREW, PANE, SCREW, Pane, PaneBox
from drivewright.assemblies.guards.shutter import add_shutter
from drivewright.assemblies.tree import Assembly
from drivewright.machines.trainer import plan
from drivewright.machines.trainer.plan import GUARD_BACK, GUARD_FRONT, GUARD_TOP
from drivewright.machines.trainer.sizing import SHAFT
from drivewright.outlines.curves import Loop, circle, polygon, rectangle
from drivewright.parts.bought import gearmotor
from drivewright.parts.fasteners import Washer
from drivewright.parts.structure.plate import Hole
from drivewright.parts.structure.sheet_metal import GuardPlate
from drivewright.sizing.guards.shutter import DEPTH as SHUTTER_DEPTH
from drivewright.sizing.guards.shutter import Shutter
from drivewright.sizing.train.slide import Slide
from drivewright.solids.placement import DOWN, TO_MINUS_Y, TO_Y, at
from drivewright.standards.threads import threads

BOX = PaneBox(
    left=plan.GUARD_LEFT,
    front=GUARD_FRONT,
    right=plan.GUARD_RIGHT,
    back=GUARD_BACK,
    height=GUARD_TOP,
    post_side=20.0,
    post_material="aluminium",
    middle_posts=470.0,
    long_screws=(35.0, 235.0),
    end_screws=(50.0, 220.0),
)
LEFT, RIGHT = plan.GUARD_LEFT - PANE, plan.GUARD_RIGHT + PANE
SLOT_HALF = SHAFT / 2 + 2
THIN_POST = 12.0  # in the middle of the back, so that the shutter of shaft 1 passes behind it
COLLAR, COLLAR_LAP = 2.0, 12.0  # round the motor: its thickness, and how far it lies on the pane


def guard(xs: Mapping[int, float]) -> Assembly:
    """`xs` are those of the shafts, which their shutters follow."""
    cover = Assembly("Guard")
    for x, y in BOX.posts:
        is_passed = x == BOX.middle_posts and y == BOX.post_ys[1]
        cover.add("post", replace(BOX.post, side=THIN_POST) if is_passed else BOX.post, at(x, y))
        cover.add("post screw", SCREW, at(x, y, -plan.DECK) @ DOWN)
    _add_post_spacers(cover)
    round_motor = Hole(-LEFT, plan.AXIS, gearmotor.COWL + 8)
    BOX.add_panes(cover, Pane(_wall((3,))), Pane(_wall((2, 1)), (round_motor,)), Pane(_left_wall()))
    collar = circle(round_motor.diameter + 2 * COLLAR_LAP), COLLAR, (Hole(0, 0, gearmotor.COWL + 0.4),)
    cover.add("motor collar", GuardPlate("Motor collar", *collar, CLEAR), at(0, GUARD_BACK + PANE, plan.AXIS) @ TO_Y)
    for shaft, x in xs.items():
        _close_slot(cover, shaft, x)
    return cover


def _add_post_spacers(cover: Assembly) -> None:
    thickness = threads()[GUARD_SCREW].washer_thickness
    for z in BOX.long_screws:
        for layer in range(round((BOX.post_side - THIN_POST) / 2 / thickness)):
            place = at(BOX.middle_posts, GUARD_BACK - layer * thickness, z) @ TO_MINUS_Y
            cover.add("post spacer", Washer(GUARD_SCREW), place)


def _close_slot(cover: Assembly, shaft: int, x: float) -> None:
    """A shutter slides inside the pane. Shaft 2's stands off on a packer, so that it passes over shaft 1's.

    It has a lower guide only, so that it lifts out with its shaft. A filler hangs from the lid in the way up.
    """
    inner, inward = (GUARD_FRONT, 1) if shaft == 3 else (GUARD_BACK, -1)
    middle, travel = plan.SLIDES[shaft], plan.TRAVEL
    slide = Slide(level=(round(x - middle + travel, 6), round(middle + travel - x, 6)))
    packing = SHUTTER_DEPTH + 0.5 if shaft == 2 else 0.0
    shutter = Shutter(x, plan.AXIS, inner + inward * packing, inward, SHAFT + 1, 2 * SLOT_HALF, slide)
    add_shutter(cover, (cover, Assembly("Left out")), shutter, oiled=False)
    if packing:
        seat = shutter.seat
        notch = _notch(middle, seat.top)
        outline = polygon(
            (seat.left, seat.bottom),
            (seat.right + 8, seat.bottom),
            (seat.right + 8, seat.top),
            *notch,
            (seat.left, seat.top),
        )
        add_plate(
            cover, GuardPlate("Shutter packer", outline, packing, material=CLEAR), across(inner, -inward, packing)
        )
    in_pane = across(inner - inward * PANE, -inward, PANE)
    ring = GuardPlate(
        "Slot ring", circle(2 * SLOT_HALF - 0.4), PANE, (Hole(0, 0, SHAFT + 0.6),), CLEAR, "Bond it to its shutter."
    )
    cover.add("slot ring", ring, in_pane @ at(x, plan.AXIS))
    strip = rectangle(0, 0, 2 * SLOT_HALF - 0.4, GUARD_TOP - plan.AXIS - SLOT_HALF)
    filler = GuardPlate("Slot filler", strip, PANE + packing, material=CLEAR, caution="Bond it to the lid.")
    place = across(inner - inward * PANE, -inward, PANE + packing)
    cover.add("slot filler", filler, place @ at(middle + travel - SLOT_HALF + 0.2, plan.AXIS + SLOT_HALF))


def _left_wall() -> Loop:
    """Notched over the motor's plate."""
    width = GUARD_BACK - GUARD_FRONT
    near, far = (GUARD_BACK - y for y in (plan.MOTOR_PLATE_BACK + 1, plan.MOTOR_PLATE_FRONT - 1))
    over_plate = (near, 0), (near, plan.MOTOR_PLATE + 1), (far, plan.MOTOR_PLATE + 1), (far, 0)
    return polygon((0, 0), *over_plate, (width, 0), (width, GUARD_TOP), (0, GUARD_TOP))


def _notch(middle: float, top: float) -> list[tuple[float, ...]]:
    """A slot for a shaft to slide in, and a way up from it, so that the shaft lifts out under the lid."""
    half = SLOT_HALF
    low, high = plan.AXIS - half, plan.AXIS + half
    near, far = (middle + side * (plan.TRAVEL + half) for side in (-1, 1))
    way_up = far - 2 * half
    return [(far, top), (far, low, half), (near, low, half), (near, high, half), (way_up, high, 6), (way_up, top)]


def _wall(shafts: Sequence[int]) -> Loop:
    length = RIGHT - LEFT
    notches = (corner for shaft in shafts for corner in _notch(plan.SLIDES[shaft] - LEFT, GUARD_TOP))
    return polygon((0, 0), (length, 0), (length, GUARD_TOP), *notches, (0, GUARD_TOP))

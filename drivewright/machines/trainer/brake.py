"""A Prony brake: two wooden blocks, clamped on the drum between steel bars. The upper bar is the arm."""

from math import asin, copysign, pi

from drivewright.assemblies.guards.panes import CLEAR
from drivewright.assemblies.joints import bolt_through
from drivewright.assemblies.tree import Assembly
from drivewright.machines.trainer import plan
from drivewright.machines.trainer.sizing import BRAKE_ARM, DRUM_MOUNT, DRUM_WIDTH, PAST_BRAKE
from drivewright.outlines.curves import Arc, centred, joined, rectangle
from drivewright.parts.bought import fittings
from drivewright.parts.fasteners import CaptiveScrew
from drivewright.parts.shafting.shaft import Shaft
from drivewright.parts.structure.plate import Hole, Plate
from drivewright.parts.structure.sheet_metal import GuardPlate
from drivewright.parts.wheels.drum import FLANGE, FLANGE_HEIGHT, Drum
from drivewright.solids.placement import DOWN, TO_MINUS_Y, at, turn_y, turn_z
from drivewright.standards.threads import threads

DRUM = Drum(120.0, DRUM_WIDTH, DRUM_MOUNT)
BAR, BOLT = 12.0, 10
BLOCK_HALF, BLOCK_TOP, GAP = 75.0, 76.0, 5.0
TAIL = 125.0  # of the lower bar: it meets the deck after 25°, should the motor run backwards
COVER, COVER_SPACER, COVER_SCREW, COVER_SCREW_AT, FELT_WIDTH = 2.0, 5.0, 4, 71.0, 8.0


def prony_brake() -> Assembly:
    """Round a drum whose middle is at the origin, with the arm on +X pressing down on the load cell."""
    brake, width, radius = Assembly("Prony brake"), DRUM_WIDTH - 2 * FLANGE - 1, DRUM.diameter / 2 + 0.05
    edge = asin(GAP / radius)
    corners = (BLOCK_HALF, GAP), (BLOCK_HALF, BLOCK_TOP), (-BLOCK_HALF, BLOCK_TOP), (-BLOCK_HALF, GAP)
    block = Plate("Brake block", joined(*corners, Arc((0, 0), radius, pi - edge, 2 * edge - pi)), width, (), "hardwood")
    for turn in (0, pi):
        brake.add("block", block, turn_y(turn) @ TO_MINUS_Y @ at(z=-width / 2))
    # The blocks just fit between the bolts, which keep them from turning with the drum.
    bolts, end = (-BLOCK_HALF - 5.5, BLOCK_HALF + 5.5), BLOCK_HALF + 21

    def bar(title: str, left: float, right: float, *more: tuple[float, float]) -> Plate:
        holes = (Hole(x + left, 20, size) for x, size in (*((x, threads()[BOLT].clearance) for x in bolts), *more))
        return Plate(title, rectangle(0, 0, left + right, 40, 4), BAR, tuple(holes))

    brake.add("arm", bar("Brake arm", end, BRAKE_ARM + 16, (BRAKE_ARM, 10.0)), at(-end, -20, BLOCK_TOP))
    brake.add("clamp", bar("Brake clamp", TAIL, end), at(-TAIL, -20, -BLOCK_TOP - BAR))
    for x in bolts:
        head = at(x, 0, -BLOCK_TOP - BAR) @ DOWN @ turn_z(pi / 2)
        bolt_through(brake, "clamp", BOLT, 2 * (BLOCK_TOP + BAR), head, wing=True)
    pan = fittings.CELL_HEIGHT - plan.AXIS
    strut = Shaft(((14.0, BLOCK_TOP - pan), (10.0, BAR)), material="1018", title="Brake strut", sharp=True)
    brake.add("strut", strut, at(BRAKE_ARM, 0, pan))
    brake.add("load cell", fittings.LoadCell(), at(BRAKE_ARM, 0, -plan.AXIS))
    return brake


def drum_cover() -> Assembly:
    """Round a drum whose middle is at the origin, and whose hub points along +Z.

    Two clear plates are screwed together through the gaps between the blocks, so they rock with the brake and leave
    its wing nuts free. Felt fills those gaps, and gives as the blocks wear.
    """
    cover, face = Assembly("Drum cover"), (DRUM_WIDTH - 2 * FLANGE - 1) / 2
    outline = centred(2 * BLOCK_HALF, 2 * BLOCK_TOP - 2, 8)
    thread, screws = threads()[COVER_SCREW], (-COVER_SCREW_AT, COVER_SCREW_AT)
    over_drum = Hole(0, 0, DRUM.diameter + 2 * FLANGE_HEIGHT + 3)
    plain = tuple(Hole(x, 0, thread.clearance) for x in screws)
    cored = tuple(Hole(x, 0, thread.tap_drill) for x in screws)
    hub, shaft = Hole(0, 0, DRUM_MOUNT.hub_diameter + 4), Hole(0, 0, DRUM_MOUNT.bore + 0.6)
    tapping = f"Tap the two small holes M{COVER_SCREW}, and bond it to the inner drum cover."
    for title, thickness, holes, z, caution in (
        ("Drum spacer, inner", COVER_SPACER, (over_drum, *cored), -face - COVER_SPACER, tapping),
        ("Drum cover, inner", COVER, (shaft,), -face - COVER_SPACER - COVER, ""),
        ("Drum spacer, outer", COVER_SPACER, (over_drum, *plain), face, ""),
        ("Drum cover, outer", COVER, (hub, *plain), face + COVER_SPACER, "Bond the cap over the large hole."),
    ):
        cover.add(title.lower(), GuardPlate(title, outline, thickness, holes, CLEAR, caution), at(z=z))
    outside = face + COVER_SPACER + COVER
    cover.add("hub cap", fittings.ShaftCap(hub.diameter, PAST_BRAKE + 3 - outside), at(z=PAST_BRAKE + 3))
    felt = fittings.FeltPad(FELT_WIDTH, 2 * GAP, 2 * face)
    for x in screws:
        cover.add("cover screw", CaptiveScrew(COVER_SCREW, 50), at(x, 0, outside))
        cover.add("felt pad", felt, at(copysign(DRUM.diameter / 2 + 1 + FELT_WIDTH / 2, x)))
    return cover

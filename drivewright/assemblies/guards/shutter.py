"""The plate that closes a slot, and the two joggled strips that it slides in."""

from math import cos, pi, radians, sin

from drivewright.assemblies.tree import Assembly
from drivewright.outlines.curves import circle, rectangle
from drivewright.parts.structure.plate import Hole
from drivewright.parts.structure.sheet_metal import Bend, CasingPlate, CasingStrip, FoldedStrip, GuardPlate
from drivewright.sizing.guards.shutter import GUIDE_FOOT, LAP, PLAY, SHEET, Shutter
from drivewright.solids.placement import DOWN, HERE, TO_MINUS_Y, TO_Y, Placement, at, turn_x, turn_z

JOGGLE_DEG = 30.0


def _guide(shutter: Shutter, strip: type[FoldedStrip]) -> FoldedStrip:
    """From the free edge of its lip. Two bends and the flat between them step down to the wall."""
    slope = radians(JOGGLE_DEG)
    both_radii = 3 * SHEET  # of one face, in the two bends
    ramp = (SHEET + 2 * PLAY - both_radii * (1 - cos(slope))) / sin(slope)
    foot = GUIDE_FOOT - both_radii * sin(slope) - ramp * cos(slope)
    start, end, _, _ = shutter.guides
    bends = Bend(JOGGLE_DEG, SHEET), Bend(-JOGGLE_DEG, SHEET)
    return strip("Shutter guide", (shutter.lip, round(ramp, 6), round(foot, 6)), bends, round(end - start, 6), SHEET)


def _on_wall(shutter: Shutter) -> Placement:
    """On the shaft's axis, with X along the guides, Y across them and Z to the front."""
    return at(shutter.x, shutter.face, shutter.z) @ TO_MINUS_Y @ turn_z(radians(shutter.angle_deg))


def add_shutter(plate_into: Assembly, guides_into: tuple[Assembly, Assembly], shutter: Shutter, oiled: bool) -> None:
    """The lower guide goes into the first of `guides_into`. An `oiled` one is a casing's."""
    if shutter.collar:
        ring = GuardPlate("Guard collar", circle(shutter.hole + 2 * LAP), shutter.collar, (Hole(0, 0, shutter.hole),))
        outward = TO_Y if shutter.side > 0 else TO_MINUS_Y
        plate_into.add("guard collar", ring, at(shutter.x, shutter.face, shutter.z) @ outward)
    if not shutter.slides:
        return
    wall = _on_wall(shutter)
    length, height = shutter.half_length, shutter.half_height
    plate = (CasingPlate if oiled else GuardPlate)(
        "Shutter", rectangle(0, 0, 2 * length, 2 * height, 3), SHEET, (Hole(length, height, shutter.hole),)
    )
    plate_into.add("shutter", plate, wall @ at(-length, -height, PLAY if shutter.side < 0 else -PLAY - SHEET))
    guide = _guide(shutter, CasingStrip if oiled else FoldedStrip)
    start, end, low, high = shutter.guides
    # A guide's own X runs away from the shaft, its Y towards the wall, and its Z along the slot.
    upright = turn_z(pi / 2) @ turn_x(-pi / 2) @ at(z=-guide.width / 2)
    lips = (low + shutter.lip, turn_z(pi)), (high - shutter.lip, HERE)
    for into, (edge, turn) in zip(guides_into, lips, strict=True):
        place = wall @ at((start + end) / 2, edge) @ (HERE if shutter.side < 0 else DOWN) @ turn
        into.add("shutter guide", guide, place @ at(z=SHEET + 2 * PLAY) @ upright)

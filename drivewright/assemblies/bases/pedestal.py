"""The plates of a welded pedestal."""

from math import ceil

from drivewright.assemblies.tree import Assembly
from drivewright.outlines.curves import Loop, rectangle
from drivewright.parts.fasteners import Nut, Stud, Washer
from drivewright.parts.structure.plate import Hole, Plate
from drivewright.sizing.structure.pedestal import Pedestal
from drivewright.solids.placement import DOWN, FACING_X, TO_MINUS_Y, Placement, at
from drivewright.standards.threads import threads

CAUTION = "Check the holes against the feet that stand on it, or their maker's drawing, before cutting."


def add_pedestal(base: Assembly, pedestal: Pedestal, axis: float, corner: Placement) -> None:
    """`axis` is the height of its shaft over its front left `corner`."""
    start = pedestal.sides[0]
    wall = pedestal.wall
    tall = round(axis - pedestal.to_walls, 6)
    outline = rectangle(0, 0, pedestal.sides[1] - start, pedestal.depth)
    if pedestal.jacked:
        _add_jacking(base, pedestal, outline, corner @ at(z=tall))
    else:
        top = Plate("Pedestal top", outline, pedestal.top, _slots(pedestal), caution=CAUTION, reamed=_reamed(pedestal))
        base.add("pedestal top", top, corner @ at(z=tall))

    left, right = pedestal.walls
    side = Plate("Pedestal wall", rectangle(0, 0, pedestal.depth, tall), wall)
    for x in (left, right - wall):
        base.add("pedestal wall", side, corner @ at(x - start) @ FACING_X)
    holes = tuple(
        Hole(round(hole.x - left - wall, 1), round(axis + hole.z, 1), 2 * hole.radius) for hole in pedestal.passages
    )
    web = Plate("Pedestal web", rectangle(0, 0, right - left - 2 * wall, tall), wall, holes)
    base.add("pedestal web", web, corner @ at(left - start + wall, pedestal.web_at + wall) @ TO_MINUS_Y)


def _add_jacking(base: Assembly, pedestal: Pedestal, outline: Loop, corner: Placement) -> None:
    """The deck, the studs and the jack plate. `corner` is under the deck. Each plate is clamped between two nuts."""
    size, thickness = pedestal.stud, pedestal.top
    thread = threads()[size]
    holes = tuple(Hole(x - pedestal.sides[0], y, thread.clearance) for x, y in pedestal.studs)
    raised = thickness + pedestal.gap
    base.add("pedestal deck", Plate("Pedestal deck", outline, thickness, holes), corner)
    plate = Plate("Jack plate", outline, thickness, _slots(pedestal) + holes, caution=CAUTION, reamed=_reamed(pedestal))
    base.add("jack plate", plate, corner @ at(z=raised))

    past_plate = pedestal.stud_nut + 2 * thread.pitch
    length = 10.0 * ceil((raised + thickness + pedestal.lift[1] + 2 * past_plate) / 10)
    for hole in holes:
        stud = corner @ at(hole.x, hole.y)
        base.add("jacking stud", Stud(size, length), stud @ at(z=length - past_plate))
        for under in (0.0, raised):
            for face in (stud @ at(z=under) @ DOWN, stud @ at(z=under + thickness)):
                base.add("stud washer", Washer(size), face)
                base.add("stud nut", Nut(size), face @ at(z=thread.washer_thickness))


def _reamed(pedestal: Pedestal) -> tuple[Hole, ...]:
    return tuple(Hole(x - pedestal.sides[0], y, size) for x, y, size in pedestal.dowels)


def _slots(pedestal: Pedestal) -> tuple[Hole, ...]:
    """Two slots in line become one where they would leave less than a bolt's width between them."""
    (back, forward), size, apart = pedestal.travel, threads()[pedestal.bolt].clearance, 2 * max(pedestal.bolts)[0]
    middle, travel = (forward - back) / 2 + pedestal.offset - pedestal.sides[0], back + forward
    if travel + 2 * size > apart:
        return tuple(Hole(middle, y, size, travel + apart) for x, y in pedestal.bolts if x > 0)
    return tuple(Hole(middle + x, y, size, travel) for x, y in pedestal.bolts)

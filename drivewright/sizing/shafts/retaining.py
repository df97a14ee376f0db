"""Gives a wheel its retainer, and its shaft the groove or the tapped end for that. In mm."""

from dataclasses import replace
from math import floor

from drivewright.sizing.hubs.retainers import Ring, end_plate
from drivewright.sizing.shafts.plan import Groove, Seat, ShaftPlan
from drivewright.standards.rings import ring_for

LEAST_GAP = 0.5  # from the end of a shaft to its plate, so that the plate clamps the hub whatever their tolerances


def _down_to_half(length: float) -> float:
    return floor(2 * length + 1e-6) / 2


def with_ring(seat: Seat, plan: ShaftPlan) -> tuple[Seat, ShaftPlan] | None:
    """For a wheel between the bearings. None where no ring is made for its journal."""
    size = ring_for(seat.mount.bore)
    if not size:
        return None
    face, hub = seat.ends
    groove = Groove(seat.name, face, hub + seat.hub_side * size.groove_width, size)
    return replace(seat, retainer=Ring(size, seat.mount)), replace(plan, grooves=(*plan.grooves, groove))


def with_end_plate(seat: Seat, plan: ShaftPlan) -> tuple[Seat, ShaftPlan]:
    """For an overhung wheel. Its end of the shaft is cut back to within the hub, and the key moves in with it."""
    out, key = seat.hub_side, seat.mount.key
    assert key
    face, hub = seat.ends
    through = abs(hub - face)
    length = _down_to_half(through) - LEAST_GAP
    plate = end_plate(seat.mount, gap=round(through - length, 6))

    key_starts = _down_to_half(length - seat.key_length - key.width / 2)
    first, last = sorted((face + out * key_starts, face + out * length))
    keyseats = tuple((seat.name, first, last) if old[0] == seat.name else old for old in plan.keyseats)
    step = (seat.mount.bore, length)
    if out < 0:
        plan = replace(plan, start=face - length, steps=(step, *plan.steps[1:]), tapped=(plate.tapping, plan.tapped[1]))
    else:
        plan = replace(plan, steps=(*plan.steps[:-1], step), tapped=(plan.tapped[0], plate.tapping))
    return replace(seat, retainer=plate), replace(plan, keyseats=keyseats)

"""The working of what holds each wheel along its shaft."""

from drivewright.report.working import Working
from drivewright.sizing.hubs.mount import corner_radius
from drivewright.sizing.hubs.retainers import COUNTERSUNK_MPA, THRUST_TARGET, EndPlate, Ring
from drivewright.sizing.shafts.plan import Seat
from drivewright.sizing.shafts.shaft import SizedShaft
from drivewright.sizing.shafts.thrust import retained_share
from drivewright.standards.threads import threads


def work_retainer(shaft: SizedShaft, seat: Seat, wheel: str, work: Working) -> None:
    """Only for a wheel that has both a retainer and a thrust. `wheel` is what the report calls it."""
    retainer = seat.retainer
    if not retainer or not seat.force.axial:
        return
    check = next(check for check in shaft.checks if check.id == f"thrust.{seat.name}")
    work.heading(f"Retainer of the {wheel}: {retainer.title}")
    work.let("Thrust of the wheel", "N", F_a=abs(seat.force.axial))
    work.let("Torque that pushes it off its shoulder, over the running one", K_a=retained_share(seat, shaft))
    work.find("Load on the retainer", "F = K_a * F_a", "N", check.value)
    if isinstance(retainer, Ring):
        _ring(retainer, work)
    else:
        _end_plate(retainer, work)
    work.find("Load allowed", f"F_max = min(F_1, F_2) / {THRUST_TARGET}", "N", check.limit)


def _ring(ring: Ring, work: Working) -> None:
    size, key = ring.size, ring.mount.key
    assert key
    work.let("Listed for the groove; for the ring, on a sharp corner", "N", F_N=size.groove_n, F_R=size.sharp_n)
    work.let("Listed for the ring, on a chamfer", "N", F_g=size.chamfered_n)
    work.let("That chamfer, and the hub's", "mm", g=size.chamfer, c=corner_radius(ring.mount.bore))
    work.let(
        "Journal; ring's size; groove; keyseat", "mm", d=ring.mount.bore, d_1=size.shaft, d_2=size.groove, b=key.width
    )
    groove = "F_1 = F_N * min(1, (d - d_2) / (d_1 - d_2)) * (1 - b / (pi * d))"
    work.find("The groove holds", groove, "N", ring.groove_n)
    work.find("The ring holds", "F_2 = min(F_R, F_g * g / c)", "N")


def _end_plate(plate: EndPlate, work: Working) -> None:
    size = plate.tapping.size
    work.let(
        "Thickness of the plate; the screw's thread and pitch", "mm", t=plate.thickness, d=size, p=threads()[size].pitch
    )
    work.let("Yield strength of the plate, and of the screw's head", "MPa", S_1=plate.yield_mpa, S_2=COUNTERSUNK_MPA)
    work.find("The plate holds", "F_1 = pi * S_1 * t**2 / 3", "N")
    work.find("The screw holds", "F_2 = S_2 * pi * (d - 0.9382 * p)**2 / 4", "N")

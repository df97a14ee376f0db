"""Whether the parts stay where the other checks take them to be. A need for a part that is not drawn warns."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from drivewright.sizing.bearings.housing import (
    STOP_ANGLES,
    FootLoad,
    foot_grip,
    foot_torque_nm,
    grip,
    housing_checks,
    wants_stop,
)
from drivewright.sizing.checks import Check, at_most, doubtful
from drivewright.sizing.shafts.duty import Duty
from drivewright.sizing.shafts.plan import Seat
from drivewright.sizing.shafts.shaft import SizedShaft
from drivewright.sizing.shafts.thrust import thrust_checks
from drivewright.sizing.structure.jacking import Jack, dowel_capacity
from drivewright.standards.bearings import Block
from drivewright.standards.threads import tightening

MOTOR_BOLTS = 4
HELD_BY_STEEL = "Friction as in VDI 2230; buckling, thread and lug of a jack screw; shear of dowels"


@dataclass(frozen=True)
class Hold:
    """What is drawn to hold a shaft's bearings beside their bolts. `jacks` are by the bearing and the side."""

    jacks: Mapping[tuple[int, int], Jack] = field(default_factory=dict)
    dowel: int = 0
    is_positive: bool = False  # steel stands against every load, and friction is not needed


def held(shaft: SizedShaft, stopped: bool = False, hold: Hold | None = None) -> SizedShaft:
    """With the checks of its housings and its thrust. `stopped` says that stops are drawn beside the housings."""
    housings = housing_checks(shaft, stopped)
    if hold and (hold.jacks or hold.dowel):
        housings = [*housing_checks(shaft, stopped=True), _held_check(shaft, hold)]
    return replace(shaft, checks=(*shaft.checks, *housings, *thrust_checks(shaft)))


def loads_on(shaft: SizedShaft, end: int) -> Iterator[FootLoad]:
    """On one bearing in each case: running, and at the greatest load that is foreseen."""
    for case in shaft.cases:
        for times in (1.0, shaft.duty.overload):
            yield FootLoad(*case.load_on(end, [seat.growth(times) for seat in case.seats]))


def side_of(load: FootLoad) -> int:
    return 1 if load.side > 0 else -1


def friction_holds(block: Block, load: FootLoad) -> bool:
    return load.along_base <= foot_grip(block, load) and not (block.rollers and wants_stop(block, load))


def _holders(block: Block, load: FootLoad, jack: Jack | None, dowel: int) -> list[tuple[float, float, str]]:
    """Each force along the base, with what holds it and how much that can take."""
    friction = foot_grip(block, load), f"the friction of its bolts at {foot_torque_nm(block):g} N·m"
    pins = max((dowel_capacity(dowel), f"two dowels of {dowel} mm"), friction) if dowel else friction
    if not jack:
        return [(load.along_base, *pins)]
    screw = max((min(jack.capacities), f"a jack screw M{jack.size} and its lug"), pins)
    return [(abs(load.side), *screw), (load.thrust, *pins)]


def _held_check(shaft: SizedShaft, hold: Hold) -> Check:
    block = shaft.plan.block
    loads = [(load, hold.jacks.get((end, side_of(load)))) for end in (0, 1) for load in loads_on(shaft, end)]
    holders = (holder for load, jack in loads for holder in _holders(block, load, jack, hold.dowel))
    force, capacity, by = max(holders, key=lambda holder: holder[0] / max(holder[1], 1e-3))
    check = at_most(
        "housing.slip", force, max(capacity, 1e-3), "N", HELD_BY_STEEL,
        f"Force along the base on the {block.name}, at {shaft.duty.overload:g} times the torque, against {by}.",
        "Use larger wheels or a larger bearing, or fit a stronger stop.",
    )  # fmt: skip
    unstopped = (load for load, jack in loads if not jack and STOP_ANGLES[0] <= load.angle <= STOP_ANGLES[1])
    if check.status == "pass" and block.rollers and not hold.dowel and any(unstopped):
        return doubtful(check, "Its maker wants a stop under a load in this direction, and there is no room for one.")
    return check


def motor_slip_check(seat: Seat, duty: Duty, bolt: int, jacks: Sequence[Jack] = ()) -> Check:
    """For a motor that carries a wheel, and stands in slots. The screw that is nearest to the wheel takes it all."""
    torque = tightening()[bolt].cast_nm
    force = seat.raised(seat.growth(duty.overload)).force
    holders = [
        (grip(MOTOR_BOLTS, bolt, torque, force.z), f"the friction of {MOTOR_BOLTS} bolts M{bolt} at {torque:g} N·m")
    ]
    holders += [(min(jack.capacities), f"a jack screw M{jack.size}") for jack in jacks if jack.side * force.x > 0]
    capacity, by = max(holders)
    return at_most(
        "slip", abs(force.x), max(capacity, 1e-3), "N", HELD_BY_STEEL if jacks else "Friction grip, as in VDI 2230",
        f"Force along the base on the motor, at {duty.overload:g} times the torque, against {by}.",
        "Use a larger driver, or set motor.coupling = true.",
    )  # fmt: skip

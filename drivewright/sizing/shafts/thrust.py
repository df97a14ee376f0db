"""What holds a wheel along its shaft, and the shaft in its bearings. In N and mm."""

from drivewright.sizing.checks import Check, at_least, at_most
from drivewright.sizing.hubs.retainers import THRUST_TARGET, Ring
from drivewright.sizing.shafts.duty import Duty
from drivewright.sizing.shafts.plan import Seat, ShaftPlan
from drivewright.sizing.shafts.shaft import SizedShaft
from drivewright.standards.bearings import Block, listed_blocks, usual_inch_blocks
from drivewright.standards.table import interpolate
from drivewright.units import INCH, LBF

# What one cup-point screw holds along a shaft, in lbf by its size in inches: the lower of two published tables.
# The first point is ours, in proportion to the square of the size.
_SET_SCREWS = ((0.11, 77), (1 / 4, 400), (5 / 16, 700), (3 / 8, 1000), (1 / 2, 1500), (5 / 8, 2000), (3 / 4, 2500))
LOCK_SHARE = 0.2  # of C, that an insert's set screws hold (SKF)
LIFE_SHARE = 0.25  # of C0: more thrust shortens an insert's life beyond the formula (SKF)
SLEEVE_SHARE = 0.15  # of C, that an adapter sleeve holds with no shoulder behind it: the low end of SKF's range
NO_RETAINER = "Fit a retaining ring or an end plate, which is not drawn."


def set_screw_hold(size: int) -> float:
    """Of one metric screw, tightened as its maker says. For M3 to M20; a larger one is taken as an M20."""
    return interpolate(_SET_SCREWS, size / INCH) * LBF


def bearing_hold(block: Block) -> float:
    """The thrust that a housed bearing may take from a plain journal."""
    if block.rollers:
        return 1000 * SLEEVE_SHARE * block.dynamic_kn
    return 1000 * min(LOCK_SHARE * block.dynamic_kn, LIFE_SHARE * block.static_kn)


def meets_shoulder(seat: Seat, plan: ShaftPlan) -> bool:
    """Whether its thrust pushes a wheel's flat face against a larger step of the shaft."""
    face = seat.ends[0]
    towards_face = seat.force.axial * seat.hub_side < 0
    return towards_face and plan.diameter_at(face - 0.01 * seat.hub_side) > seat.mount.bore + 1e-6


def overcomes_set_screw(seat: Seat, plan: ShaftPlan, duty: Duty) -> bool:
    """Whether its thrust pushes a wheel off its shoulder, harder than its set screw holds."""
    return not meets_shoulder(seat, plan) and set_screw_check(seat, duty).status != "pass"


def set_screw_check(seat: Seat, duty: Duty, remedy: str = NO_RETAINER) -> Check:
    """For a gear that has no shoulder to bear on."""
    screw = seat.mount.set_screw
    return at_most(
        f"thrust.{seat.name}", duty.overload * abs(seat.force.axial), set_screw_hold(screw), "N",
        "Set screw makers' tables",
        f"Thrust on the gear at {duty.overload:g} times the torque, against what its one set screw M{screw} "
        "holds. No shoulder takes it.",
        f"{remedy} Or use less helix. On a stepped shaft, the other hand pushes the gear onto its shoulder.",
    )  # fmt: skip


def retained_share(seat: Seat, shaft: SizedShaft) -> float:
    """Of a wheel's running thrust, what its retainer takes.

    A wheel that is driven onto its shoulder leaves it only when the load overruns, taken to be at the running torque.
    """
    return 1.0 if meets_shoulder(seat, shaft.plan) else shaft.duty.overload


def _retainer_check(seat: Seat, shaft: SizedShaft) -> Check:
    retainer, share = seat.retainer, retained_share(seat, shaft)
    assert retainer
    thrust = share * abs(seat.force.axial)
    when = "when the load overruns" if meets_shoulder(seat, shaft.plan) else f"at {share:g} times the torque"
    return at_most(
        f"thrust.{seat.name}", thrust, retainer.holds_n / THRUST_TARGET, "N",
        "DIN 471" if isinstance(retainer, Ring) else "Yield of a round plate, and ISO 898-1",
        f"Thrust on the gear {when}, against what its {retainer.title} holds with a factor of {THRUST_TARGET:g}.",
        "Use less helix, a larger gear or a thicker shaft.", miss="fail" if thrust > retainer.holds_n else "warn",
    )  # fmt: skip


def _wheel_check(seat: Seat, shaft: SizedShaft) -> Check | None:
    if seat.retainer:
        return _retainer_check(seat, shaft) if seat.force.axial else None
    if seat.why_no_retainer and not overcomes_set_screw(seat, shaft.plan, shaft.duty):
        what = "Only its set screw keeps this wheel on its shoulder."
        return at_least(f"retainer.{seat.name}", 0, 1, "", "The design", what, seat.why_no_retainer)
    if seat.force.axial and not meets_shoulder(seat, shaft.plan):
        return set_screw_check(seat, shaft.duty, seat.why_no_retainer or NO_RETAINER)
    return None


def _stronger_bearing(block: Block, thrust: float) -> str:
    """The remedy for too much thrust. It names the lightest unit, no thinner than this one, that holds it."""
    listed = listed_blocks().values()
    units = [*usual_inch_blocks(), *(unit for unit in listed if unit.rollers)] if block.inch else listed
    able = (unit for unit in units if unit.bore >= block.bore and bearing_hold(unit) >= thrust)
    lightest = min(able, key=lambda unit: unit.kg, default=None)
    if not lightest:
        return "No bearing of the tables holds it: lessen the helix or the axial load, or add a thrust bearing."
    return (
        f'Give this shaft a larger bearing, such as bearing = "{lightest.name}", or lessen the helix or the axial load.'
    )


def bearing_thrust_check(shaft: SizedShaft) -> Check:
    block, duty = shaft.plan.block, shaft.duty
    thrust = duty.overload * max(case.axial for case in shaft.cases)
    limit = "the grip of its sleeve" if block.rollers else f"the lesser of {LOCK_SHARE:g} C and {LIFE_SHARE:g} C0"
    return at_most(
        "thrust.bearing", thrust, bearing_hold(block), "N", "SKF's limits for thrust on housed bearings",
        f"Thrust of the shaft at {duty.overload:g} times the torque, against what one {block.name} takes: {limit}.",
        _stronger_bearing(block, thrust),
    )  # fmt: skip


def thrust_checks(shaft: SizedShaft) -> list[Check]:
    checks = [check for seat in shaft.seats if seat.wheel and (check := _wheel_check(seat, shaft))]
    if any(seat.force.axial for seat in shaft.seats):
        checks.append(bearing_thrust_check(shaft))
    return checks

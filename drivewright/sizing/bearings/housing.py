"""What holds a bearing or a motor to its base: the bolts, the friction under its foot, and the housing. In N and mm."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import atan2, degrees, hypot, pi, sqrt

from drivewright.sizing.checks import Check, at_most, doubtful, strength
from drivewright.sizing.shafts.shaft import SizedShaft
from drivewright.standards.bearings import Block
from drivewright.standards.table import interpolate
from drivewright.standards.threads import threads, tightening

_UNCONFIRMED = "housings: strength of pillow blocks, and how that of any housing varies with the load's direction"
BOLT_YIELD_MPA = 640.0  # class 8.8
BOLT_TARGET = 2.0
FRICTION = 0.2  # of bare, dry faces that have had no treatment (EN 1993-1-8, class D)
NUT_FACTOR = 0.185  # torque over preload and diameter, for a friction of 0.14 (VDI 2230)
WRENCH_SCATTER = 1.8  # the greatest preload over the least, with a torque wrench
HOUSING_TARGET = 6.0  # SKF's usual factor on the breaking load of grey iron
# The breaking load over that of a straight pull, by the load's angle: 0° presses the housing down, 180° lifts it.
BY_DIRECTION = ((55, 2.0), (90, 1.2), (120, 0.9), (150, 0.8), (180, 1.0))
IN_THRUST = 0.65
STOP_ANGLES = (55.0, 120.0)  # between these SKF wants a plummer block pinned or stopped
STOP_THRUST = 0.05  # and so it does where the thrust is over this share of the breaking load
# Our own estimates of the breaking load, where no maker's figure was found.
PLUMMER_N_PER_MM = 2800.0  # of bore: the least among the plummer blocks that have a figure
PILLOW_TIMES_STATIC = 2.0  # times the insert's C0, so that the usual factor allows a third of C0


@dataclass(frozen=True)
class FootLoad:
    """What a shaft puts on one housing: across the base, up from it, and along the shaft."""

    side: float
    up: float
    thrust: float

    @property
    def angle(self) -> float:
        return degrees(atan2(abs(self.side), -self.up))

    @property
    def along_base(self) -> float:
        return hypot(self.side, self.thrust)


def stress_area(size: int) -> float:
    """As = π / 4 (d − 0.9382 P)², in mm², for coarse threads. Source: ISO 898-1."""
    return pi / 4 * (size - 0.9382 * threads()[size].pitch) ** 2


def least_preload(size: int, torque_nm: float) -> float:
    """F = T / (0.185 d) / 1.8: the least that a torque wrench leaves in an oiled bolt. Source: VDI 2230."""
    return 1000 * torque_nm / (NUT_FACTOR * size) / WRENCH_SCATTER


def grip(bolts: int, size: int, torque_nm: float, lift: float) -> float:
    """R = μ (n F − Z): the force along the base that friction holds, while a force Z lifts the foot.

    No credit is taken for a force that presses it down. Source: Coulomb, with the μ of EN 1993-1-8.
    """
    return FRICTION * max(0.0, bolts * least_preload(size, torque_nm) - max(0.0, lift))


def foot_torque_nm(block: Block) -> float:
    """A pillow block's thin foot cracks under a bolt's full torque. A plummer block's does not."""
    row = tightening()[int(block.bolt)]
    return row.steel_nm if block.rollers else row.cast_nm


def foot_grip(block: Block, load: FootLoad) -> float:
    return grip(len(block.bolts), int(block.bolt), foot_torque_nm(block), load.up)


def bolt_pull(block: Block, load: FootLoad) -> float:
    """F = Z / n + 2 X H / (n J) + 2 A H / (n W), on the worst of n bolts that are J apart across the shaft.

    The axis is H over the base. The thrust A tips the foot about its edge, whose width is W. Source: statics.
    """
    tipping = abs(load.side) / block.bolt_centres + load.thrust / block.base_width
    return max(0.0, (load.up + 2 * block.centre_height * tipping) / len(block.bolts))


def bolt_factor(block: Block, load: FootLoad) -> float:
    """S = As Sy / √(F² + 3 V²), should the foot slip and the bolts take the shear V. Source: von Mises."""
    shear = load.along_base / len(block.bolts)
    demand = hypot(bolt_pull(block, load), sqrt(3) * shear)
    return stress_area(int(block.bolt)) * BOLT_YIELD_MPA / max(demand, 1e-3)


def breaking_load(block: Block) -> float:
    """Of the housing, when it is pulled straight off its base."""
    if block.housing_n:
        return block.housing_n
    return PLUMMER_N_PER_MM * block.bore if block.rollers else PILLOW_TIMES_STATIC * 1000 * block.static_kn


def housing_factor(block: Block, load: FootLoad) -> float:
    """S = P / (R / k + A / 0.65), with P the breaking load and k its share for the direction of R.

    Source: a fit to SKF's safe loads for SNL housings. Adding the thrust A in this way is our own rule.
    """
    demand = hypot(load.side, load.up) / interpolate(BY_DIRECTION, load.angle) + load.thrust / IN_THRUST
    return breaking_load(block) / max(demand, 1e-3)


def unconfirmed(shafts: Iterable[SizedShaft]) -> list[str]:
    """The lines for the report."""
    torques = [line for shaft in shafts for line in tightening()[int(shaft.plan.block.bolt)].unconfirmed]
    return [_UNCONFIRMED, *torques]


def foot_loads(shaft: SizedShaft, factor: float) -> Iterator[FootLoad]:
    """On each bearing in each case: running, and with the torque times the factor."""
    for case in shaft.cases:
        for end in (0, 1):
            for times in (1.0, factor):
                yield FootLoad(*case.load_on(end, [seat.growth(times) for seat in case.seats]))


def bolt_case(shaft: SizedShaft) -> FootLoad:
    """The load that comes nearest to yielding a bolt."""
    return min(foot_loads(shaft, shaft.duty.overload), key=lambda load: bolt_factor(shaft.plan.block, load))


def breaking_case(shaft: SizedShaft) -> FootLoad:
    """The load that comes nearest to breaking a housing. Its target covers a start."""
    return min(foot_loads(shaft, shaft.duty.service_factor), key=lambda load: housing_factor(shaft.plan.block, load))


def slip_case(shaft: SizedShaft) -> tuple[FootLoad, float]:
    """The load that comes nearest to sliding a bearing, and the grip against it."""
    block = shaft.plan.block
    held = ((load, foot_grip(block, load)) for load in foot_loads(shaft, shaft.duty.overload))
    return max(held, key=lambda pair: pair[0].along_base / max(pair[1], 1e-3))


def housing_checks(shaft: SizedShaft, stopped: bool = False) -> list[Check]:
    """`stopped` says that stops are drawn beside the feet, so that friction is not counted on."""
    block, duty = shaft.plan.block, shaft.duty
    bolted = bolt_case(shaft)
    bolts = strength(
        "housing.bolts", bolt_factor(block, bolted), BOLT_TARGET, "Von Mises, on the stress area of ISO 898-1",
        f"Yield of a bolt M{block.bolt:g} of class 8.8, with {abs(bolted.side):.0f} N sideways and "
        f"{max(0.0, bolted.up):.0f} N up on the {block.name}, at {duty.overload:g} times the torque.",
        "Use a larger bearing, or larger wheels.",
    )  # fmt: skip
    checks = [bolts, _strength_check(shaft)]
    return checks if stopped else [*checks, _slip_check(shaft)]


def _strength_check(shaft: SizedShaft) -> Check:
    block = shaft.plan.block
    load = breaking_case(shaft)
    source = "SKF's loads for SNL housings" if block.housing_n else "Our own estimate of the housing's strength"
    return strength(
        "housing.strength", housing_factor(block, load), HOUSING_TARGET, source,
        f"Breaking load of the {block.name}, against {hypot(load.side, load.up):.0f} N at {load.angle:.0f}° from "
        "straight down.", "Use a larger housing or one of ductile iron, or ask its maker.",
    )  # fmt: skip


def _slip_check(shaft: SizedShaft) -> Check:
    block, duty = shaft.plan.block, shaft.duty
    load, held = slip_case(shaft)
    stop = "Nothing else holds it in its slots: fit a stop or dowels, or jacking screws where it slides for take-up."
    check = at_most(
        "housing.slip", load.along_base, max(held, 1e-3), "N", "Friction grip, as in VDI 2230",
        f"Force along the base on the {block.name}, at {duty.overload:g} times the torque, against the friction "
        f"of {len(block.bolts)} bolts M{block.bolt:g} at {foot_torque_nm(block):g} N·m.", stop,
    )  # fmt: skip
    if check.status == "pass" and block.rollers and any(wants_stop(block, load) for load in foot_loads(shaft, 1)):
        return doubtful(check, f"Its maker does not trust friction under a load in this direction. {stop}")
    return check


def wants_stop(block: Block, load: FootLoad) -> bool:
    return STOP_ANGLES[0] <= load.angle <= STOP_ANGLES[1] or load.thrust > STOP_THRUST * breaking_load(block)

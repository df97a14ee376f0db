"""Sizes a dryer's drive: what the design gives is checked, and what it leaves out is selected."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from math import degrees

from drivewright.errors import BadValue
from drivewright.machines.dryer.keys import Dryer
from drivewright.machines.dryer.sizing import foundation
from drivewright.machines.dryer.sizing.arrange import CHAIN, Arrangement, NoRoom, arrange, duty_at
from drivewright.machines.dryer.sizing.casing import chain_casing
from drivewright.machines.dryer.sizing.choice import Sprockets, sprockets
from drivewright.machines.dryer.sizing.cost import estimate
from drivewright.machines.dryer.sizing.countershaft import STEP, housings
from drivewright.machines.dryer.sizing.load import load_kw
from drivewright.machines.dryer.sizing.plant import COUNTERSHAFT, DRYER_SHAFT, DryerSizing, Plant
from drivewright.machines.dryer.sizing.shaft_end import DIAMETERS, split_wheel
from drivewright.machines.dryer.sizing.stages import MOTOR_TARGET, Front, chain_stage, size_front, usual_links
from drivewright.sizing import tolerances
from drivewright.sizing.bearings import holding, housing
from drivewright.sizing.bought.coupling import FLUID_PEAK
from drivewright.sizing.bought.joint import joint_checks, stub_checks
from drivewright.sizing.bought.motor import stock_power
from drivewright.sizing.chains.stage import MOST_LINKS, ChainStage
from drivewright.sizing.checks import Check, Notes, at_most, strength, worst
from drivewright.sizing.guards import oil
from drivewright.sizing.guards.casing import casing_words
from drivewright.sizing.guards.warnings import joint_under_oil, no_casing_check, unguarded
from drivewright.sizing.owners import MOTOR, Owner, stage_owner
from drivewright.sizing.shafts import seating
from drivewright.sizing.shafts.duty import Duty
from drivewright.sizing.shafts.key_checks import key_checks
from drivewright.sizing.shafts.shaft import UNCONFIRMED, torsion_diameter
from drivewright.sizing.train.model import Train, spun
from drivewright.sizing.train.stage import DRIVEN, DRIVER
from drivewright.standards.bearings import Block
from drivewright.standards.materials import materials
from drivewright.standards.service import PEAK_FACTORS
from drivewright.standards.threads import FASTENERS_UNCONFIRMED

STUDY = "The dryer's design study"
SPEED_TOLERANCE = 3.0  # %
_LIMITS = (
    "power: the chain is rated for the load times its service factor. Its pull, the shafts, the keys and the "
    "bearings are worked at the motor's full power, with no loss",
    f"starting: the fluid coupling is ordered filled to limit a start to {FLUID_PEAK:g} times the motor's torque",
    "bearing life: with no load factors, as in the design study. The life with them stands beside it, and only warns",
    "dryer: the length of its shaft end, its bearing and its plinth are typical. The bearing carries the rotor, and "
    "is not rated here",
    "pedestals, stops and split sprocket: proportioned, not analysed",
    "foundation: only the anchors' steel is checked. The concrete, its reinforcement and the embedment are for a "
    "civil engineer",
    "cost: the design's prices and those of the catalogue rows. They are not scaled to a change of size",
)


def _sizes(design: Dryer, front: Front, pair: Sprockets, over: float) -> tuple[list[Block], list[float]]:
    """The bearings and the dryer's shafts that the sprockets take, from `over` times what the torque needs."""
    (small, large), rpm = pair, front.reducer.output_rpm
    fast, slow = duty_at(design, front, rpm), duty_at(design, front, rpm * small.teeth / large.teeth)
    units, given = housings(design.countershaft), design.dryer_shaft.diameter
    journal = over * torsion_diameter(fast, design.countershaft.material)
    end = over * torsion_diameter(slow, design.dryer_shaft.material)
    units = [unit for unit in units if unit.bore >= journal] or units[-1:]
    bores = [given] if given else [bore for bore in DIAMETERS if bore >= end] or [DIAMETERS[-1]]
    return (
        [unit for unit in units if seating.takes(small, unit.bore + STEP, "iso", False)],
        [bore for bore in bores if split_wheel(design, large, bore, slow)[0].has_room],
    )


def _holds(checks: Sequence[Check]) -> bool:
    """By the figures alone: a thicker shaft does not mend a check that is outside its method's range."""
    return all(check.utilisation <= 1 + 1e-9 for check in checks)


def _arranged(design: Dryer, front: Front, chain: ChainStage) -> Arrangement:
    """With the least shafts that meet their targets, or the largest that the sprockets take."""
    units, bores = _sizes(design, front, (chain.wheels[DRIVER], chain.wheels[DRIVEN]), 1.0)
    teeth = [wheel.teeth for wheel in chain.wheels]
    for fitting, what in (
        (units, "small sprocket takes the countershaft"),
        (bores, "split sprocket takes the dryer's shaft"),
    ):
        if not fitting:
            raise BadValue("chain.teeth", teeth, f"must be more, or the chain's size larger, so that the {what}")
    while True:
        found = arrange(design, front, chain, units[0], bores[0])
        thicker = len(units) > 1 and not _holds(found.shaft.checks), len(bores) > 1 and not _holds(found.end.checks)
        if not any(thicker):
            return found
        units, bores = units[thicker[0] :], bores[thicker[1] :]


def _with_room(design: Dryer, front: Front, pair: Sprockets, notes: Notes) -> Arrangement:
    """A chain that is left open is made as much longer as the plinths need."""
    spec = design.chain
    first = links = spec.links or (None if spec.centre else usual_links(pair))
    while True:
        own = Notes()
        chain = chain_stage(design, front, pair, links, own)
        try:
            found = _arranged(design, front, chain)
            break
        except NoRoom:
            links = chain.links + 2
            if links > min(MOST_LINKS, 2 * max(usual_links(pair), first or 0) + 200):
                raise BadValue(
                    "dryer_shaft.height", design.dryer_shaft.height or "", "is out of any chain's reach"
                ) from None
    if links != first and (spec.links or spec.centre):
        key, least = ("links", f"{links}") if spec.links else ("centre", f"{int(chain.centre_mm)} mm")
        raise BadValue(
            f"chain.{key}",
            getattr(spec, key),
            f"leaves no room for the drive beside the dryer: must be at least {least}",
        )
    if not (spec.links or spec.centre):
        own.assume("chain.links", f"{links}, the fewest for 30 pitches, 120° of wrap and room beside the dryer")
    notes.assumptions += [*found.notes.assumptions, *own.assumptions]
    notes.unconfirmed += [*found.notes.unconfirmed, *own.unconfirmed]
    return found


def _checks(design: Dryer, front: Front, found: Arrangement, duties: Sequence[Duty]) -> Iterator[Check]:
    motor, chain = front.motor, found.chain
    margin = strength(
        "margin", motor.power_kw / chain.power_kw, MOTOR_TARGET, STUDY,
        f"The motor's power over the load of {chain.power_kw:.4g} kW.",
        f"Use a motor of {stock_power(MOTOR_TARGET * chain.power_kw, motor.rpm):.4g} kW or more.",
    )  # fmt: skip
    on_motor = key_checks(found.joints[0].first, duties[0], motor.steel_mpa)
    yield from (check.of(MOTOR) for check in (margin, *motor.checks, *on_motor))
    yield from (check.of(stage_owner(joint.line - 1)) for joint in found.joints for check in joint_checks(joint))
    for seat, duty, steel in zip(found.reducer.seats, duties[1:], found.reducer.key_materials, strict=True):
        yield from (check.of(stage_owner(1)) for check in stub_checks(seat, duty, steel, front.reducer))
    yield at_most(
        "dryer.speed", abs(100 * (chain.output_rpm / design.speed - 1)), SPEED_TOLERANCE, "%", "The design",
        f"The dryer turns at {chain.output_rpm:.2f} rpm, for {design.speed:g} asked.",
        "Change chain.teeth or reducer.ratio, or leave one out.",
    )  # fmt: skip
    yield from (check.of(DRYER_SHAFT) for check in found.end.checks)
    yield from (
        check.of(Owner("foundation")) for check in foundation.anchor_checks(found.site.base.anchor, found.starting)
    )


def _note(design: Dryer, found: Arrangement, notes: Notes) -> None:
    plan, site, end = found.shaft.plan, found.site, found.end
    chosen = {
        "friction": f"{design.friction:g} N/m², the study's figure for fish meal",
        "efficiency": f"{design.efficiency:g}",
        "life": f"{design.life:g} h, for bearings that run all day",
        "countershaft.bearing": f"{plan.block.name}, on {plan.block.bore:g} mm",
        "countershaft.span": f"{plan.bearings[1] - plan.bearings[0]:g} mm between bearings",
        "countershaft.material": plan.steel.name,
        "countershaft.key_material": f"{plan.key_steel.name}, for every key but the motor's",
        "dryer_shaft.diameter": f"{end.wheel.mount.bore:g} mm. Measure the real one before boring",
        "dryer_shaft.height": f"{site.guard.axis[1]:g} mm. Measure the real one before building",
        "dryer_shaft.material": end.plan.steel.name,
        "base.height": f"{site.height:g} mm, which puts the line of centres at {degrees(site.incline):.1f}°",
    }
    for path, words in chosen.items():
        table, _, key = path.rpartition(".")
        if not (getattr(design, table) if table else design).given(key):
            notes.assume(path, words)
    notes.assumptions += _LIMITS
    for metal in (plan.steel, plan.key_steel, end.plan.steel, materials()[design.chain.material[1]]):
        notes.unconfirmed += metal.unconfirmed
    notes.unconfirmed += [*plan.block.unconfirmed, UNCONFIRMED, FASTENERS_UNCONFIRMED, tolerances.UNCONFIRMED]
    notes.unconfirmed += ["shafts: strength of bar over 250 mm"] * (end.plan.block.bore > 250)


def _chosen(design: Dryer, front: Front, least_mm: float = 0.0) -> tuple[Arrangement, Notes]:
    """With a driver over `least_mm` across, and a larger one still where that saves a countershaft that is given."""

    def fits(pair: Sprockets) -> bool:
        return pair[0].pitch_mm > least_mm and all(_sizes(design, front, pair, 1.5))

    try:
        pair = sprockets(design, front.reducer.output_rpm, front.motor.power_kw, fits)
    except BadValue as error:
        raise (error.under("chain") if error.key == "strands" else error) from None
    notes = Notes()
    found = _with_room(design, front, pair, notes)
    if worst(found.shaft.checks) == "fail" and pair[0].pitch_mm > least_mm:
        with suppress(BadValue):
            larger, own = _chosen(design, front, 1.05 * pair[0].pitch_mm)
            if worst((*larger.shaft.checks, *larger.chain.checks)) != "fail":
                return larger, own
    return found, notes


def _train(design: Dryer, front: Front, found: Arrangement) -> Train:
    """It is measured from the floor, under the shoulder of the motor's shaft."""
    motor_spin = -design.spin if front.reducer.turns_back else design.spin
    stages = spun([front.fluid, front.reducer, found.coupling, found.chain], motor_spin)
    first, second = found.joints
    plane = found.shaft.seats[1].at
    train = Train.laid(stages, (0.0, found.site.height), (first.at, found.reducer.front, second.at, plane), (0, 0, 0))
    train = train.fitted(3, owner=COUNTERSHAFT, plan=found.shaft.plan, seats=tuple(found.shaft.seats))
    x, z = found.site.guard.axis
    return train.fitted(4, owner=DRYER_SHAFT, origin=(x, plane, z), plan=found.end.plan)


def size_dryer(design: Dryer) -> DryerSizing:
    notes = Notes()
    front = size_front(design, notes)
    found, own = _chosen(design, front)
    notes.assumptions += own.assumptions
    notes.unconfirmed += own.unconfirmed
    _note(design, found, notes)
    if casing := chain_casing(found):
        found = replace(found, chain=found.chain.in_casing(casing))
        notes.assume("chain.casing", casing_words(casing))
        notes.unconfirmed.append(oil.UNCONFIRMED)
    fluid, reducer, coupling = front.fluid, front.reducer, found.coupling
    duties = (
        replace(duty_at(design, front, front.motor.rpm, fluid.service_factor), peak_factor=PEAK_FACTORS["normal"]),
        duty_at(design, front, reducer.input_rpm, reducer.service_factor),
        duty_at(design, front, reducer.output_rpm, coupling.service_factor),
    )
    cost = estimate(design.cost, {"reducer": reducer, "fluid_coupling": fluid, "gear_coupling": coupling})
    plant = Plant(
        load_kw(design, design.speed), found.chain.power_kw, design.spin, front.motor, duties, found.reducer,
        found.joints, found.shaft.seats[1].at, found.site, found.end, tuple(found.running), tuple(found.starting),
        coupling.start_factor, cost,
    )  # fmt: skip
    shaft = holding.held(found.shaft, stopped=True)
    notes.unconfirmed += housing.unconfirmed([shaft])
    checks = list(_checks(design, front, found, duties))
    checks += [check.of(stage_owner(CHAIN)) for check in (joint_under_oil(casing) if casing else [no_casing_check()])]
    checks += unguarded(design.guards)
    train = _train(design, front, found)
    return DryerSizing.gather(design.name, train.stages, [shaft], notes, checks, placed=train, plant=plant)

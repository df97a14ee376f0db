"""The parts of a general drive, in their places. The floor is at Z = 0."""

from drivewright.assemblies import bought
from drivewright.assemblies.bases.jacks import add_lug, add_screw
from drivewright.assemblies.guards.casing import casing_assembly
from drivewright.assemblies.guards.cover import add_hoods, plans_of
from drivewright.assemblies.guards.floor import add_floor
from drivewright.assemblies.transmission import Transmission
from drivewright.assemblies.tree import Assembly, Supply
from drivewright.machines.drive.guarding import Guarding, plan_guards
from drivewright.machines.drive.sizing import DriveSizing
from drivewright.machines.drive.weldment import base_of
from drivewright.sizing.bought.motor import MOTOR_STEEL
from drivewright.sizing.bought.reducer import ReducerStage
from drivewright.sizing.owners import BASE, GUARD, TRANSMISSION, stage_owner
from drivewright.solids.placement import at

SHIMS = Supply("shims", "Slotted shims for the bearings of gears, a set from 0.05 to 1 mm", "Stainless steel", 0.2)


def assemble_drive(sizing: DriveSizing, guarding: Guarding | None = None) -> Assembly:
    """`guarding` is planned here, unless the caller has it already."""
    machine, welded = Assembly("Drive"), base_of(sizing.layout).assembly()
    screws = Assembly("Jack screws")
    for jack in sizing.setters.jacks:
        add_lug(welded, jack)
        add_screw(screws, jack)
    machine.add("base", welded, owner=BASE)
    machine.add("transmission", _transmission(sizing), at(*sizing.train.datum), TRANSMISSION)
    if any(stage.reverses for stage in sizing.stages):
        machine.needs.append(SHIMS)
    if screws.children:
        machine.add("jack screws", screws)
    if (guards := _guards(sizing, guarding or plan_guards(sizing))).children:
        machine.add("guards", guards, owner=GUARD)
    return machine


def _guards(sizing: DriveSizing, plan: Guarding) -> Assembly:
    """With the casings, which are there even if the guards are not."""
    guards, fixed = Assembly("Guards"), Assembly("Guard fixings")
    base, floor_z = base_of(sizing.layout), sizing.layout.guard_floor
    for index, casing in plan.casings.items():
        name = stage_owner(index).name
        guards.add(f"{name} casing", casing_assembly(f"Casing of {name}", casing, fixed))
    add_hoods(guards, fixed, plan.hoods, floor_z)
    add_floor(
        fixed,
        plans_of(plan.hoods, plan.casings.values(), floor_z),
        [base.extent] if base.is_solid else base.pads,
        floor_z,
    )
    if fixed.children:
        guards.add("fixings", fixed)
    return guards


def _transmission(sizing: DriveSizing) -> Assembly:
    layout, built = sizing.layout, Transmission(sizing.train)
    if layout.motor:
        built.add_motor(bought.motor_unit(layout.motor, layout.under_motor), layout.first_seat, MOTOR_STEEL)
    for index, unit in layout.reducers.items():
        stage = sizing.stages[index]
        assert isinstance(stage, ReducerStage)
        built.add_reducer(index, stage, unit, layout.lines[index + 1].stands[0].pedestal)
    for number, line in enumerate(layout.lines):
        if line.plan:
            facings = [facing for _, facing in line.bearings]
            built.add_blocks(
                built.add_shaft(number),
                number,
                facings,
                line.stands[-1].pedestal.top,
                sizing.setters.holds[number].dowel,
            )
    for joint in layout.joints:
        role = f"coupling {joint.line}" if joint.line else "coupling"
        built.add_coupling(role, joint, to_reducer=joint.line in layout.reducers)
    return built.whole

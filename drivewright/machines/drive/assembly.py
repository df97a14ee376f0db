"""The parts of a general drive, in their places. The floor is at Z = 0."""

from drivewright.assemblies import bought
from drivewright.assemblies.transmission import Transmission
from drivewright.assemblies.tree import Assembly
from drivewright.machines.drive.sizing import DriveSizing
from drivewright.machines.drive.weldment import base_of
from drivewright.sizing.bought.motor import MOTOR_STEEL
from drivewright.sizing.bought.reducer import ReducerStage
from drivewright.sizing.owners import BASE, TRANSMISSION
from drivewright.solids.placement import at


def assemble_drive(sizing: DriveSizing) -> Assembly:
    machine = Assembly("Drive")
    machine.add("base", base_of(sizing.layout).assembly(), owner=BASE)
    machine.add("transmission", _transmission(sizing), at(*sizing.train.datum), TRANSMISSION)
    return machine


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
            built.add_blocks(built.add_shaft(number), number, facings, line.stands[-1].pedestal.top)
    for joint in layout.joints:
        role = f"coupling {joint.line}" if joint.line else "coupling"
        built.add_coupling(role, joint, to_reducer=joint.line in layout.reducers)
    return built.whole

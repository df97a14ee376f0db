"""The whole bench. The floor is at Z = 0."""

from drivewright.assemblies.tree import Assembly
from drivewright.machines.bench.assembly.base import THICKNESS, Stands, welded_base
from drivewright.machines.bench.assembly.guard import guard
from drivewright.machines.bench.assembly.table import table_unit
from drivewright.machines.bench.assembly.transmission import bench_cam, transmission
from drivewright.machines.bench.sizing.drive import AXIS
from drivewright.machines.bench.sizing.dynamics import Setup
from drivewright.machines.bench.sizing.machine import BenchSizing
from drivewright.machines.bench.sizing.table_unit import OFFSET, side_arm, vertical_arm
from drivewright.parts.part import Part
from drivewright.parts.structure.machined import MachinedPlate, Pin
from drivewright.sizing.owners import BASE, GUARD, TRANSMISSION, Owner
from drivewright.solids.placement import at

TABLE = Owner("table")


def assemble_bench(sizing: BenchSizing, guarded: bool = True) -> Assembly:
    machine, rig = Assembly("Vibration bench"), sizing.rig
    stands = Stands(rig.drive)
    machine.add("base", welded_base(stands), at(z=AXIS), BASE)
    machine.add("transmission", transmission(sizing.train, rig, stands), at(z=AXIS), TRANSMISSION)
    machine.add("table unit", table_unit(rig.run.setup, rig.angle), at(-OFFSET, 0, AXIS), TABLE)
    if guarded:
        machine.add("guard", guard(), at(z=THICKNESS), GUARD)
    return machine


def topics(setup: Setup) -> dict[Part, tuple[str, ...]]:
    """The starts of the ids of the checks that bear on each part of the mechanism."""
    rotor, follower = setup.rotor, setup.follower
    found: dict[Part, tuple[str, ...]] = {
        bench_cam(rotor.cam): ("cam.",),
        MachinedPlate(follower.roller): ("roller.hertz",),
        Pin(follower.pin): ("roller.pin",),
        MachinedPlate(vertical_arm()): ("roller.arm",),
        Pin(rotor.crank): ("yoke.pin",),
        MachinedPlate(follower.yoke): ("yoke.hertz", "yoke.joint"),
        MachinedPlate(side_arm()): ("yoke.side_arm", "yoke.joint"),
    }
    if rotor.counterweight:
        found[MachinedPlate(rotor.counterweight)] = ("rotor.",)
    return found

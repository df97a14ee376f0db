"""The whole of a dryer's drive. The floor is at Z = 0."""

from drivewright.assemblies.bases.sliding import sliding_base
from drivewright.assemblies.tree import Assembly
from drivewright.machines.dryer.assembly.foundation import foundation
from drivewright.machines.dryer.assembly.guards import guards
from drivewright.machines.dryer.assembly.transmission import transmission
from drivewright.machines.dryer.sizing.plant import DryerSizing
from drivewright.sizing.owners import BASE, GUARD, TRANSMISSION, Owner

FOUNDATION = Owner("foundation")


def assemble_dryer(sizing: DryerSizing, guarded: bool = True) -> Assembly:
    machine, plant = Assembly("Dryer drive"), sizing.plant
    site = plant.site
    machine.add("foundation", foundation(plant), owner=FOUNDATION)
    machine.add("base", sliding_base(site.base, site.top, site.height), owner=BASE)
    machine.add("transmission", transmission(sizing), owner=TRANSMISSION)
    machine.add("guards", guards(sizing, guarded), owner=GUARD)
    return machine

"""The whole of a dryer's drive. The floor is at Z = 0."""

from drivewright.assemblies.bases.sliding import sliding_base
from drivewright.assemblies.tree import Assembly
from drivewright.machines.dryer.assembly.foundation import foundation
from drivewright.machines.dryer.assembly.guards import chain_casing_on_legs, guards
from drivewright.machines.dryer.assembly.transmission import transmission
from drivewright.machines.dryer.sizing.arrange import CHAIN
from drivewright.machines.dryer.sizing.plant import DryerSizing
from drivewright.sizing.owners import BASE, GUARD, TRANSMISSION, Owner, casing_owner

FOUNDATION, CASING = Owner("foundation"), casing_owner(CHAIN)


def assemble_dryer(sizing: DryerSizing, guarded: bool = True) -> Assembly:
    machine, plant = Assembly("Dryer drive"), sizing.plant
    site = plant.site
    machine.add("foundation", foundation(plant), owner=FOUNDATION)
    machine.add("base", sliding_base(site.base, site.top, site.height), owner=BASE)
    machine.add("transmission", transmission(sizing), owner=TRANSMISSION)
    if casing := sizing.stages[CHAIN].casing:
        machine.add("chain casing", chain_casing_on_legs(plant, casing), owner=CASING)
    if guarded:
        machine.add("guards", guards(sizing), owner=GUARD)
    machine.share_parts()
    return machine

"""The whole trainer."""

from math import pi

from drivewright.assemblies.tree import Assembly
from drivewright.machines.trainer import plan, stand
from drivewright.machines.trainer.brake import drum_cover, prony_brake
from drivewright.machines.trainer.guard import guard
from drivewright.machines.trainer.keys import Trainer
from drivewright.machines.trainer.sizing import BRAKES
from drivewright.machines.trainer.transmission import slide_positions, transmission
from drivewright.sizing.owners import BASE, GUARD, TRANSMISSION
from drivewright.sizing.result import Sizing
from drivewright.solids.placement import TO_MINUS_Y, TO_Y, at, turn_z


def assemble_trainer(design: Trainer, sizing: Sizing) -> Assembly:
    """With the floor at Z = 0."""
    machine, height = Assembly("Trainer"), design.frame.height
    deck = at(*sizing.train.datum)
    machine.add("base", stand.weldment(height), deck, BASE)
    machine.add("castors", stand.castors(height), deck)
    machine.add("transmission", transmission(sizing, design.brake), deck, TRANSMISSION)
    # The arm points to the side on which the drum turns downward.
    braked = sizing.train.axes[design.brake]
    side = pi if braked.spin > 0 else 0
    drum = at(braked.origin[0], BRAKES[design.brake], plan.AXIS)
    machine.add("brake", prony_brake(), deck @ drum @ turn_z(side), plan.BRAKE)
    if design.guards:
        outward = TO_Y if BRAKES[design.brake] > 0 else TO_MINUS_Y
        machine.add("drum cover", drum_cover(), deck @ drum @ outward, plan.BRAKE)
        machine.add("guard", guard(slide_positions(sizing)), deck, GUARD)
    machine.add("controls", stand.controls(), deck)
    machine.add("display", stand.display_board(), deck, plan.DISPLAY)
    return machine

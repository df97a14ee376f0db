"""Jack screws with their lugs, and the dowels of housings."""

from math import pi

from drivewright.assemblies.tree import Assembly
from drivewright.parts.fasteners import Bolt, Nut
from drivewright.parts.structure.machined import MachinedPlate
from drivewright.sizing.structure.jacking import LUG_EDGE, Jack
from drivewright.sizing.structure.machined import Slab, tapped
from drivewright.solids.placement import TO_MINUS_Y, Placement, at, turn_z


def _on_axis(jack: Jack) -> Placement:
    """Where the screw leaves the pedestal's end, with Z pointing away from the foot and Y up."""
    return at(jack.end, jack.y, jack.top + jack.height) @ turn_z(jack.side * pi / 2) @ TO_MINUS_Y


def add_lug(base: Assembly, jack: Jack) -> None:
    half, low, high = jack.width / 2, -jack.height - jack.lap, LUG_EDGE * jack.size
    outline = (-half, low), (half, low), (half, high), (-half, high)
    lug = Slab("Jack lug", jack.thickness, "A36", outline, holes=(tapped(0, 0, jack.size),))
    base.add("jack lug", MachinedPlate(lug), _on_axis(jack))


def add_screw(into: Assembly, jack: Jack) -> None:
    """Its point is on the foot, and its nut is locked on the lug."""
    axis = _on_axis(jack)
    into.add("jack screw", Bolt(jack.size, jack.length, tapped=True), axis @ at(z=jack.length - jack.gap))
    into.add("jack lock nut", Nut(jack.size), axis @ at(z=jack.thickness))

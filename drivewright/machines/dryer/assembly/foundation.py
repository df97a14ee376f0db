"""The plinths of a dryer's drive, with their anchors, soleplates and jacking screws."""

from dataclasses import dataclass
from math import ceil

from drivewright.assemblies.bases.sliding import anchored_plate
from drivewright.assemblies.tree import Assembly
from drivewright.machines.dryer.assembly import guards
from drivewright.machines.dryer.assembly.guards import anchor_rows
from drivewright.machines.dryer.sizing.casing import leg_stations
from drivewright.machines.dryer.sizing.foundation import ANCHOR_CLASS
from drivewright.machines.dryer.sizing.plant import Plant
from drivewright.outlines.curves import Point, polygon, rectangle
from drivewright.parts.fasteners import Bolt, Nut, Washer
from drivewright.parts.structure.plate import Hole, Plate
from drivewright.parts.structure.site import AnchorRod, Concrete, Socket
from drivewright.sizing.structure.sliding_base import EMBEDMENT, Base
from drivewright.solids.placement import FACING_X, TO_MINUS_Y, TO_X, Placement, at
from drivewright.standards.threads import threads

FLOOR, MARGIN = 200.0, 200.0  # as much of the floor as is shown


@dataclass(frozen=True)
class Footing:
    """A block of concrete: left, front, right and back. Its anchors hold down `grip` of metal."""

    title: str
    edges: tuple[float, float, float, float]
    top: float
    anchor: int
    places: list[Point]
    grip: float

    @property
    def drill(self) -> float:
        return self.anchor + (2 if self.anchor <= 16 else 4)

    @property
    def depth(self) -> float:
        return EMBEDMENT * self.anchor

    @property
    def proud(self) -> float:
        """How far a rod stands out of the concrete."""
        thread = threads()[self.anchor]
        return 10.0 * ceil((self.grip + thread.washer_thickness + thread.nut + 3 * thread.pitch) / 10)


def footings(plant: Plant) -> tuple[Footing, Footing, Footing]:
    """Under the base, under the dryer's bearing, and the floor, which holds the guard."""
    site, base, end, block = plant.site, plant.site.base, plant.shaft_end, plant.shaft_end.plan.block
    rows = [y + side * base.anchor_rows for y in base.runners for side in (-1, 1)]
    places = [(x, y) for y in rows for x in base.anchor_xs]
    drive = Footing("Drive plinth", base.plinth, site.plinth_height, base.anchor, places, 2 * base.plate)
    (x, z), y, (length, width) = site.guard.axis, plant.plane + end.bearing_at, end.plinth
    dryer = Footing(
        "Dryer plinth", (x - length / 2, y - width / 2, x + length / 2, y + width / 2), z - block.centre_height,
        int(block.bolt), sorted((x + across, y + along) for across, along in block.bolts), block.foot,
    )  # fmt: skip
    reach = [corner[0] for corner in site.guard.corners()]
    edges = (
        min(drive.edges[0], *reach) - MARGIN, drive.edges[1] - MARGIN,
        ceil(max(dryer.edges[2], *reach)) + MARGIN, max(drive.edges[3], dryer.edges[3]) + MARGIN,
    )  # fmt: skip
    return drive, dryer, Footing("Floor", edges, 0, guards.ANCHOR, anchor_places(plant), guards.FOOT)


def foundation(plant: Plant) -> Assembly:
    whole, base, top = Assembly("Foundation"), plant.site.base, plant.site.plinth_height
    for footing in footings(plant):
        _add_footing(whole, footing)
    soleplate = anchored_plate("Soleplate", base, base.soleplate)
    for y in base.runners:
        whole.add("soleplate", soleplate, at(base.soleplate[0], y - base.runner_width / 2, top))
    for y in base.jacked:
        _add_jack(whole, base, at(base.jack_x, y, top + base.plate))
    return whole


def _add_footing(whole: Assembly, footing: Footing) -> None:
    (left, front, right, back), role, size = footing.edges, footing.title.lower(), footing.anchor
    sockets = tuple(Socket((x - left, y - front), footing.drill, footing.depth) for x, y in footing.places)
    block = Concrete(footing.title, right - left, back - front, footing.top or FLOOR, sockets, not footing.top)
    whole.add(role, block, at(left, front, footing.top))
    rod, held = AnchorRod(size, footing.depth + footing.proud, ANCHOR_CLASS), footing.top + footing.grip
    for x, y in footing.places:
        whole.add(f"{role} anchor", rod, at(x, y, footing.top - footing.depth))
        whole.add("anchor washer", Washer(size), at(x, y, held))
        whole.add("anchor nut", Nut(size), at(x, y, held + threads()[size].washer_thickness))


def _add_jack(whole: Assembly, base: Base, foot: Placement) -> None:
    """`foot` is on the soleplate, at the middle of the block's near face. A nut on each side locks the screw."""
    (thickness, width, height), size, thread = base.jack_block, base.anchor, threads()[base.anchor]
    level = base.plate + base.tube[0] / 2
    block = Plate("Jack block", rectangle(0, 0, width, height), thickness, (Hole(width / 2, level, thread.clearance),))
    whole.add("jack block", block, foot @ at(y=-width / 2) @ FACING_X)
    run = float(round(0.8 * height))
    gusset = Plate("Jack gusset", polygon((0, 0), (run, 0), (run, 15), (15, height - 10), (0, height - 10)), base.pad)
    for y in (base.pad - width / 2, width / 2):
        whole.add("jack gusset", gusset, foot @ at(thickness, y) @ TO_MINUS_Y)
    axis, gap = foot @ at(z=level) @ TO_X, base.jack_x - base.across[1] - base.pad
    length = 20 * ceil((gap + base.travel[0] + thickness + thread.nut + 5) / 20)
    whole.add("jacking screw", Bolt(size, length), axis @ at(z=length - gap))
    for z in (-thread.nut, thickness):
        whole.add("jack nut", Nut(size), axis @ at(z=z))


def anchor_places(plant: Plant) -> list[Point]:
    return [(x, plant.plane + y) for x in leg_stations(plant.site) for y in anchor_rows(plant.site.guard)]

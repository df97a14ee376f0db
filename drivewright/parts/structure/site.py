"""What a drive is installed on and coupled to: concrete, anchors, and the driven machine's own parts."""

from dataclasses import dataclass

from drivewright.outlines.curves import Point, polygon, rectangle
from drivewright.parts.fasteners import Fastener
from drivewright.parts.part import Bought, Colour
from drivewright.parts.shafting.bearing import PillowBlock
from drivewright.parts.shafting.shaft import Shaft
from drivewright.solids.recipe import Combine, Recipe, Revolve, cylinder, prism

EXISTING = "existing, sizes assumed"


@dataclass(frozen=True)
class Socket:
    """A blind hole for a resin anchor."""

    at: Point
    diameter: float
    depth: float


@dataclass(frozen=True)
class Concrete(Bought):
    """From the origin along +X and +Y, with its top at height 0. A `floor` is there already, and has no mass here."""

    kind = "foundation"
    made_of = "Concrete"
    density = 2400.0

    title: str
    length: float
    width: float
    height: float
    sockets: tuple[Socket, ...]
    floor: bool = False

    @property
    def name(self) -> str:
        size = "existing" if self.floor else f"{self.length:.0f} x {self.width:.0f} x {self.height:.0f} mm"
        return f"{self.title}, {size}"

    @property
    def code(self) -> str:
        return self.title

    @property
    def colour(self) -> Colour:
        return (0.88, 0.88, 0.86, 1) if self.floor else (0.76, 0.75, 0.71, 1)

    def mass_kg(self, volume_mm3: float) -> float:
        return 0.0 if self.floor else super().mass_kg(volume_mm3)

    def recipe(self) -> Recipe:
        holes = tuple(cylinder(socket.diameter, -socket.depth, 1, socket.at) for socket in self.sockets)
        return Combine((prism(rectangle(0, 0, self.length, self.width), -self.height, 0),), holes)


@dataclass(frozen=True)
class AnchorRod(Fastener):
    """From height 0 upward."""

    length: float
    grade: str

    @property
    def name(self) -> str:
        return f"Anchor rod M{self.size}x{self.length:g}, class {self.grade}, with resin"

    def recipe(self) -> Recipe:
        radius, chamfer, top = self.size / 2, self.thread.pitch / 2, self.length
        return Revolve(polygon((0, 0), (radius, 0), (radius, top - chamfer), (radius - chamfer, top), (0, top)))


@dataclass(frozen=True)
class DryerShaft(Bought):
    kind = "shaft"
    is_hazard = False  # past its bearing it goes into the dryer, which is not drawn

    shape: Shaft

    @property
    def name(self) -> str:
        return f"Dryer shaft end, {self.shape.steps[0][0]:g} mm at the sprocket, {EXISTING}"

    @property
    def code(self) -> str:
        return "dryer-shaft"

    def recipe(self) -> Recipe:
        return self.shape.recipe()


@dataclass(frozen=True)
class DryerBearing(PillowBlock):
    @property
    def name(self) -> str:
        return f"Dryer bearing, bore {self.block.bore:g} mm, {EXISTING}"

"""Small bought items of the trainer and the bench: controls, the brake's load cell, caps, pads and plugs."""

from dataclasses import dataclass

from drivewright.outlines.curves import centred, circle, hexagon, polygon, rectangle
from drivewright.parts.part import DARK, Bought, Colour
from drivewright.solids.placement import TO_MINUS_Y
from drivewright.solids.recipe import Combine, Placed, Recipe, Revolve, cylinder, prism

PANEL_DEPTH, PANEL_LUG, PANEL_BOLT = 80.0, 3.0, 6
PANEL_HOLES = ((-124.0, 20.0), (124.0, 20.0))
CELL_HEIGHT = 60.0


@dataclass(frozen=True)
class ControlPanel(Bought):
    """It stands on Z = 0, centred on the origin, and faces −Y."""

    kind = "panel"
    density = 700.0

    @property
    def name(self) -> str:
        return "Control panel with motor starter, overload relay and ammeter"

    @property
    def code(self) -> str:
        return "control-panel"

    @property
    def colour(self) -> Colour:
        return (0.86, 0.86, 0.83, 1)

    def recipe(self) -> Recipe:
        front = PANEL_DEPTH / 2
        lugs = prism(rectangle(-136, 5, 136, 35, 4), 0, PANEL_LUG, *(circle(PANEL_BOLT + 1, h) for h in PANEL_HOLES))
        bezel = Placed(prism(rectangle(-92, 72, -28, 136, 3), front, front + 5), TO_MINUS_Y)
        dial = Placed(prism(rectangle(-86, 86, -34, 130), front + 3, front + 6), TO_MINUS_Y)
        return Combine((prism(centred(220, PANEL_DEPTH, 5), 0, 150), lugs, bezel), (dial,))


@dataclass(frozen=True)
class Button(Bought):
    """The head of a push button, standing on Z = 0."""

    kind = "button"
    made_of = "Plastic"
    density = 1200.0

    duty: str  # Start, Stop or Emergency stop

    @property
    def name(self) -> str:
        return f"{self.duty} button, 22 mm"

    @property
    def code(self) -> str:
        return f"button-{self.duty}"

    @property
    def colour(self) -> Colour:
        return (0.10, 0.62, 0.25, 1) if self.duty == "Start" else (0.85, 0.08, 0.08, 1)

    def recipe(self) -> Recipe:
        head = [(11, 16), (21, 16), (21, 28, 8), (0, 28)] if self.duty.startswith("E") else [(11, 12, 2), (0, 12)]
        return Revolve(polygon((0, 0), (15, 0), (15, 7), (11, 7), *head))


@dataclass(frozen=True)
class LoadCell(Bought):
    """It stands on Z = 0 with its pan on the Z axis."""

    kind = "load cell"
    density = 3000.0

    @property
    def name(self) -> str:
        return f"Compression load cell with display, 1 kN, {CELL_HEIGHT:g} mm high"

    @property
    def code(self) -> str:
        return "load-cell"

    @property
    def colour(self) -> Colour:
        return (0.92, 0.76, 0.12, 1)

    def recipe(self) -> Recipe:
        pan = Revolve(polygon((0, 44), (8, 44), (8, 54), (22, 54), (22, CELL_HEIGHT), (0, CELL_HEIGHT)))
        return Combine((prism(centred(76, 50, 6), 0, 44), pan))


@dataclass(frozen=True)
class ShaftCap(Bought):
    """Covers a shaft's end, which is at height 0, and its keyseat below."""

    kind = "cap"
    is_hazard = False  # it is smooth, and slips on its shaft
    made_of = "Vinyl"
    density = 1200.0

    shaft: float
    depth: float

    @property
    def name(self) -> str:
        return f"Push-on shaft cap, {self.shaft:g} x {self.depth:g} mm"

    @property
    def code(self) -> str:
        return f"shaft-cap-{self.shaft:g}"

    @property
    def colour(self) -> Colour:
        return (0.95, 0.75, 0.10, 1)

    def recipe(self) -> Recipe:
        inside, outside = self.shaft / 2 + 0.05, self.shaft / 2 + 2
        corners = (0, 0), (inside, 0), (inside, -self.depth), (outside, -self.depth), (outside, 2, 2), (0, 2)
        return Revolve(polygon(*corners))


@dataclass(frozen=True)
class TubePlug(Bought):
    """Closes a square tube that ends at height 0."""

    kind = "cap"
    made_of = "Polyethylene"
    density = 950.0

    side: float
    wall: float

    @property
    def name(self) -> str:
        return f"Plug for tube {self.side:g}x{self.side:g}x{self.wall:g}"

    @property
    def code(self) -> str:
        return f"tube-plug-{self.side:g}"

    @property
    def colour(self) -> Colour:
        return DARK

    def recipe(self) -> Recipe:
        inside = self.side - 2 * self.wall - 0.2
        return Combine((prism(centred(self.side, self.side, 2 * self.wall), 0, 3), cylinder(inside, -12, 0)))


@dataclass(frozen=True)
class FeltPad(Bought):
    """Centred on the origin, with its length along Z."""

    kind = "guard"
    made_of = "Wool felt"
    density = 300.0
    width: float
    height: float
    length: float

    @property
    def name(self) -> str:
        return f"Felt pad, {self.width:g} x {self.height:g} x {self.length:g} mm"

    @property
    def code(self) -> str:
        return "felt-pad"

    def recipe(self) -> Recipe:
        return prism(centred(self.width, self.height), -self.length / 2, self.length / 2)


@dataclass(frozen=True)
class CableGland(Bought):
    """It bears on a wall at height 0, and is drawn closed."""

    kind = "fitting"
    made_of = "Plastic"
    density = 1200.0
    size: int

    @property
    def name(self) -> str:
        return f"Cable gland M{self.size}"

    @property
    def code(self) -> str:
        return self.name

    @property
    def colour(self) -> Colour:
        return DARK

    def recipe(self) -> Recipe:
        return Combine((prism(hexagon(1.2 * self.size), 0, self.size), cylinder(self.size - 0.2, -10, 0)))

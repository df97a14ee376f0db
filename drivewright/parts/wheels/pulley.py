"""V-belt pulleys, and the belts that lie in them."""

from dataclasses import dataclass, field
from math import asin, pi, radians, tan

from drivewright.outlines.curves import Arc, Point, joined, polygon
from drivewright.outlines.wheels import pulley_rim
from drivewright.parts.part import DARK, Bought, Colour, named_size
from drivewright.parts.wheels.ordering import pulley_order
from drivewright.parts.wheels.wheel import Wheel
from drivewright.sizing.belts.pulley import PulleyBlank
from drivewright.sizing.hubs.mount import Mount
from drivewright.sizing.hubs.web import Web, web_of
from drivewright.sizing.train.circuit import Circuit, Round
from drivewright.solids.recipe import Recipe, Sweep
from drivewright.standards.table import RATING


@dataclass(frozen=True)
class Pulley(Wheel):
    kind = "pulley"

    blank: PulleyBlank
    mount: Mount
    material: str = "iron-30"
    hardness: float = 0.0

    @property
    def name(self) -> str:
        blank = self.blank
        diameter = f"{named_size(blank.diameter)} mm {'outside' if blank.groove.named_by_outside else 'datum'}"
        return f"Pulley, {blank.grooves} x {blank.groove_name}, {diameter}{self._bore_words}"

    @property
    def code(self) -> str:
        return f"pulley-{self.blank.groove_name}-{self.blank.grooves}-D{self.blank.diameter:.0f}"

    @property
    def order(self) -> str:
        """Stock pulleys are of grey iron."""
        is_plain_iron = self.material in ("iron-20", "iron-30") and not self.hardness
        return pulley_order(self.blank, self.mount) if is_plain_iron else ""

    @property
    def colour(self) -> Colour:
        return (0.78, 0.27, 0.22, 1)

    @property
    def rim(self) -> list[Point]:
        return pulley_rim(self.blank)

    @property
    def web(self) -> Web | None:
        return web_of(self.blank, self.mount)


@dataclass(frozen=True)
class FlatPulley(Pulley):
    """An idler for the backs of V-belts."""

    @property
    def name(self) -> str:
        return f"Flat idler, {named_size(self.blank.diameter)} x {self.blank.width:g} mm{self._bore_words}"

    @property
    def code(self) -> str:
        return f"pulley-flat-D{self.blank.diameter:.0f}"

    @property
    def rim(self) -> list[Point]:
        return [(self.blank.diameter / 2, 0.0), (self.blank.diameter / 2, self.blank.width)]


@dataclass(frozen=True)
class Belt(Bought):
    """As fitted: round the driver at the origin and the driven pulley on +X, pressed to the shape of the grooves."""

    kind = "belt"
    made_of = "Rubber and cord"

    designation: str
    pulleys: tuple[PulleyBlank, ...]
    centre: float
    height: float
    kg: float = field(metadata=RATING)
    places: tuple[Point, ...] = ()  # where there are over two pulleys: of each, and both lists run anticlockwise

    @property
    def name(self) -> str:
        return f"V-belt {self.designation}"

    @property
    def code(self) -> str:
        return f"belt-{self.designation}"

    @property
    def colour(self) -> Colour:
        return DARK

    def mass_kg(self, volume_mm3: float) -> float:
        return self.kg

    def recipe(self) -> Recipe:
        angles, widths = zip(*(pulley.shape for pulley in self.pulleys if not pulley.flat), strict=True)
        height = self.height
        top = min(widths) / 2 - 0.03
        bottom = top - height * tan(radians(max(angles) / 2))
        path = joined(*(self._arcs_of_loop() if self.places else self._two_arcs()))
        return Sweep(polygon((0, -top), (0, top), (-height, bottom), (-height, -bottom)), path)

    def _two_arcs(self) -> list[Arc]:
        """Of its back, which lies level with the rims."""
        first, second = (pulley.outside_mm / 2 for pulley in self.pulleys)
        slope = asin((second - first) / self.centre)
        return [
            Arc((0, 0), first, pi / 2 + slope, pi - 2 * slope),
            Arc((self.centre, 0), second, -pi / 2 - slope, pi + 2 * slope),
        ]

    def _arcs_of_loop(self) -> list[Arc]:
        rounds = tuple(
            Round(side, pulley.outside_mm / 2, 0.0, pulley.flat, centre=complex(*place))
            for side, (pulley, place) in enumerate(zip(self.pulleys, self.places, strict=True))
        )
        back = Circuit(rounds)
        return [
            Arc(self.places[place], wheel.radius, back.meets_at(place), wheel.sense * back.wraps[place])
            for place, wheel in enumerate(rounds)
        ]

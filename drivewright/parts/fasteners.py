"""Bolts, nuts, washers and screws. Each bears at height 0; heads stand on +Z and shanks run down.

Threads are not modelled. A bolt and its nut have the nominal diameter. A tapped hole has its tap-drill
diameter, and a screw that goes into one has its core diameter, so that the two do not overlap.
"""

from dataclasses import dataclass

from drivewright.outlines.curves import arc_through, circle, hexagon, joined, polygon
from drivewright.parts.part import DARK, ZINC, Bought, Colour
from drivewright.sizing.structure.machined import cap_head
from drivewright.solids.placement import TO_MINUS_Y
from drivewright.solids.recipe import Combine, Placed, Recipe, Revolve, cylinder, prism
from drivewright.standards.threads import Thread, threads


@dataclass(frozen=True)
class Fastener(Bought):
    kind = "fastener"

    size: int

    @property
    def thread(self) -> Thread:
        return threads()[self.size]

    @property
    def code(self) -> str:
        return self.name.split(",")[0]

    @property
    def colour(self) -> Colour:
        return ZINC


@dataclass(frozen=True)
class Bolt(Fastener):
    length: int
    tapped: bool = False  # it goes into a tapped hole

    @property
    def name(self) -> str:
        return f"Bolt M{self.size}x{self.length}, hexagon head, ISO 4017, class 8.8"

    def recipe(self) -> Recipe:
        thread = self.thread
        return Combine(
            (
                prism(hexagon(thread.across_flats), 0, thread.head),
                cylinder(self.thread.core if self.tapped else self.size, -self.length, 0),
            )
        )


@dataclass(frozen=True)
class CapScrew(Fastener):
    length: int

    @property
    def name(self) -> str:
        return f"Cap screw M{self.size}x{self.length}, socket head, ISO 4762, class 8.8"

    @property
    def colour(self) -> Colour:
        return DARK

    def recipe(self) -> Recipe:
        d, head, core = self.size, cap_head(self.size) / 2, self.thread.core / 2
        section = polygon((0, -self.length), (core, -self.length), (core, 0), (head, 0), (head, d), (0, d))
        return Combine((Revolve(section),), (prism(hexagon(0.8 * d), d / 2, d + 1),))


@dataclass(frozen=True)
class ThreadedRod(Fastener):
    length: float

    @property
    def name(self) -> str:
        return f"Threaded rod M{self.size}x{self.length:g}, DIN 976, class 8.8"

    def recipe(self) -> Recipe:
        return cylinder(self.thread.core, -self.length, 0)


@dataclass(frozen=True)
class Stud(ThreadedRod):
    """A threaded rod that is held by nuts alone, and so is drawn at its full diameter."""

    def recipe(self) -> Recipe:
        return cylinder(self.size, -self.length, 0)


@dataclass(frozen=True)
class Nut(Fastener):
    @property
    def name(self) -> str:
        return f"Nut M{self.size}, ISO 4032, class 8"

    def recipe(self) -> Recipe:
        return prism(hexagon(self.thread.across_flats), 0, self.thread.nut, circle(self.size + 0.1))


@dataclass(frozen=True)
class WingNut(Fastener):
    @property
    def name(self) -> str:
        return f"Wing nut M{self.size}, DIN 315"

    def recipe(self) -> Recipe:
        d = self.size
        boss = Revolve(polygon((0, 0), (d, 0), (0.8 * d, 1.2 * d), (0, 1.2 * d)))
        wing = [
            (0.7 * d, 0.2 * d),
            (2.6 * d, 1.3 * d, 0.6 * d),
            (1.9 * d, 2.8 * d, 0.6 * d),
            (0.6 * d, 1.1 * d),
        ]
        wings = prism(polygon(*wing, *((-x, *rest) for x, *rest in reversed(wing))), -0.2 * d, 0.2 * d)
        return Combine((boss, Placed(wings, TO_MINUS_Y)), (cylinder(d + 0.1, -1, 3 * d),))


@dataclass(frozen=True)
class Washer(Fastener):
    @property
    def name(self) -> str:
        return f"Washer M{self.size}, ISO 7089"

    def recipe(self) -> Recipe:
        return prism(circle(self.thread.washer), 0, self.thread.washer_thickness, circle(1.05 * self.size))


@dataclass(frozen=True)
class SetScrew(Fastener):
    """Its point bears at height 0."""

    length: int

    @property
    def name(self) -> str:
        return f"Set screw M{self.size}x{self.length}, cup point, ISO 4029"

    @property
    def colour(self) -> Colour:
        return DARK

    def recipe(self) -> Recipe:
        radius, point, top = self.thread.core / 2, self.size / 4, self.length
        body = Revolve(polygon((0, 0), (point, 0), (radius, radius - point), (radius, top), (0, top)))
        return Combine((body,), (prism(hexagon(self.thread.socket), top - min(top, self.size) / 2, top + 1),))


@dataclass(frozen=True)
class ButtonScrew(Fastener):
    length: int

    @property
    def name(self) -> str:
        return f"Screw M{self.size}x{self.length}, button head, ISO 7380"

    def recipe(self) -> Recipe:
        d, core = self.size, self.thread.core / 2
        dome = arc_through((0.95 * d, 0.1 * d), (0.73 * d, 0.37 * d), (0.45 * d, 0.55 * d))
        section = joined((0, -self.length), (core, -self.length), (core, 0), (0.95 * d, 0), dome, (0, 0.55 * d))
        return Combine((Revolve(section),), (prism(hexagon(0.6 * d), 0.2 * d, d),))


@dataclass(frozen=True)
class CaptiveScrew(ButtonScrew):
    """It stays in the guard when it is undone. The thin washer that keeps it there is not drawn."""

    @property
    def name(self) -> str:
        return f"Captive screw M{self.size}x{self.length}, button head, with its retaining washer"


@dataclass(frozen=True)
class Dowel(Fastener):
    length: int

    @property
    def name(self) -> str:
        return f"Dowel {self.size}x{self.length}, ISO 2338, m6"

    def recipe(self) -> Recipe:
        return cylinder(self.size, -self.length, 0)


@dataclass(frozen=True)
class WeldStud(Stud):
    @property
    def name(self) -> str:
        return f"Weld stud M{self.size}x{self.length:g}, ISO 13918"

"""A shaft coupling, as its envelope."""

from dataclasses import dataclass, field

from drivewright.outlines.curves import polygon
from drivewright.outlines.wheels import bore_outline
from drivewright.parts.part import Bought, Colour, named_bore
from drivewright.sizing.bought.joint import CouplingSizes
from drivewright.solids.placement import turn_z
from drivewright.solids.recipe import Combine, Placed, Recipe, Revolve, prism
from drivewright.standards.table import RATING

Corners = list[tuple[float, ...]]


@dataclass(frozen=True)
class Coupling(Bought):
    """On Z, with the end of the first shaft at height 0 and its keyway on +Y. The second is turned by `twist`."""

    kind = "coupling"
    made_of = "As bought"

    sizes: CouplingSizes
    words: str = field(metadata=RATING)
    kg: float = field(metadata=RATING)
    twist: float = 0.0

    @property
    def name(self) -> str:
        first, second = (named_bore(bore.bore, bore.keyway) for bore in self.sizes.bores)
        kind = "flexible" if self.sizes.kind == "hrc" else self.sizes.kind  # its unit's name says HRC
        return f"{kind.capitalize()} coupling {self.words}, keyed bores {first.removesuffix(' mm')} and {second}"

    @property
    def code(self) -> str:
        return "coupling-" + "-".join(f"{bore.bore:.0f}" for bore in self.sizes.bores)

    @property
    def colour(self) -> Colour:
        return (0.85, 0.45, 0.18, 1)

    def mass_kg(self, volume_mm3: float) -> float:
        return self.kg

    def recipe(self) -> Recipe:
        sizes = self.sizes
        low, high, hub = -sizes.lengths[0], sizes.gap + sizes.lengths[1], sizes.hub / 2
        middle = self._shell() if sizes.shell else self._flanges()
        body = Revolve(polygon((0, low), (hub, low), *middle, (hub, high), (0, high)))
        first, second = map(bore_outline, sizes.bores)
        return Combine(
            (body,), (prism(first, low - 1, 0), Placed(prism(second, sizes.gap, high + 1), turn_z(self.twist)))
        )

    def _flanges(self) -> Corners:
        """A gear coupling's sleeves and flanges, or a flexible one's jaws."""
        sizes, short = self.sizes, min(self.sizes.lengths)
        hub, outside = sizes.hub / 2, sizes.outside / 2
        sleeve = hub + 0.38 * (outside - hub)
        steps = (
            [(hub, 0.6), (sleeve, 0.6), (sleeve, 0.23), (outside, 0.23)]
            if sizes.kind == "gear"
            else [(hub, 0.4), (outside, 0.4)]
        )
        return [
            *((radius, -share * short) for radius, share in steps),
            *((radius, sizes.gap + share * short) for radius, share in steps[::-1]),
        ]

    def _shell(self) -> Corners:
        """A fluid coupling's two bowls with the flange between them, and the rim of its flexible hub."""
        sizes = self.sizes
        hub, outside, start = sizes.hub / 2, sizes.outside / 2, -sizes.lengths[0]
        bowl = hub + 0.86 * (outside - hub)
        rounding, rim = 0.25 * min(sizes.shell, bowl - hub), hub + 0.2 * (outside - hub)
        shares = (
            (hub, 0.08, 0),
            (bowl, 0.08, rounding),
            (bowl, 0.44, 0),
            (outside, 0.44, 0),
            (outside, 0.56, 0),
            (bowl, 0.56, 0),
            (bowl, 0.92, rounding),
            (rim, 0.92, 0),
        )
        end = sizes.gap + 0.35 * sizes.lengths[1]
        return [
            *((radius, start + share * sizes.shell, corner) for radius, share, corner in shares),
            (rim, end),
            (hub, end),
        ]

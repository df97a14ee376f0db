"""Lengths of rolled channel."""

from dataclasses import dataclass

from drivewright.outlines.curves import Loop, polygon, rectangle
from drivewright.parts.part import Colour, Made, named_size
from drivewright.parts.structure.bar import PAINT
from drivewright.solids.recipe import Combine, Recipe, prism
from drivewright.standards.channels import FLANGE_SLOPE, Channel


def channel_section(channel: Channel) -> Loop:
    """The back of its web is on the Y axis, and its toes point along X. Their radius is half that of the roots."""
    half, width, flange = channel.height / 2, channel.width, channel.flange
    at_toe = half - flange + FLANGE_SLOPE * width / 2
    at_root = half - flange - FLANGE_SLOPE * (width / 2 - channel.web)
    return polygon(
        (0, -half), (width, -half), (width, -at_toe, flange / 2), (channel.web, -at_root, flange),
        (channel.web, at_root, flange), (width, at_toe, flange / 2), (width, half), (0, half),
    )  # fmt: skip


@dataclass(frozen=True)
class ChannelBar(Made):
    """On Z from height 0. A notched end keeps only a tongue of its web, which reaches into the open side of another."""

    kind = "bar"

    title: str
    channel: Channel
    length: float
    notched: tuple[bool, bool] = (False, False)
    material: str = "A36"

    @property
    def name(self) -> str:
        notched = ", notched" if any(self.notched) else ""
        return f"{self.title}, {self.channel.name}, {named_size(self.length)} mm long{notched}"

    @property
    def code(self) -> str:
        return self.title

    @property
    def colour(self) -> Colour:
        return PAINT

    @property
    def notches(self) -> tuple[float, float]:
        """How long the tongue is at each end."""
        first, last = (self.channel.width - self.channel.web if cut else 0.0 for cut in self.notched)
        return first, last

    def recipe(self) -> Recipe:
        channel, (first, last) = self.channel, self.notches
        ends = [(-1.0, first)] if first else []
        ends += [(self.length - last, self.length + 1)] if last else []
        tongue, past = channel.flat_web / 2, channel.height
        outlines = rectangle(-1, tongue, past, past), rectangle(-1, -past, past, -tongue)
        cutters = tuple(prism(outline, low, high) for low, high in ends for outline in outlines)
        return Combine((prism(channel_section(channel), 0, self.length),), cutters)

"""A solved base frame of channel on anchors, and its checks."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import hypot

import numpy as np

from drivewright.analysis.frame.checks import Analysed
from drivewright.analysis.frame.loading import Loaded
from drivewright.analysis.frame.model import Combinations, Member
from drivewright.analysis.frame.solver import solve
from drivewright.outlines.spline import Array
from drivewright.sizing.checks import Check, at_most, strength
from drivewright.sizing.structure import channel
from drivewright.sizing.structure.channel import Forces
from drivewright.sizing.structure.channel_frame import (
    ANCHOR_CLASS,
    ANCHOR_TARGET,
    LIFTING_TARGET,
    SLING_ANGLE,
    ChannelFrame,
)
from drivewright.sizing.structure.welds import WELD_MPA, WELD_TARGET

# LIVE is what a start adds to the running loads.
COMBINATIONS: Combinations = {
    "SERVICE": (1.0, 1.0, 1.0, 0.0),
    "START": (1.0, 1.0, 1.0, 1.0),
    "STRENGTH": (1.2, 1.2, 1.6, 1.6),
}
_DRIVE_ALONE: Combinations = {"DRIVE": (0.0, 0.0, 1.0, 0.0)}
STIFFER = "Lower the shafts, use larger wheels, or grout the frame solid under all its members."


@dataclass(frozen=True, eq=False)
class Gauge:
    """A movement that has a limit. `motion` takes the displacements of all freedoms to its components."""

    name: str
    motion: Array
    limit: float

    def reading(self, displacements: Array) -> float:
        return float(np.linalg.norm(self.motion @ displacements.ravel()))


@dataclass(frozen=True, eq=False)
class Anchored(Loaded):
    """`bearings` are read in service. `centres` are set with the weights on, so only the drive's forces move them."""

    frame: ChannelFrame
    bearings: tuple[Gauge, ...]
    centres: tuple[Gauge, ...]


@dataclass(frozen=True, eq=False)
class AnchoredFrame(Analysed):
    loaded: Anchored

    @classmethod
    def of(cls, loaded: Loaded) -> "AnchoredFrame":
        assert isinstance(loaded, Anchored)
        return cls(loaded, solve(loaded.structure, {**COMBINATIONS, **_DRIVE_ALONE}))

    def _used(self, member: Member, ends: Array) -> float:
        _, steel = self.loaded.structure.stock[member.section]
        section = self.loaded.frame.grid.channel
        return max(channel.utilisation(section, member.span, steel, Forces(*end)) for end in ends.tolist())

    @property
    def checks(self) -> list[Check]:
        used, member = self._most_used
        return [
            *self._movement_checks(),
            at_most(
                "strength", used, 1, "", "First yield, with the factors and the column curve of AISC 360-16",
                f"Utilisation of the most loaded member, a {member.title.lower()}, under 1.2 D + 1.6 L at a start.",
                "Lower the shafts, or use larger wheels.", "fail",
            ),
            self._weld_check(),
            *self._anchor_checks(),
            *self._frequency_checks(),
            self._lifting_check(),
        ]  # fmt: skip

    def _worst(self, gauges: tuple[Gauge, ...], combination: str) -> tuple[Gauge, float]:
        moved = self.solution.combinations[combination].displacements
        gauge = max(gauges, key=lambda gauge: round(gauge.reading(moved) / gauge.limit, 6))
        return gauge, gauge.reading(moved)

    def _movement_checks(self) -> Iterator[Check]:
        gauge, moved = self._worst(self.loaded.bearings, "SERVICE")
        what = f"Movement of a bearing in service, as the frame bends: {gauge.name}."
        yield at_most("deflection", moved, gauge.limit, "mm", "Our own rule", what, STIFFER)
        if self.loaded.centres:
            gauge, moved = self._worst(self.loaded.centres, "DRIVE")
            what = f"Change in the centres of the gears of {gauge.name} at full power, as the frame bends."
            yield at_most("centres", moved, gauge.limit, "mm", "Our own rule", what, STIFFER)

    def _welded_ends(self) -> Iterator[list[float]]:
        """The forces at a start where a cross rail meets a long rail, and at both ends of each tie."""
        structure = self.loaded.structure
        meeting: dict[int, set[str]] = {}
        for member in structure.members:
            for joint in (member.first, member.second):
                meeting.setdefault(joint, set()).add(member.title)
        butts_on = {"Cross rail": "Long rail", "Tie": "Cross rail"}
        for member, ends in zip(structure.members, self.solution.combinations["START"].forces, strict=True):
            for joint, end in zip((member.first, member.second), ends.tolist(), strict=True):
                if butts_on.get(member.title) in meeting[joint]:
                    yield end

    def _weld_check(self) -> Check:
        section = self.loaded.frame.grid.channel
        stress = max(channel.end_weld_mpa(section, Forces(*end)) for end in self._welded_ends())
        return strength(
            "weld", WELD_MPA / stress, WELD_TARGET, "AISC 360-16, J2, with an E70 filler",
            f"Strength of the most loaded joint between two channels at a start, with {stress:.0f} MPa on its throat.",
            "Lower the shafts, or use larger wheels.",
        )  # fmt: skip

    def _anchor_checks(self) -> Iterator[Check]:
        """No friction is counted on. A foot that presses down bears on the grout."""
        frame = self.loaded.frame
        reactions = self.solution.combinations["START"].reactions[sorted(self.loaded.structure.supports), :3]
        loads = [(max(0.0, -z), hypot(x, y)) for x, y, z in reactions.tolist()]
        pull, shear = min(loads, key=lambda load: round(frame.anchor_factor(*load), 6))
        remedy = "Lower the shafts, use larger wheels, or add feet."
        yield strength(
            "anchor", frame.anchor_factor(pull, shear), ANCHOR_TARGET, "Von Mises, on the stress area of ISO 898-1",
            f"Yield of an anchor M{frame.anchor} of class {ANCHOR_CLASS} at a start, under a pull of {pull:.0f} N and "
            f"a shear of {shear:.0f} N.", remedy,
        )  # fmt: skip
        if most := max(pull for pull, _ in loads):
            what = f"Bending of a foot pad at a start, under the greatest pull on an anchor, {most:.0f} N."
            yield strength("foot", frame.foot_factor(most), ANCHOR_TARGET, "Plastic bending of a strip", what, remedy)

    def _lifting_check(self) -> Check:
        frame, kg = self.loaded.frame, self.loaded.kg
        lug, rails = frame.lug_factor(kg), frame.hanging_factor(kg)
        weaker = "a lug" if lug < rails else "the rails"
        return strength(
            "lifting", min(lug, rails), LIFTING_TARGET, "Statics",
            f"Yield of {weaker} when the whole drive, {kg:.0f} kg, hangs from slings at {SLING_ANGLE:g}° or steeper.",
            "Take off the motor and the heaviest shafts before lifting.",
        )  # fmt: skip

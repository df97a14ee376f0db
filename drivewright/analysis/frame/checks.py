"""A solved frame, and its checks."""

from dataclasses import dataclass
from functools import cached_property
from math import atan2, degrees, hypot

import numpy as np

from drivewright.analysis.frame.loading import Loaded
from drivewright.analysis.frame.model import Member
from drivewright.analysis.frame.solver import Solution, solve
from drivewright.outlines.spline import Array
from drivewright.parts.bought import castor
from drivewright.sizing.checks import Check, at_least, at_most, doubtful
from drivewright.sizing.structure.channel_choice import SEPARATION
from drivewright.sizing.structure.tube import DESIGN_WALL, Tube, capacity, is_slender
from drivewright.units import GRAVITY

SPAN_RATIO = 500
SWAYING = 2.4  # K of an upright member: it sways, on a pinned foot
TILT = 10.0  # degrees
PUSH_SHARE, PUSH_N, PUSH_HEIGHT = 0.2, 250.0, 2000.0
STOCKIER = "Use a larger or thicker tube, or a lighter load."


@dataclass(frozen=True, eq=False)
class Analysed:
    loaded: Loaded
    solution: Solution

    @classmethod
    def of(cls, loaded: Loaded) -> "Analysed":
        return cls(loaded, solve(loaded.structure))

    @property
    def moved(self) -> Array:
        """Each joint's displacement in service."""
        return self.solution.combinations["SERVICE"].displacements[:, :3]

    @property
    def deflection(self) -> float:
        return float(np.linalg.norm(self.moved, axis=1).max())

    @cached_property
    def first_hz(self) -> float:
        return self.solution.first_hz(self.loaded.mass)

    def _used(self, member: Member, ends: Array) -> float:
        structure = self.loaded.structure
        (tube, steel), run = (
            structure.stock[member.section],
            np.diff(structure.joints[[member.first, member.second]], axis=0),
        )
        assert isinstance(tube, Tube)
        strength = capacity(tube, member.span * (SWAYING if run[0, 2] else 1), steel.yield_mpa, steel.modulus)
        return max(strength.used(n, hypot(vy, vz), t, abs(my) + abs(mz)) for n, vy, vz, t, my, mz in ends.tolist())

    @cached_property
    def utilisations(self) -> list[float]:
        forces = self.solution.combinations["STRENGTH"].forces
        return [self._used(member, ends) for member, ends in zip(self.loaded.structure.members, forces, strict=True)]

    @property
    def checks(self) -> list[Check]:
        structure = self.loaded.structure
        span, (used, member) = max(one.span for one in structure.members), self._most_used
        strength = at_most(
            "strength", used, 1, "", "AISC 360-16, LRFD",
            f"Utilisation of the most loaded member, a {member.title.lower()}, under 1.2 D + 1.6 L.", STOCKIER, "fail",
        )  # fmt: skip
        thin = any(
            is_slender(Tube(tube.side, DESIGN_WALL * tube.wall), steel.yield_mpa, steel.modulus)
            for tube, steel in structure.stock.values()
            if isinstance(tube, Tube)
        )
        checks = [
            at_most(
                "deflection", self.deflection, span / SPAN_RATIO, "mm", f"The longest span over {SPAN_RATIO}",
                "Largest displacement of a joint in service.", STOCKIER,
            ),
            doubtful(strength, "Its walls are slender, so this is an estimate.") if thin else strength,
        ]  # fmt: skip
        return [*checks, *self._frequency_checks(), *self._standing_checks()]

    def _frequency_checks(self) -> list[Check]:
        if not self.loaded.rpms:
            return []
        fastest = max(self.loaded.rpms)
        return [
            at_least(
                "frequency", self.first_hz * 60 / fastest, SEPARATION, "", "First mode, with the real masses",
                f"First natural frequency, {self.first_hz:.1f} Hz, over the fastest shaft's {fastest:.0f} rpm.",
                "It may resonate: stiffen or lower the frame, or measure its vibration.",
            )
        ]  # fmt: skip

    @property
    def _most_used(self) -> tuple[float, Member]:
        index = int(np.argmax(np.round(self.utilisations, 9)))
        return self.utilisations[index], self.loaded.structure.members[index]

    def _standing_checks(self) -> list[Check]:
        """Of a frame that is not anchored. Castors are taken as swung inward."""
        loaded, structure = self.loaded, self.loaded.structure
        if loaded.floor is None:
            return []
        feet = structure.joints[list(structure.supports), :2]
        inside = np.concatenate([loaded.centre[:2] - feet.min(axis=0), feet.max(axis=0) - loaded.centre[:2]])
        arm, weight = float(inside.min()) - castor.TRAIL * bool(loaded.castor_n), GRAVITY * loaded.kg
        push, high = min(PUSH_SHARE * weight, PUSH_N), min(float(structure.joints[:, 2].max()), PUSH_HEIGHT)
        source, remedy = "The stability tests of IEC 61010-1", "Widen or lower it, or anchor it."
        checks = [
            at_least(
                "tipping", degrees(atan2(arm, loaded.centre[2] - loaded.floor)), TILT, "deg", source,
                "Tilt at which it tips, without its live load.", remedy, "fail",
            ),
            at_least(
                "push", weight * arm / (high - loaded.floor), push, "N", source,
                f"Push at a height of {high:.0f} mm that tips it.", remedy,
            ),
        ]  # fmt: skip
        if loaded.castor_n:
            lifts = self.solution.combinations["SERVICE"].reactions[:, 2]
            checks.append(
                at_most(
                    "castor", max(float(lifts.max()), float(lifts.sum()) / 3), loaded.castor_n, "N",
                    "Castor makers' practice", "Load on a castor in service, with one of the four off the floor.",
                    "Use stronger castors.", "fail",
                )
            )  # fmt: skip
        return checks

"""The outcome of sizing a design."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import prod
from typing import Any, ClassVar, Self

from drivewright.design.machines import FORMAT
from drivewright.figures import rounded
from drivewright.sizing.checks import Check, Notes, Status, worst
from drivewright.sizing.owners import INPUT, stage_owner
from drivewright.sizing.shafts.shaft import SizedShaft
from drivewright.sizing.train.model import Train
from drivewright.sizing.train.stage import Stage

FRAME_FILE = re.compile(r"(frame\d*|guards)\.json")  # those that hold checks which need the solids
_CHECK_KEYS = ("id", "value", "limit", "unit", "status", "source", "message")
Listing = tuple[Sequence[str], Sequence[Sequence[str]]]  # a table's headings, and its rows


@dataclass(frozen=True, kw_only=True)
class Sizing:
    """What every machine has. One that has more adds it in a class of its own."""

    rated: ClassVar[bool] = True  # false where there is no power to rate it for

    name: str
    checks: tuple[Check, ...]
    assumptions: tuple[str, ...]
    unconfirmed: tuple[str, ...]
    stages: tuple[Stage, ...] = ()
    made_shafts: tuple[SizedShaft, ...] = ()
    placed: Train | None = None  # none where nothing is laid out

    @property
    def train(self) -> Train:
        assert self.placed, "this sizing has no layout"
        return self.placed

    @property
    def shafts(self) -> tuple[SizedShaft, ...]:
        """Those that a stage drives."""
        return tuple(shaft for shaft in self.made_shafts if shaft.owner != INPUT)

    @property
    def input_shaft(self) -> SizedShaft | None:
        return next((shaft for shaft in self.made_shafts if shaft.owner == INPUT), None)

    @property
    def status(self) -> Status:
        return worst(self.checks)

    @property
    def output_rpm(self) -> float | None:
        return self.stages[-1].output_rpm if self.stages and self.rated else None

    @property
    def true_output_rpm(self) -> float | None:
        """With belts made to the current standard. It is `output_rpm`, unless a stage keeps the older pitch rule."""
        return _true_rpm(self.stages) if self.output_rpm else None

    @property
    def output_kw(self) -> float | None:
        """What all its driven shafts give together, at the motor's full power and after the losses."""
        if not self.output_rpm:
            return None
        passed_on, taken_off = self.stages[0].power_kw, 0.0
        for stage in self.stages:
            passed_on *= stage.efficiency
            taken = min(stage.taken_off_kw, passed_on)
            taken_off += taken
            passed_on -= taken
        return passed_on + taken_off

    @property
    def efficiency(self) -> float | None:
        if not self.stages:
            return None
        if self.output_kw is None:
            return prod(stage.efficiency for stage in self.stages)
        return self.output_kw / self.stages[0].power_kw

    @property
    def summary(self) -> str:
        """What follows the verdict, in the terminal and in index.html."""
        if not self.output_rpm:
            return ""
        speed, true = f"{self.output_rpm:.2f} rpm", f"{self.true_output_rpm:.2f} rpm"
        if speed == true:
            return f"Output {speed}."
        return f"Output {speed} by the older pitch rule, and {true} with today's belts."

    @property
    def remarks(self) -> list[str]:
        """What the page says under the speed."""
        if self.true_output_rpm == self.output_rpm:
            return []
        return [f"By the older pitch rule. Today's belts give {self.true_output_rpm:.2f} rpm."]

    def listings(self) -> list[Listing]:
        """The machine's own tables, for the terminal."""
        return []

    def with_frames(self, files: Mapping[str, bytes]) -> Self:
        """With the checks and the assumptions of each frame.json and of guards.json among these files of a build."""
        frames = [json.loads(files[name]) for name in sorted(files) if FRAME_FILE.fullmatch(name)]
        checks = (Check(**check) for frame in frames for check in frame["checks"])
        assumed = (line for frame in frames for line in frame["assumptions"])
        return replace(self, checks=(*self.checks, *checks), assumptions=(*self.assumptions, *assumed))

    def _details(self) -> dict[str, Any]:
        """The machine's own keys of the JSON."""
        return {}

    def _stage_json(self, stage: Stage) -> dict[str, Any]:
        return stage.as_json()

    def _shaft_json(self, shaft: SizedShaft) -> dict[str, Any]:
        axis = self.train.owned_by(shaft.owner)
        return shaft.as_json() | {"origin_mm": self.train.origin_of(axis), "axis": axis.direction}

    def as_json(self) -> dict[str, Any]:
        """The document of `size --json` and sizing.json."""
        document = {
            "format": FORMAT,
            "name": self.name,
            "status": self.status,
            "output_rpm": self.output_rpm,
            "true_output_rpm": self.true_output_rpm,
            "efficiency": self.efficiency,
            "output_kw": self.output_kw,
            "stages": [self._stage_json(stage) for stage in self.stages],
            "shafts": [self._shaft_json(shaft) for shaft in self.shafts],
            "input_shaft": self._shaft_json(self.input_shaft) if self.input_shaft else None,
            "motor_frame": None,
            **self._details(),
            "checks": [check_json(check) for check in self.checks],
            "assumptions": self.assumptions,
            "unconfirmed": self.unconfirmed,
        }
        return dict(rounded(document))

    @classmethod
    def gather(
        cls,
        name: str,
        stages: Sequence[Stage],
        shafts: Sequence[SizedShaft],
        notes: Notes,
        more: Sequence[Check],
        **own: Any,
    ) -> Self:
        """With the checks of the stages and the shafts, and then `more`. `own` are its remaining fields."""
        checks = [check.of(stage_owner(index)) for index, stage in enumerate(stages) for check in stage.checks]
        checks += [check.of(shaft.owner) for shaft in shafts for check in shaft.checks]
        if cls.rated and any(stage.ratio != stage.true_ratio for stage in stages):
            notes.assume(
                "pitch_rule",
                f"older, which gives {stages[-1].output_rpm:.2f} rpm. Belts made to the current RMA standards run on "
                f"the outside diameter, and give {_true_rpm(stages):.2f} rpm",
            )
        if stages:
            notes.unconfirmed.append("efficiencies: typical figures at full load")
        return cls(
            name=name,
            stages=tuple(stages),
            made_shafts=tuple(shafts),
            checks=(*checks, *more),
            assumptions=tuple(notes.assumptions),
            unconfirmed=tuple(dict.fromkeys(notes.unconfirmed)),
            **own,
        )


def check_json(check: Check) -> dict[str, Any]:
    return {key: getattr(check, key) for key in _CHECK_KEYS}


def _true_rpm(stages: Sequence[Stage]) -> float:
    return stages[-1].output_rpm * prod(stage.ratio / stage.true_ratio for stage in stages)

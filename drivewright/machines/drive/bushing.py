"""Puts the pulleys and sprockets of a selected drive on bushes, wherever that costs nothing."""

from typing import Any

from drivewright.design.stages import LoopTable
from drivewright.design.validation import validate
from drivewright.errors import DesignError
from drivewright.machines.drive.fitting_out import fitted_out
from drivewright.machines.drive.keys import Drive
from drivewright.machines.drive.sizing import DriveSizing, size_drive
from drivewright.registry import STAGE_TYPES
from drivewright.sizing.owners import stage_owner

Keys = dict[str, Any]  # shaped like a design file


def sized(design: Keys) -> DriveSizing | None:
    """None where it is refused, or cannot be laid out."""
    try:
        bare, _ = size_drive(validate(Drive, {key: value for key, value in design.items() if key != "machine"}))
        sizing = fitted_out(bare)
    except DesignError:
        return None
    return sizing if isinstance(sizing, DriveSizing) else None


def _findings(sizing: DriveSizing) -> set[tuple[str, str]]:
    return {(check.id, check.status) for check in sizing.checks if check.status != "pass"}


def with_bushes(design: Keys, keyed: DriveSizing, system: str) -> tuple[Keys, DriveSizing]:
    """`keyed` is the sizing of the design as it is. The bushes must add no warning, and no input shaft.

    All the belts and chains are tried at once. A stage whose own bush warns is then left out, or else the slowest.
    """
    stages = design["stage"]
    bushed = [index for index, stage in enumerate(stages) if issubclass(STAGE_TYPES[stage["type"]].keys, LoopTable)]
    while bushed:
        tables = [stage | {"mounting": system} if index in bushed else stage for index, stage in enumerate(stages)]
        trial = design | {"stage": tables}
        sizing = sized(trial)
        added = _findings(sizing) - _findings(keyed) if sizing else set()
        if sizing and not added and len(sizing.made_shafts) <= len(keyed.made_shafts):
            return trial, sizing
        blamed = [index for index in bushed if any(id.startswith(f"{stage_owner(index).id}.") for id, _ in added)]
        bushed = [index for index in bushed if index not in blamed] if blamed else bushed[:-1]
    return design, keyed

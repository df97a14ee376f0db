"""Gear reducers and couplings, as their makers list them. A figure that a row lacks is 0."""

from dataclasses import dataclass, fields
from typing import Any

from drivewright.standards.table import Row, reader, rows, unconfirmed

CATALOGUE_KINDS = ("jaw", "hrc")  # flexible ones, whose rows are chosen only where they are asked for
COUPLING_KINDS = ("flexible", "gear", "fluid", *CATALOGUE_KINDS)


@dataclass(frozen=True)
class ReducerSizes:
    """In mm. `offset` is between the two axes, and `width` between their shoulders.

    Four foot holes are `across` and `along` the shafts apart, and two of them lie `beyond` the output's axis.
    """

    height: float
    offset: float
    width: float
    input_shaft: float
    input_length: float
    output_shaft: float
    output_length: float
    across: float
    along: float
    beyond: float
    hole: float


@dataclass(frozen=True)
class ReducerRow:
    name: str
    ratio: float
    rpm: float
    reductions: float
    mechanical_kw: float
    thermal_kw: float
    fan_kw: float
    price: float
    kg: float
    sizes: ReducerSizes | None
    unconfirmed: tuple[str, ...]


@dataclass(frozen=True)
class CouplingRow:
    name: str
    kind: str
    torque_nm: float
    power_kw: float
    rpm: float
    least_bore: float
    largest_bore: float
    outside: float
    length: float
    gap: float
    hub: float
    kg: float
    price: float
    small_bore: float  # the most that its `hub` takes, where it also has a larger hub
    unconfirmed: tuple[str, ...]


def kind_in_words(kind: str) -> str:
    return "HRC" if kind == "hrc" else kind


def _figures(record: Any, row: Row) -> dict[str, float]:
    return {item.name: float(row[item.name] or 0) for item in fields(record) if item.type is float}


@reader
def reducers() -> tuple[ReducerRow, ...]:
    """A unit has a row for each ratio and input speed."""
    return tuple(
        ReducerRow(
            row["unit"],
            **_figures(ReducerRow, row),
            sizes=ReducerSizes(**_figures(ReducerSizes, row)) if float(row["height"] or 0) else None,
            unconfirmed=unconfirmed(f"reducer {row['unit']}", row),
        )
        for row in rows("reducers")
    )


@reader
def couplings() -> dict[str, CouplingRow]:
    return {
        row["unit"]: CouplingRow(
            row["unit"],
            row["kind"],
            **_figures(CouplingRow, row),
            unconfirmed=unconfirmed(f"coupling {row['unit']}", row),
        )
        for row in rows("couplings")
    }

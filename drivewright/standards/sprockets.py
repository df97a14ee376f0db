"""The sprockets that are stocked with a hub."""

from dataclasses import dataclass
from functools import cache

from drivewright.standards.table import Row, rows, unconfirmed


@dataclass(frozen=True)
class StockSprockets:
    teeth: frozenset[int]
    most_strands: int
    largest_bore: float  # mm
    unconfirmed: tuple[str, ...]


def _counts(cell: str) -> frozenset[int]:
    spans = (span.split("-") for span in cell.split())
    return frozenset(count for span in spans for count in range(int(span[0]), int(span[-1]) + 1))


def _stock(row: Row) -> StockSprockets:
    doubts = unconfirmed(f"stock sprockets {row['chain']}", row)
    return StockSprockets(_counts(row["teeth"]), int(row["most_strands"]), float(row["largest_bore"]), doubts)


@cache
def stock_sprockets() -> dict[str, StockSprockets]:
    """By chain."""
    return {row["chain"]: _stock(row) for row in rows("stock_sprockets")}

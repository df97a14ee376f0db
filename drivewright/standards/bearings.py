"""Pillow blocks with ball inserts, plummer blocks with spherical roller bearings, and bare ball bearings."""

from dataclasses import dataclass, field, fields, replace

from drivewright.standards.inches import sixteenths
from drivewright.standards.table import RATING, Row, reader, rows, unconfirmed

INSERT_SPEED = 120_000  # bore in mm times rpm: the usual limit of a sealed insert


@dataclass(frozen=True)
class Block:
    """A housed bearing. Lengths in mm; `ring_short` runs from its middle to the face without set screws."""

    name: str
    bore: float
    centre_height: float
    length: float
    bolt_centres: float
    base_width: float
    height: float
    bolt: float
    slot_width: float
    slot_length: float
    foot: float
    ring_width: float
    ring_short: float
    bolt_rows_apart: float
    dynamic_kn: float = field(metadata=RATING)
    static_kn: float = field(metadata=RATING)
    kg: float = field(metadata=RATING)
    top_rpm: float = field(metadata=RATING)
    unconfirmed: tuple[str, ...] = field(metadata=RATING)
    thrust: tuple[float, ...] = field(metadata=RATING)  # e, Y1, Y2 and Y0 of a roller bearing
    fitted_with: str = ""  # a plummer block's bearing and sleeve
    insert: tuple[float, ...] = field(default=(), metadata=RATING)  # that bearing's bore, outside and width, or 0
    housing_n: float = field(default=0.0, metadata=RATING)  # breaks the housing off its base; 0 where it is not known
    inch: bool = field(default=False, metadata=RATING)  # its shaft's other diameters are in inches too

    @property
    def rollers(self) -> bool:
        return bool(self.fitted_with)

    @property
    def bolts(self) -> list[tuple[float, float]]:
        """Across the shaft and along it."""
        along = (-self.bolt_rows_apart / 2, self.bolt_rows_apart / 2) if self.bolt_rows_apart else (0.0,)
        return [(side * self.bolt_centres / 2, y) for side in (-1, 1) for y in along]


@dataclass(frozen=True)
class BallBearing:
    name: str
    bore: float
    outside: float
    width: float
    dynamic_kn: float = field(metadata=RATING)
    static_kn: float = field(metadata=RATING)
    kg: float = field(metadata=RATING)
    unconfirmed: tuple[str, ...] = field(metadata=RATING)


def _block(row: Row, fitted_with: str = "", **more: float) -> Block:
    figures = {item.name: float(row[item.name]) for item in fields(Block) if item.type is float and item.name in row}
    return Block(
        name=row["unit"],
        unconfirmed=unconfirmed(f"bearing {row['unit']}", row),
        thrust=tuple(float(row[column]) for column in ("e", "y1", "y2", "y0") if fitted_with),
        fitted_with=fitted_with,
        insert=tuple(float(row[f"bearing_{size}"] or 0) for size in ("bore", "outside", "width") if fitted_with),
        inch=False,
        **figures | more,
    )


@reader
def listed_blocks() -> dict[str, Block]:
    """Those that have rows of their own: the metric ones, and any that a user has added."""
    found = [_block(row, top_rpm=INSERT_SPEED / float(row["bore"]), bolt_rows_apart=0) for row in rows("pillow_blocks")]
    for row in rows("plummer_blocks"):
        width = float(row["body_width"])
        fitted_with = f"{row['bearing']} and {row['sleeve']}"
        housing_n = 1000 * float(row["housing_kn"] or 0)
        found.append(_block(row, fitted_with, ring_width=width, ring_short=width / 2, housing_n=housing_n))
    return {block.name: block for block in found}


def _with_inch_bore(unit: str, count: str) -> Block:
    """A user's own row of that name stands."""
    name, bore = f"{unit}-{count}", sixteenths(int(count))
    derived = replace(listed_blocks()[unit], name=name, bore=bore, top_rpm=INSERT_SPEED / bore)
    return replace(listed_blocks().get(name, derived), inch=True)


@reader
def inch_blocks() -> tuple[Block, ...]:
    return tuple(
        _with_inch_bore(row["unit"], count) for row in rows("inch_bores") for count in row["sixteenths"].split()
    )


@reader
def usual_inch_blocks() -> tuple[Block, ...]:
    """One for each housing."""
    return tuple(_with_inch_bore(row["unit"], row["usual"]) for row in rows("inch_bores"))


@reader
def blocks() -> dict[str, Block]:
    """All that may be named."""
    listed = listed_blocks()
    return listed | {block.name: block for block in inch_blocks() if block.name not in listed}


@reader
def ball_bearings() -> dict[str, BallBearing]:
    return {
        row["bearing"]: BallBearing(
            row["bearing"],
            **{item.name: float(row[item.name]) for item in fields(BallBearing) if item.type is float},
            unconfirmed=unconfirmed(f"bearing {row['bearing']}", row),
        )
        for row in rows("ball_bearings")
    }

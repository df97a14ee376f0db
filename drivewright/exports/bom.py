"""The bill of materials."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from drivewright.assemblies.tree import Assembly
from drivewright.parts.part import Part

COLUMNS = ("number", "name", "quantity", "material", "mass_kg", "source")


@dataclass(frozen=True)
class Item:
    number: str
    name: str
    quantity: int
    material: str
    mass_kg: float  # of one
    made: bool
    order: str = ""  # the stock part that may be bought in its place

    @property
    def cells(self) -> tuple[object, ...]:
        return (
            self.number,
            self.name,
            self.quantity,
            self.material,
            round(self.mass_kg, 4),
            "made" if self.made else "bought",
        )


def bill(supplies: Mapping[Part | Assembly, int], volumes_mm3: Mapping[Part, float]) -> list[Item]:
    """Made parts first, then bought ones, each in the order of their numbers."""

    def mass(part: Part) -> float:
        return part.mass_kg(volumes_mm3[part])

    items = []
    for item, quantity in supplies.items():
        if isinstance(item, Assembly):
            parts = [placed.part for placed in item.placed()]
            items.append(
                Item(item.number, item.purchase, quantity, parts[0].material_name, sum(map(mass, parts)), False)
            )
        else:
            items.append(Item(item.number, item.name, quantity, item.material_name, mass(item), item.made, item.order))
    return sorted(_merged(items), key=lambda item: (not item.made, item.number))


def _merged(items: Iterable[Item]) -> Iterable[Item]:
    """Two assemblies that are bought whole may be alike, as two bushes often are."""
    found: dict[str, Item] = {}
    for item in items:
        before = found[item.number].quantity if item.number in found else 0
        found[item.number] = replace(item, quantity=before + item.quantity)
    return found.values()


def csv_file(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    """For a spreadsheet: no text is taken for a formula, and accents come with the mark that Excel needs."""

    def guarded(cell: object) -> object:
        return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(tuple("=+-@")) else cell

    text = io.StringIO()
    csv.writer(text).writerows([columns, *(map(guarded, row) for row in rows)])
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")


def bom_file(items: list[Item]) -> bytes:
    return csv_file((*COLUMNS, "order"), ((*item.cells, item.order) for item in items))

"""An assembly: a plain tree of part values and placements."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import ClassVar

from drivewright.parts.part import Part, part_number
from drivewright.sizing.owners import Owner, WheelId
from drivewright.solids.placement import HERE, Placement


@dataclass(frozen=True)
class Instance:
    """`role` is for people, and names it in the STEP file. The program goes by the three references."""

    role: str
    item: "Part | Assembly"
    placement: Placement
    owner: Owner | None = None
    moves_with: Owner | None = None  # a shaft, a stage's chain, or one of the machine's own slides
    wheel: WheelId | None = None


@dataclass(frozen=True)
class Placed:
    """A part in the coordinates of the whole machine. `path` is its roles, and `owners` theirs, from the top down."""

    path: tuple[str, ...]
    part: Part
    placement: Placement
    owners: tuple[Owner, ...] = ()
    moves_with: Owner | None = None
    wheel: WheelId | None = None


@dataclass(frozen=True)
class Supply:
    """Oil, or what pumps it: it is in the bill, and has no solid. `kg` is 0 where it is not known."""

    kind: ClassVar[str] = "oil"
    name: str
    material: str
    kg: float

    @property
    def number(self) -> str:
        return part_number(self.kind, self.name)


@dataclass(eq=False)
class Assembly:
    """`purchase` names an assembly that is bought whole, such as a chain. Fill it before reading its number."""

    title: str
    purchase: str = ""
    children: list[Instance] = field(default_factory=list)
    needs: list[Supply] = field(default_factory=list)

    def add(
        self,
        role: str,
        item: "Part | Assembly",
        placement: Placement = HERE,
        owner: Owner | None = None,
        wheel: WheelId | None = None,
    ) -> None:
        self.children.append(Instance(role, item, placement, owner, wheel=wheel))

    @contextmanager
    def moving_with(self, mover: Owner) -> Iterator[None]:
        """All that is added meanwhile moves with it."""
        first = len(self.children)
        yield
        self.children[first:] = [replace(child, moves_with=mover) for child in self.children[first:]]

    def share_parts(self, known: dict[str, Part] | None = None) -> None:
        """Makes one part of those that have one number, and differ only by rounding."""
        known = {} if known is None else known
        for index, child in enumerate(self.children):
            if isinstance(child.item, Assembly):
                child.item.share_parts(known)
            else:
                self.children[index] = replace(child, item=known.setdefault(child.item.number, child.item))

    def group(self, owner: Owner) -> "Assembly":
        """The sub-assembly that was added for this owner."""
        return next(child.item for child in self.children if child.owner == owner and isinstance(child.item, Assembly))

    @cached_property
    def number(self) -> str:
        """Follows from what it holds, and where."""
        held = [(child.item.number, child.placement.matrix.ravel().tolist()) for child in self.children]
        return part_number(self.title, held)

    def placed(
        self,
        placement: Placement = HERE,
        path: tuple[str, ...] = (),
        owners: tuple[Owner, ...] = (),
        moves_with: Owner | None = None,
    ) -> Iterator[Placed]:
        for child in self.children:
            where = placement @ child.placement
            roles = (*path, child.role)
            held_by = (*owners, child.owner) if child.owner else owners
            mover = child.moves_with or moves_with
            if isinstance(child.item, Assembly):
                yield from child.item.placed(where, roles, held_by, mover)
            else:
                yield Placed(roles, child.item, where, held_by, mover, child.wheel)

    def quantities(self) -> Counter[Part]:
        """How often each part is placed."""
        return Counter(placed.part for placed in self.placed())

    def all_needs(self) -> Counter[Supply]:
        """Its own, and those of its sub-assemblies."""
        within = (child.item.all_needs() for child in self.children if isinstance(child.item, Assembly))
        return sum(within, Counter(self.needs))

    def supplies(self) -> Iterator["Part | Assembly"]:
        """What has to be made or bought: the parts, with each purchase as one item."""
        for child in self.children:
            if isinstance(child.item, Assembly) and not child.item.purchase:
                yield from child.item.supplies()
            else:
                yield child.item

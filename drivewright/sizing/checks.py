"""A check is data: a value against a limit, with its method and what to change."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

from drivewright.sizing.owners import Owner

Status = Literal["pass", "warn", "fail"]
CENTRE_TOLERANCE = 0.03  # the share by which a stock belt or chain may miss the centres that were asked for


@dataclass(frozen=True)
class Check:
    id: str
    value: float
    limit: float
    unit: str
    status: Status
    source: str
    message: str
    ceiling: bool = False  # the limit is the most that the value may be, not the least

    @property
    def utilisation(self) -> float:
        """The share of the limit that is used; over 1 where it is missed. For limits above 0."""
        return self.value / self.limit if self.ceiling else self.limit / max(self.value, 1e-9)

    def of(self, owner: Owner) -> "Check":
        return replace(self, id=f"{owner.id}.{self.id}")

    def belongs_to(self, owner: Owner) -> bool:
        return self.id.startswith(f"{owner.id}.")


@dataclass
class Notes:
    """What a sizing run tells its reader beside the numbers."""

    assumptions: list[str] = field(default_factory=list)
    unconfirmed: list[str] = field(default_factory=list)

    def assume(self, key: str, choice: str) -> None:
        self.assumptions.append(f"{key}: {choice}")


def worst(checks: Iterable[Check]) -> Status:
    found = {check.status for check in checks}
    return "fail" if "fail" in found else "warn" if "warn" in found else "pass"


def _check(
    id: str, value: float, limit: float, unit: str, status: Status, source: str, what: str, remedy: str
) -> Check:
    return Check(id, value, limit, unit, status, source, what if status == "pass" else f"{what} {remedy}")


def strength(
    id: str, factor: float, target: float, source: str, what: str, remedy: str, fails_under: float = 1.0
) -> Check:
    """A safety factor: fails under 1, and warns from there to its target."""
    status: Status = "fail" if factor < fails_under else "warn" if factor < target else "pass"
    return _check(id, factor, target, "", status, source, what, remedy)


def at_least(
    id: str, value: float, limit: float, unit: str, source: str, what: str, remedy: str, miss: Status = "warn"
) -> Check:
    return _check(id, value, limit, unit, "pass" if value >= limit - 1e-9 else miss, source, what, remedy)


def at_most(
    id: str, value: float, limit: float, unit: str, source: str, what: str, remedy: str, miss: Status = "warn"
) -> Check:
    check = _check(id, value, limit, unit, "pass" if value <= limit + 1e-9 else miss, source, what, remedy)
    return replace(check, ceiling=True)


def top_speed(id: str, value: float, limit: float, unit: str, source: str, what: str, remedy: str) -> Check:
    """A maker may allow somewhat more than the usual limit, so it warns up to one and a half times that."""
    return at_most(id, value, limit, unit, source, what, remedy, "warn" if value <= 1.5 * limit else "fail")


def centres_as_asked(id: str, centre: float, asked: float, remedy: str) -> Check:
    what = f"The centres are {centre:.1f} mm, for {asked:.1f} mm asked."
    return at_most(id, 100 * abs(centre / asked - 1), 100 * CENTRE_TOLERANCE, "%", "The design", what, remedy)


def doubtful(check: Check, why: str) -> Check:
    """A check made outside its method's range never passes."""
    status: Status = "fail" if check.status == "fail" else "warn"
    return replace(check, status=status, message=f"{check.message} {why}")


def renewed(checks: Iterable[Check], *new: Check) -> tuple[Check, ...]:
    """With each of the `new` ones in the place of the check that has its id."""
    by_id = {check.id: check for check in new}
    return tuple(by_id.get(check.id, check) for check in checks)

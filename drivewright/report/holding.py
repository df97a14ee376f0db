"""The working of what holds a shaft's bearings to the base."""

from drivewright.report.working import Working
from drivewright.sizing.bearings import housing
from drivewright.sizing.bearings.holding import HELD_BY_STEEL
from drivewright.sizing.bearings.housing import FootLoad
from drivewright.sizing.shafts.shaft import SizedShaft
from drivewright.standards.table import interpolate


def _let_load(what: str, load: FootLoad, work: Working) -> None:
    work.let(f"{what}: sideways, up, thrust", "N", X=abs(load.side), Z=load.up, A=load.thrust)


def work_holding(shaft: SizedShaft, work: Working) -> None:
    block, checks = shaft.plan.block, {check.id: check for check in shaft.checks}
    work.heading("Housings and their bolts")
    load = housing.breaking_case(shaft)
    _let_load("Worst load on a housing, with the service factor", load, work)
    work.let("Breaking load, pulled straight up", "N", P_u=housing.breaking_load(block))
    work.let("Its share in this direction", k=interpolate(housing.BY_DIRECTION, load.angle))
    breaking = f"S = P_u / (sqrt(X**2 + Z**2) / k + A / {housing.IN_THRUST})"
    work.find("Factor on the housing", breaking, sized=checks["housing.strength"].value)

    _let_load("Worst load on the bolts", housing.bolt_case(shaft), work)
    work.let("Bolts", j=len(block.bolts))
    sizes = {"d": block.bolt, "H": block.centre_height, "J": block.bolt_centres, "W": block.base_width}
    work.let("Thread; height of the axis; bolt centres; width of the foot", "mm", **sizes)
    work.find("Pull on one bolt", "F = max(0, (Z + 2 * H * (X / J + A / W)) / j)", "N")
    work.let("Load at which it yields", "N", F_y=housing.stress_area(int(block.bolt)) * housing.BOLT_YIELD_MPA)
    work.find("Factor", "S = F_y / sqrt(F**2 + 3 * (X**2 + A**2) / j**2)", sized=checks["housing.bolts"].value)

    slip = checks.get("housing.slip")
    if slip and slip.source != HELD_BY_STEEL:
        _let_load("Worst load for slip", housing.slip_case(shaft)[0], work)
        work.let("Tightening torque", "N·m", M_A=housing.foot_torque_nm(block))
        work.find("Least preload", f"F_V = M_A / ({housing.NUT_FACTOR} * d * {housing.WRENCH_SCATTER})", "N")
        work.find("Grip", f"R = {housing.FRICTION} * max(0, j * F_V - max(0, Z))", "N", slip.limit)
        work.find("Force along the base", "V = sqrt(X**2 + A**2)", "N", slip.value)

"""Jaw and HRC couplings. Sizes and ratings are those of Chiaravalli's and SATI's catalogues."""

import pytest
from pytest import approx

import drivewright
from drivewright.machines.drive.assembly import assemble_drive
from tests.support import clearance
from tests.support.setups import check, drive

CHAIN = {"type": "chain", "chain": 60, "teeth": [19, 38]}
REDUCER = {"type": "reducer", "ratio": 10}
MOTOR = {"power": "7.5 kW", "speed": 1450}  # 49.4 N·m, on a shaft of 38 mm
JAW = {"hardware": {"couplings": "jaw"}}


def test_a_plain_coupling_is_the_smallest_row_that_takes_its_torque_and_shafts():
    sizing = drive(CHAIN, motor=MOTOR | {"coupling": True}, **JAW)
    (joint,) = sizing.layout.joints
    sizes = joint.sizes
    assert (joint.unit.unit, sizes.outside, sizes.lengths, sizes.gap) == ("GE-T 28/38", 65, (35, 35), 20)
    assert joint.second.ends[1] - joint.first.ends[1] == approx(20)
    figures = [check(sizing, f"input.coupling.{name}") for name in ("torque", "speed", "bore")]
    assert (figures[0].value, figures[1].limit, figures[2].limit) == (95, 8500, 38)


@pytest.mark.parametrize("family", ["jaw", "hrc"])
def test_both_sides_of_a_reducer_get_one_and_nothing_overlaps(family):
    sizing = drive(REDUCER, CHAIN, motor=MOTOR, hardware={"couplings": family})
    assert [joint.sizes.kind for joint in sizing.layout.joints] == [family, family]
    assert {found.status for found in sizing.checks if ".coupling." in found.id} == {"pass"}
    assert clearance.faults(list(assemble_drive(sizing).placed())) == []


@pytest.mark.parametrize(
    ("keys", "hardware", "unit"),
    [
        ({}, {}, None),
        ({"kind": "jaw"}, {}, None),
        ({"kind": "gear"}, {"couplings": "jaw"}, None),
        ({}, {"couplings": "jaw"}, "GE-T 28/38"),
        ({"kind": "jaw"}, {"couplings": "hrc"}, "GE-T 28/38"),
        ({"kind": "hrc"}, {}, "HRC 90"),
        ({"kind": "flexible", "unit": "GE-T 42/55"}, {}, "GE-T 42/55"),
    ],
)
def test_a_stage_gets_a_row_only_where_one_is_asked_for(keys, hardware, unit):
    """A start of 2.5 x 49.4 N·m needs a rating of 62."""
    sizing = drive({"type": "coupling", "service_factor": 1} | keys, motor=MOTOR, hardware=hardware)
    assert sizing.as_json()["stages"][0]["unit"] == unit


def test_a_typical_one_says_how_to_get_a_real_one():
    for sizing in (drive({"type": "coupling"}, motor=MOTOR), drive(REDUCER, motor=MOTOR)):
        assert any("hardware.couplings" in line for line in sizing.assumptions)


def test_beyond_the_table_a_typical_one_stands_in():
    """90 kW at 145 rpm is 5900 N·m, and the largest is rated 2400."""
    for stages in ([REDUCER, CHAIN], [REDUCER, {"type": "coupling"}]):
        sizing = drive(*stages, power="90 kW", speed=1450, **JAW)
        assert [joint.sizes.kind for joint in sizing.layout.joints] == ["jaw", "flexible"]
        assert any("jaw coupling of the table takes" in line for line in sizing.assumptions)


def test_a_named_one_that_is_too_small_fails():
    sizing = drive({"type": "coupling", "unit": "HRC 70"}, motor=MOTOR)
    assert {check(sizing, f"stage1.coupling.{name}").status for name in ("torque", "bore")} == {"fail"}
    with pytest.raises(drivewright.DesignError, match="HRC 70"):
        drive({"type": "coupling", "unit": "HRC 70", "kind": "gear"}, motor=MOTOR)


def test_a_hub_that_is_longer_than_its_shaft_keeps_the_couplings_length():
    (joint,) = drive({"type": "coupling", "unit": "GE-T 42/55"}, power="0.37 kW", speed=1400).layout.joints
    assert sum(joint.sizes.lengths) + joint.sizes.gap == approx(50 + 26 + 50)

"""Inch shafts in inch pillow blocks. Bores are FYH's, and keys those of ANSI B17.1."""

import pytest
from pytest import approx

import drivewright
from drivewright.machines.drive.assembly import assemble_drive
from drivewright.standards.bearings import blocks
from drivewright.standards.inches import in_fractions
from tests.support import clearance
from tests.support.setups import drive

CHAIN = {"type": "chain", "chain": 50, "teeth": [19, 38]}
GEARS = {"type": "gear", "diametral_pitch": 8, "teeth": [26, 53], "helix": 15}
MOTOR = {"power": "2 hp", "speed": 1160}
INCH = {"hardware": {"shafts": "inch", "retainers": True, "couplings": "jaw"}}


def test_an_inch_unit_has_the_housing_of_its_metric_one():
    inch, metric = blocks()["UCP207-23"], blocks()["UCP207"]
    assert (inch.bore, in_fractions(inch.bore)) == (36.5125, "1 7/16 in")
    assert (inch.centre_height, inch.bolts, inch.dynamic_kn) == (47.6, metric.bolts, metric.dynamic_kn)


def test_every_diameter_is_in_sixteenths_and_every_key_is_ansi():
    sizing = drive(GEARS, CHAIN, motor=MOTOR, **INCH)
    for shaft in sizing.made_shafts:
        counts = [diameter / 25.4 * 16 for diameter, _ in shaft.plan.steps]
        assert counts == approx([round(count) for count in counts])
        assert {seat.mount.keyway for seat in shaft.seats} == {"ansi"} and shaft.plan.block.inch
    assert sizing.status != "fail" and clearance.faults(list(assemble_drive(sizing).placed())) == []


@pytest.mark.parametrize(
    "shaft", [{"diameter": "1 in"}, {"bearing": "UCP205-16"}, {"bearing": "ucp 205-16", "diameter": "1 in"}]
)
def test_a_size_or_a_unit_names_one(shaft):
    sizing = drive(CHAIN | {"shaft": shaft}, motor=MOTOR)
    plan = sizing.made_shafts[0].plan
    assert (plan.block.name, [diameter for diameter, _ in plan.steps]) == ("UCP205-16", [19.05, 25.4, 19.05])
    names = " | ".join(part.name for part in assemble_drive(sizing).quantities())
    assert all(words in names for words in ("Shaft, 1 in x", "bore 19.05 mm (3/4 in)", "Key, ANSI 3/16 in"))


def test_none_is_chosen_unasked_and_what_is_given_is_kept():
    assert not drive(CHAIN, motor=MOTOR).made_shafts[0].plan.block.inch
    assert drive(CHAIN | {"shaft": {"diameter": 30}}, motor=MOTOR, **INCH).made_shafts[0].plan.block.name == "UCP206"
    assert drive(CHAIN | {"shaft": {"keyway": "iso"}}, motor=MOTOR, **INCH).made_shafts[0].plan.keyway == "iso"


def test_a_shaft_beyond_the_inch_units_is_metric_and_says_so():
    sizing = drive({"type": "chain", "chain": 200, "teeth": [19, 57]}, power="100 hp", speed=100, **INCH)
    plan = sizing.made_shafts[-1].plan
    assert plan.block.rollers and plan.keyway == "iso"
    assert "stage.1.shaft.diameter: metric, since no inch pillow block carries it" in sizing.assumptions


def test_an_unlisted_bore_is_answered_with_both_lists():
    with pytest.raises(drivewright.DesignError, match=r"20, 25, 30.*in inches 3/4, 7/8, 15/16, 1, 1 1/8"):
        drive(CHAIN | {"shaft": {"diameter": "1.0625 in"}}, motor=MOTOR)

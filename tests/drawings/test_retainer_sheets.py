"""The sheets of a grooved and tapped shaft, and of its end plate."""

import pytest

import drivewright
from tests.support.sheets import folder_faults, read_sheets, words

STAGES = [
    {"type": "gear", "module": 3, "teeth": [26, 53], "helix": 20, "shaft": {"diameter": 40}},
    {"type": "chain", "chain": 60, "teeth": [19, 38]},
]


@pytest.mark.parametrize(("units", "groove"), [("mm", "Groove Ø37.5 "), ("inch", "Groove Ø1.4764 ")])
def test_they_are_clean_and_give_the_groove_the_thread_and_the_torque(units, groove, tmp_path):
    design = {"motor": {"power": "4 kW", "speed": 960}, "stage": STAGES, "drawing": {"units": units}}
    drivewright.build(design | {"hardware": {"retainers": True}}, tmp_path, only=["drawings"])
    assert folder_faults(tmp_path) == {}
    sheets = dict(read_sheets(tmp_path))
    text = " ".join(
        line for name, sheet in sheets.items() if name.startswith(("SHAFT", "END")) for line in words(sheet)
    )
    assert all(phrase in text for phrase in (groove, "DIN 471 40x1.75", "M10, ", "Countersink 90°", "thread locker"))
    assert not [name for name in sheets if name.startswith(("KEY", "RING"))]

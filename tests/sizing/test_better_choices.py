"""What `select` and `new` write for a drive that nobody has built yet."""

import drivewright
from tests.support.setups import check


def warned(sizing):
    return {found.id for found in sizing.checks if found.status != "pass"}


def test_a_metric_drive_gets_retainers_jaw_couplings_and_bushes_that_add_no_warning():
    designs = [found.as_json()["design"] for found in drivewright.select("45 kW", 1450, 500, type="belt")]
    assert all(design["hardware"] == {"couplings": "jaw", "retainers": True} for design in designs)
    bushed = [design for design in designs if design["stage"][0].get("mounting") == "taper-lock"]
    assert bushed
    for design in bushed:
        keyed = design | {"stage": [stage | {"mounting": "key"} for stage in design["stage"]]}
        assert warned(drivewright.size(design)) <= warned(drivewright.size(keyed))


def test_a_sprocket_that_is_too_small_for_a_bush_stays_keyed():
    best = drivewright.select("0.25 kW", 970, 255, type="chain")[0]
    assert "mounting" not in best.as_json()["design"]["stage"][0]


def test_a_nema_motor_gets_inch_shafts_and_qd_bushes():
    best = drivewright.select("1 hp", 1160, 300, type="belt")[0]
    design = best.as_json()["design"]
    assert (design["hardware"]["shafts"], design["stage"][0]["mounting"]) == ("inch", "qd")
    assert all(shaft.plan.block.inch for shaft in best.sizing.made_shafts)


def test_the_starting_design_holds_every_wheel(tmp_path):
    sizing = drivewright.size(drivewright.new("drive", tmp_path / "drive.toml"))
    assert all(seat.mount.bush or seat.retainer for seat in sizing.layout.wheel_seats)
    assert all(shaft.plan.block.inch for shaft in sizing.made_shafts)
    assert check(sizing, "stage1.bush.driver").status == "pass"

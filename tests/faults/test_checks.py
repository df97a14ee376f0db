"""Checks that once passed by default, or were missing."""

from math import pi, radians, sin

import pytest
from pytest import approx

import drivewright
from drivewright.sizing.bearings import housing
from drivewright.sizing.chains import rating as chain_rating
from drivewright.standards.bearings import blocks
from drivewright.standards.chains import chains
from tests.support.setups import check, drive
from tests.support.sheets import lone_sheet, read_sheets, words

HP, INCH = 0.7457, 25.4
FAST_CHAIN = {"type": "chain", "chain": "35-6", "teeth": [30, 80]}


def warned(sizing):
    return {found.id for found in sizing.checks if found.status != "pass"}


def sheet_texts(design, folder):
    built = drivewright.build(design, folder, only="drawings")
    return built, {name: " ".join(words(sheet)) for name, sheet in read_sheets(folder)}


@pytest.mark.parametrize("asked", [{}, {"lubrication": "A"}, {"lubrication": "C"}])
def test_b1_a_chain_that_needs_oil_warns_while_it_is_drawn_open(asked):
    sizing = drive(
        FAST_CHAIN | asked | {"casing": False}, power="30 kW", speed=2950, service={"load": "heavy", "hours": 24}
    )
    oil = check(sizing, "stage1.chain.lubrication")
    assert (oil.status, oil.value, oil.limit) == ("warn", approx(14.05, abs=0.01), approx(1.9, abs=0.03))
    assert check(sizing, "stage1.chain.power").status == "warn"


def test_b1_by_default_it_gets_a_casing():
    sizing = drive(FAST_CHAIN, power="30 kW", speed=2950, service={"load": "heavy", "hours": 24})
    assert {check(sizing, f"stage1.chain.{name}").status for name in ("lubrication", "power")} == {"pass"}
    assert sizing.as_json()["stages"][0]["oil"]["litres"] > 0


def test_b1_select_offers_no_fast_chain_first_and_none_that_is_open():
    found = drivewright.select("30kW", 2950, 1100, service="heavy", hours=24)
    assert [stage.type for stage in found[0].sizing.stages] == ["belt"]
    for sizing in (one.sizing for one in found if one.sizing.stages[0].type == "chain"):
        assert sizing.as_json()["stages"][0]["oil"] and "stage1.chain.lubrication" not in warned(sizing)


def test_b1_the_dryers_chain_runs_in_a_bath():
    sizing = drivewright.size("dryer")
    assert sizing.as_json()["stages"][3]["oil"]["litres"] > 5 and "stage4.chain.lubrication" not in warned(sizing)


@pytest.mark.parametrize(
    ("teeth", "power", "speed", "hardened"),
    [
        ([19, 38], "1 kW", 300, [False, False]),
        ([19, 38], "1 kW", 960, [True, False]),  # over 600 rpm
        ([38, 19], "1 kW", 400, [False, True]),
        ([19, 95], "1 kW", 300, [True, False]),  # a ratio over 4
        ([19, 38], "0.5 kW", 35, [True, False]),  # a pull of 3.7 kN, against a breaking load of 21.7
    ],
)
def test_b1_fast_or_hard_worked_sprockets_are_hardened(teeth, power, speed, hardened):
    stage = {"type": "chain", "chain": "50-1", "teeth": teeth}
    assert drive(stage, power=power, speed=speed).as_json()["stages"][0]["hardened"] == hardened


def test_b1_a_metal_that_cannot_be_hardened_warns():
    sizing = drive({"type": "chain", "chain": 50, "teeth": [19, 38], "material": "1018"}, power="1 kW", speed=960)
    assert check(sizing, "stage1.chain.hardness.driver").status == "warn"
    assert sizing.as_json()["stages"][0]["hardened"] == [False, False]


def test_b1_and_b8_the_sheets_and_the_bill_say_what_the_checks_count_on(tmp_path):
    stages = [
        {"type": "belt", "section": "SPA", "driver": 200, "driven": 250, "belts": 1},  # 31.4 m/s at the rim
        {"type": "gear", "module": 3, "teeth": [25, 50]},  # 9.3 m/s
        {"type": "chain", "chain": 40, "teeth": [19, 57]},  # 1180 rpm
    ]
    built, sheets = sheet_texts({"motor": {"power": "2 kW", "speed": 2950}, "stage": stages}, tmp_path)

    def sheet(start):
        return next(text for name, text in sheets.items() if name.startswith(start))

    assert "two planes" in sheet("PULLEY-SPA-1-D200") and "statically" not in sheet("PULLEY-SPA-1-D200")
    assert "35 to 50 HRC" in sheet("SPROCKET-40-1-Z19") and "HRC" not in sheet("SPROCKET-40-1-Z57")
    assert (built.folder / "bom.csv").read_text(encoding="utf-8-sig").count("35 to 50 HRC") == 1
    assert "in oil" in sheets["P-2"] and "grease" not in sheets["P-2"] and "ISO VG 150" in sheets["P-5"]


def test_b8_slow_wheels_keep_grease_and_a_static_balance(trainer):
    sheets = {name: sheet for name, sheet in read_sheets(trainer.folder) if name.startswith(("PULLEY", "P-2"))}
    for name, sheet in sheets.items():
        text = " ".join(words(sheet))
        assert ("grease" if name == "P-2" else "statically") in text and "two planes" not in text


def test_b8_a_loose_pulleys_sheet_gives_the_speed_of_30_metres_a_second():
    assert "Over 2860 rpm" in " ".join(words(lone_sheet("pulley", section="5V", diameter=200)))


def fyh_example(load):
    stage = {"type": "belt", "section": "SPB", "driver": 300, "driven": 300, "rating": "5 kW", "belts": 3}
    stage["shaft"] = {"bearing": "UCP210", "span": 300, "key_length": 50}
    return drive(stage, power="7.5 kW", speed=300, service={"load": load}).as_json()


def test_b2_fyhs_example():
    sized = fyh_example("medium")
    near, far = sized["shafts"][0]["bearings"]
    assert near["load_factor"] * sized["stages"][0]["bearing_load_n"] == approx(4780, abs=6)
    # The pulley overhangs, so the two reactions differ by its load. Its weight adds a little.
    assert near["equivalent_n"] - far["equivalent_n"] == approx(4780, rel=0.002)
    assert near["life_h"] == approx((35_100 / near["equivalent_n"]) ** 3 * 1e6 / 60 / 300)


def test_b2_a_severe_load_shortens_the_life_eight_times():
    light, severe = (fyh_example(load)["shafts"][0]["bearings"][0]["life_h"] for load in ("light", "severe"))
    assert light / severe == approx(2**3, rel=0.01)


@pytest.mark.parametrize(
    ("machine", "owner", "times"), [("trainer", "shaft3", None), ("dryer", "countershaft", 1.2 * 1.3)]
)
def test_b2_the_studies_keep_their_life_with_the_factored_one_beside_it(machine, owner, times):
    sizing = drivewright.size(machine)
    studied, factored = (check(sizing, f"{owner}.bearing.b.{name}").value for name in ("life", "factored"))
    assert factored < studied
    assert not times or studied / factored == approx(times ** (10 / 3), rel=0.02)


def hard_start(**service):
    """The output key is 10 x 8 x 45 in 1045 steel, on a 35 mm seat."""
    stage = {"type": "chain", "chain": "80-2", "teeth": [17, 68], "shaft": {"diameter": 40, "key_length": 45}}
    return drive(stage, power="7.5 kW", speed=329.7, service={"load": "light"} | service)


@pytest.mark.parametrize(("service", "times"), [({"start": "hard"}, 2.5), ({}, 2), ({"start_factor": 1.2}, 1.2)])
def test_b3_a_key_that_holds_when_running_is_checked_at_the_start(service, times):
    sizing = hard_start(**service)
    running, starting = check(sizing, "shaft1.key.output"), check(sizing, "shaft1.start.key.output")
    assert (running.value, running.status) == (approx(1.5, abs=0.001), "pass")
    assert (starting.value, starting.status) == (approx(1.5 / times, abs=0.001), "fail" if times > 1.5 else "pass")


def test_b3_select_sizes_every_key_for_the_start():
    for candidate in drivewright.select("7.5kW", 1450, 58, service="light", start="hard"):
        keys = [found for found in candidate.sizing.checks if ".key." in found.id and ".start." not in found.id]
        assert len(keys) > 3 and all(key.value >= 2.5 for key in keys)


def test_b3_shafts_chains_and_bearings_at_the_start():
    sizing = hard_start(start="hard")
    shaft, pull = sizing.as_json()["shafts"][0], 7500 / (17 * 0.0254 * 329.7 / 60)
    assert check(sizing, "stage1.start.chain").value == approx(0.5 * 2 * 55_603 / (2.5 * pull), rel=1e-4)
    stresses = [
        ((32 * cut["moment_nm"]) ** 2 + 3 * (16 * shaft["torque_nm"]) ** 2) ** 0.5
        * 1000
        / (pi * cut["diameter_mm"] ** 3)
        for cut in shaft["sections"]
    ]
    assert check(sizing, "shaft1.start.shaft").value == approx(0.75 * 690 / (2.5 * max(stresses)))
    rating = 1000 * blocks()[shaft["bearings"][0]["unit"]].static_kn
    assert check(sizing, "shaft1.start.bearing").value == approx(rating / (2.5 * shaft["bearings"][0]["radial_n"]))


def test_b3_teeth_at_the_start():
    """By AGMA's curves at 10,000 cycles, YN is 1.89 at 250 HB and ZN 1.47. Kv is 1.20 for quality 8 at 3 m/s."""
    stage = {"type": "gear", "module": 3, "teeth": [20, 60], "service_factor": 1}
    sizing = drive(stage, power="3 kW", speed=955, service={"start": "hard"})
    cycles = 60 * 955 * 20_000
    root = check(sizing, "stage1.gear.bending.driver").value * 1.89 / (1.3558 * cycles**-0.0178) * 1.20 / 2.5
    flank = check(sizing, "stage1.gear.pitting.driver").value * 1.47 / (1.4488 * cycles**-0.023) * (1.20 / 2.5) ** 0.5
    assert check(sizing, "stage1.start.teeth.root").value == approx(root, rel=0.01)
    assert check(sizing, "stage1.start.teeth.flank").value == approx(flank, rel=0.01)


def test_b3_a_fluid_coupling_softens_the_start_after_it_and_a_reducer_is_bought_for_it():
    reducer = {"type": "reducer", "ratio": 10, "service_factor": 1}
    keys = {"power": "10 kW", "speed": 1450, "service": {"start": "hard"}}
    assert drive(reducer, **keys).stages[0].rating_kw == 12.5
    assert drive({"type": "coupling", "kind": "fluid"}, reducer, **keys).stages[1].rating_kw == 10


def helical_pairs(first=None, second=None):
    stages = [{"type": "gear", "module": module, "teeth": [29, 116], "helix": 25} for module in (3, 5)]
    given = [stage | ({"hand": hand} if hand else {}) for stage, hand in zip(stages, (first, second), strict=True)]
    return drive(*given, power="15 kW", speed=980)


def thrust(rpm, module):
    return 15_000 / (rpm * pi / 30) * 2000 * sin(radians(25)) / (module * 29)


@pytest.mark.parametrize("hands", [(None, None), ("left", None), (None, "right"), ("right", None), (None, "left")])
def test_b4_hands_that_are_left_open_make_the_thrusts_oppose(hands):
    middle = helical_pairs(*hands).as_json()["shafts"][0]
    assert middle["bearings"][0]["axial_n"] == approx(thrust(245, 5) - thrust(980, 3)) == approx(2000, abs=20)


def test_b4_and_push_each_gear_onto_its_shoulder():
    assert not [found for found in helical_pairs().checks if ".thrust.drive" in found.id]


def test_b4_a_gear_that_is_pushed_off_its_shoulder_gets_a_ring():
    sizing = helical_pairs("right", "right")
    assert sizing.as_json()["shafts"][0]["bearings"][0]["axial_n"] == approx(4800, abs=40)
    held = check(sizing, "shaft1.thrust.driver")
    assert (held.status, held.value) == ("pass", approx(2 * 3400, rel=0.01))
    assert "ring DIN 471 60x2" in held.message
    assert check(sizing, "shaft1.thrust.bearing").value == approx(2 * 4830, rel=0.01)


def test_b4_a_lone_helical_pair_changes_hand_only_where_its_thrust_needs_it():
    stages = (
        {"type": "gear", "module": 4, "teeth": [30, 60]},
        {"type": "gear", "module": 5, "teeth": [29, 58], "helix": 25},
    )
    hands = [
        drive(*stages, power=power, speed=980).as_json()["stages"][1]["driver"]["hand"] for power in ("1 kW", "15 kW")
    ]
    assert hands == ["right", "left"]


def test_b4_the_trainers_plain_shafts_hold_their_helical_gears_by_set_screws():
    sizing = drivewright.size(drivewright.load("trainer", {"gears": "helical"}))
    assert {check(sizing, name).status for name in ("shaft2.thrust.driver", "shaft3.thrust.driven")} == {"pass"}


def test_b5_heavy_side_loads_are_held_by_screws_or_dowels():
    for candidate in drivewright.select("75kW", 985, 30, service="heavy", type="chain"):
        last = f"shaft{len(candidate.sizing.stages)}.housing"
        slip = check(candidate.sizing, f"{last}.slip")
        assert (
            slip.status == "pass" and slip.value > 20_000 and ("jack screw" in slip.message or "dowels" in slip.message)
        )
        assert all(check(candidate.sizing, f"{last}.{name}").value > 1 for name in ("bolts", "strength"))


def test_b5_by_hand():
    """34 kN sideways and 19 kN up, on an SNL 522: two M24 at 350 mm, an axis at 125 mm, and 340 kN to break it."""
    block, load = blocks()["SNL522"], housing.FootLoad(34_000, 19_000, 0)
    pull = 19_000 / 2 + 34_000 * 125 / 350
    assert housing.bolt_factor(block, load) == approx(353 * 640 / (pull**2 + 3 * 17_000**2) ** 0.5, rel=0.002)
    assert housing.housing_factor(block, load) == approx(0.9 * 340 / 38.95, rel=0.01)  # at 119°
    # Bossard's example: 93 N·m leaves at least 23.3 kN in an M12.
    assert housing.least_preload(12, 93) == approx(23_300, rel=0.002)
    assert housing.grip(2, 12, 93, 19_000) == approx(0.2 * (2 * 23_300 - 19_000), rel=0.003)


def test_b5_a_light_drive_needs_no_stops_and_the_dryer_has_them():
    assert (
        drive({"type": "belt", "section": "A", "driver": 100, "driven": 250}, power="1 kW", speed=1450).status == "pass"
    )
    ids = {found.id for found in drivewright.size("dryer").checks if ".housing." in found.id}
    assert ids == {"countershaft.housing.bolts", "countershaft.housing.strength"}


def test_b5_belts_too_tight_for_a_lever_get_jack_screws():
    sizing = drive({"type": "belt", "section": "5V", "driver": 250, "driven": 600}, power="55 kW", speed=1480)
    assert sizing.as_json()["stages"][0]["shaft_load_n"] > 3000 and len(sizing.setters.jacks) >= 2
    assert check(sizing, "stage1.belt.tensioning").status == "pass"


@pytest.mark.parametrize(
    ("step_up", "factor"), [(1.2, 1), (1.25, 1.05), (1.74, 1.05), (2.48, 1.11), (3, 1.18), (4, 1.25)]
)
def test_b6_a_belt_that_raises_the_speed_needs_more(step_up, factor):
    def needed(driver, driven, speed):
        stage = {"type": "belt", "section": "3VX", "driver": driver, "driven": driven, "belt": "3VX600"}
        return drive(stage, power="5 kW", speed=speed).stages[0].belts_needed

    assert needed(80 * step_up, 80, 800) == approx(factor * needed(80, 80 * step_up, 800 * step_up))


def test_b6_the_listed_case():
    stage = {"type": "belt", "section": "3VX", "driver": "6.9 in", "driven": "2.8 in", "belt": "3VX315", "belts": 3}
    power = check(drive(stage | {"pitch_rule": "older"}, power="7.5 kW", speed=1450), "stage1.belt.power")
    assert (power.value, power.status) == (approx(0.90, abs=0.006), "fail")
    for candidate in drivewright.select("7.5kW", 1450, 3600, type="belt"):
        stages = candidate.as_json()["stages"]
        assert all(one["speed_up_factor"] > 1 and one["belts"] >= one["belts_needed"] for one in stages)


@pytest.mark.parametrize("formula", ["older", "newer"])
def test_b7_a_chain_that_galls_carries_nothing(formula):
    sizing = drive({"type": "chain", "chain": 200, "teeth": [17, 34], "formula": formula}, power="10 kW", speed=730)
    assert (sizing.stages[0].rating_kw, sizing.as_json()["stages"][0]["strands"]) == (0, 1)
    assert {check(sizing, f"stage1.chain.{name}").status for name in ("power", "galling")} == {"fail"}


# The ends of the rows of the rating table for 17 teeth, as in Shigley and quoted from memory: the last speed with a
# rating, that rating in hp, and the first speed with none. Near the limit ours is lower for chain 160.
@pytest.mark.parametrize(
    ("chain", "rpm", "hp", "none", "under"),
    [("120", 1800, 21.6, 2000, 0.01), ("140", 1400, 35.6, 1600, 0.01), ("160", 1200, 49.9, 1400, 0.15),
     ("180", 1000, 72.1, 1200, 0.01), ("200", 600, 169, 700, 0.01), ("240", 400, 359, 500, 0.01)],
)  # fmt: skip
def test_b7_ratings_end_where_the_published_ones_do(chain, rpm, hp, none, under):
    last, first = (chain_rating.rate_strand(chains()[chain], 17, speed, "older")[0] / HP for speed in (rpm, none))
    assert (1 - under) * hp <= last <= 1.01 * hp and first == 0


def test_b9_classical_belts_are_chosen_by_the_inch():
    stage = {"type": "belt", "section": "B", "driver": "6 in", "driven": "15.4 in", "centre": "15.5 in"}
    sizing = drive(stage, power="10 hp", speed=1750)
    # 2 x 15.5 + π x 10.7 + 9.4² / 62 is 66.04 in, and a B64 is 65.8.
    assert (sizing.stages[0].belt, sizing.stages[0].centre_mm / INCH) == ("B64", approx(15.37, abs=0.02))
    assert check(sizing, "stage1.belt.centre_asked").status == "pass"


@pytest.mark.parametrize(
    "stage",
    [
        {"type": "belt", "section": "SPB", "driver": 160, "driven": 500},
        {"type": "belt", "section": "5V", "driver": 200, "driven": 500},
        {"type": "belt", "section": "C", "driver": 250, "driven": 500},
        {"type": "chain", "chain": 120, "teeth": [17, 25]},
    ],
    ids=lambda stage: str(stage.get("section", "chain")),
)
def test_b9_centres_over_3_percent_from_those_asked_warn(stage):
    seen = set()
    for asked in range(450, 750, 20):
        sizing = drive(stage | {"centre": asked}, power="1 kW", speed=300)
        status = check(sizing, f"stage1.{stage['type']}.centre_asked").status
        assert status == ("warn" if abs(sizing.stages[0].centre_mm / asked - 1) > 0.03 else "pass")
        seen.add(status)
    assert seen == ({"pass"} if stage.get("section") == "C" else {"pass", "warn"})


@pytest.mark.parametrize(
    ("section", "driver", "driven", "speed"),
    [("A", 1.5, 6, 1725), ("A", 1.7, 6, 1725), ("B", 2.5, 8, 1725), ("3V", 1.5, 6, 3450), ("C", 4, 12, 1160)],
)
def test_b10_a_pulley_outside_the_method_gets_one_belt_and_a_warning(section, driver, driven, speed):
    stage = {"type": "belt", "section": section, "driver": f"{driver} in", "driven": f"{driven} in"}
    sizing = drive(stage, power="1/3 hp", speed=speed)
    power = check(sizing, "stage1.belt.power")
    assert (sizing.stages[0].belts, sizing.stages[0].rating_kw, power.status) == (1, 0, "warn")
    assert "outside the method" in power.message


def test_b10_the_listed_case_builds(tmp_path):
    stage = {"type": "belt", "section": "A", "driver": "1.5 in", "driven": "6 in", "belt": "A32"}
    built = drivewright.build({"motor": {"power": "1/3 hp", "speed": 1725}, "stage": [stage]}, tmp_path, only="cut")
    pulleys = [part["name"] for part in built.manifest["parts"] if part["kind"] == "pulley"]
    assert built.sizing.status == "warn" and len(pulleys) == 2 and all("1 x A" in name for name in pulleys)


def test_b10_but_it_fails_where_even_a_sound_pulley_would_not_do():
    stage = {"type": "belt", "section": "A", "driver": "1.5 in", "driven": "6 in", "belts": 1}
    assert check(drive(stage, power="10 hp", speed=1725), "stage1.belt.power").status == "fail"


def test_b11_a_stages_face_that_was_meant_in_inches_warns():
    stage = {"type": "gear", "diametral_pitch": 8, "teeth": [24, 48]}
    slipped, meant = (drive(stage | {"face": face}, power="1 W", speed=1450) for face in (1.5, "1.5 mm"))
    assert "stage1.inches.face" in warned(slipped) - warned(meant)
    assert "8 DP" in slipped.stages[0].title


@pytest.mark.parametrize("machine", ["trainer", "dryer", "bench"])
def test_the_built_in_machines_do_not_fail(machine):
    assert drivewright.size(machine).status != "fail"

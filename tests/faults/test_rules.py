"""Three rules that hold for any design, tried on seeded ones. `--all-duties` tries many more."""

import json
import os
import subprocess
import sys
from itertools import pairwise

import pytest

import drivewright
from drivewright.report.document import content
from tests.support.drives import typed_design
from tests.support.full_designs import full_drive, full_machine, optional_keys, pinned, refusal, without

SERVICES = [
    {"load": "light", "hours": 4},
    {"load": "light", "hours": 24},
    {"load": "medium", "hours": 24},
    {"load": "medium", "hours": 24, "start": "hard"},
    {"load": "heavy", "hours": 24, "start": "hard"},
    {"load": "severe", "hours": 24, "start": "hard"},
]
BELT = {"type": "belt", "section": "B", "driver": 140, "driven": 400}
SMALL_BELT = BELT | {"section": "A", "driver": 58}
GEARS = {"type": "gear", "module": 4, "teeth": [25, 75]}
MOTOR = {"power": "4 kW", "speed": 1450}


@pytest.fixture
def many(request):
    return request.config.getoption("--all-duties")


def refusals_without_each_key(design):
    found = {path: refusal(without(design, path)) for path in optional_keys(design)}
    return {path: str(error) for path, error in found.items() if error}


def test_leaving_out_an_optional_key_never_causes_a_refusal(many):
    designs = [*map(full_drive, range(260 if many else 14)), *map(full_machine, range(24 if many else 3))]
    accepted = [design for design in designs if not refusal(design)]
    assert len(accepted) > len(designs) / 2
    assert [found for design in accepted if (found := refusals_without_each_key(design))] == []


@pytest.mark.parametrize(
    "design",
    [
        {"motor": MOTOR, "stage": [GEARS | {"material": "8620", "hardness": 600}]},
        {"motor": MOTOR, "stage": [{"type": "coupling", "kind": "fluid", "slip": 4}]},
        {"motor": MOTOR | {"frame": "80", "coupling": False}, "stage": [SMALL_BELT | {"belts": 1}]},
        {"motor": MOTOR, "stage": [BELT | {"shaft": {"diameter": 20, "span": 70}}]},
        {"motor": MOTOR | {"speed": 30}, "base": {"height": 240}, "stage": [BELT | {"shaft": {"diameter": 20}}]},
        {"machine": "trainer", "combination": 6, "chain": 40, "sprocket": 25},
        {"machine": "dryer", "discs": 20, "disc_diameter": 800, "core_diameter": 300},
        {"machine": "bench", "lift": 30, "lobes": 1, "law": "4-5-6-7", "frequency": 2},
    ],
    ids=["material", "kind", "frame", "span", "height", "combination", "core", "lobes"],
)  # fmt: skip
def test_a_default_gives_way_to_the_keys_that_are_given(design):
    assert not refusal(design) and refusals_without_each_key(design) == {}


@pytest.mark.parametrize(
    ("design", "name"),
    [
        ({"motor": MOTOR | {"coupling": False}, "stage": [SMALL_BELT]}, "motor.coupling"),
        ({"motor": MOTOR, "stage": [GEARS | {"shaft": {"span": 90}}]}, "shaft1.span"),
        ({"motor": MOTOR, "base": {"height": 228}, "stage": [BELT]}, "base.height"),
    ],
)  # fmt: skip
def test_a_given_size_that_our_choices_cannot_keep_fails_by_its_key(design, name):
    failed = {check.id: check.message for check in drivewright.size(design).checks if check.status == "fail"}
    assert name.split(".")[1] in failed[name]
    chapters = content(drivewright.load(design), drivewright.size(design))["chapters"]
    assert name in [check["id"] for chapter in chapters for check in chapter["checks"]]


def shapes(sizing):
    return [shaft.plan.steps for shaft in sizing.made_shafts]


def test_a_harsher_service_never_raises_a_safety_factor_or_a_life(many):
    """On the same machine. Left to choose, the sizing answers a harsher service with larger parts."""
    compared, risen = 0, []
    seeds = range(120 if many else 16)
    for seed in seeds:
        if refusal(design := typed_design(seed)) or not drivewright.size(design).placed:
            continue
        design = pinned(design)
        for mild, harsh in pairwise(drivewright.size(design | {"service": service}) for service in SERVICES):
            if shapes(mild) != shapes(harsh):  # a gear's seat is still chosen
                continue
            compared += 1
            before = {check.id: check.utilisation for check in mild.checks}
            rated = [check for check in harsh.checks if check.limit > 0 and check.id in before]
            if mild.setters != harsh.setters:  # so are the jack screws and the dowels
                rated = [check for check in rated if not check.id.endswith((".slip", ".tensioning", "gear.centres"))]
            risen += [(seed, check.id) for check in rated if check.utilisation < before[check.id] * (1 - 1e-9)]
    assert risen == [] and compared > 4 * len(seeds)


BUILD_EACH = """
import json, sys
import drivewright

for folder, source, overrides in json.loads(sys.argv[1]):
    drivewright.build(drivewright.load(source, overrides), folder, only=json.loads(sys.argv[2]))
"""
OWN_ROWS = {
    "pillow_blocks": "unit,centre_height,dynamic_kn\nSY20,36.5,12\nUCP204,36.5,11\nUCP206,45,21\nUCP208,52,31\n",
    "materials": "material,density\n1018,7000\n4140,7500\n1045,7400\niron-30,7000\n",
    "chains_ansi": "chain,plate\n50,0.07\n60,0.08\n",
    "ball_bearings": "bearing,kg\n6203,0.1\n",
    "motor_frames": "frame,shaft_length\n184T,3\n145T,2.5\n",
}


def files_of(jobs, folder, groups):
    """Built one after another in a new process, with an empty cache. Each job is a design and its overrides."""
    outs = [str(folder / str(number)) for number in range(len(jobs))]
    listed = json.dumps([[out, *job] for out, job in zip(outs, jobs, strict=True)])
    environment = os.environ | {"DRIVEWRIGHT_CACHE": str(folder / "cache")}
    subprocess.run([sys.executable, "-c", BUILD_EACH, listed, json.dumps(groups)], env=environment, check=True)
    return [json.loads((folder / str(number) / "manifest.json").read_text())["files"] for number in range(len(jobs))]


@pytest.mark.parametrize("machine", ["trainer", "drive", "bench", "dryer"])
def test_two_builds_in_one_process_in_either_order_equal_those_of_fresh_processes(machine, many, tmp_path):
    if machine != "trainer" and not many:
        pytest.skip("needs --all-duties")
    tables = {}
    for name, rows in OWN_ROWS.items():
        (tmp_path / f"{name}.csv").write_text(rows)
        tables[f"tables.{name}"] = str(tmp_path / f"{name}.csv")
    source = str(drivewright.new("drive", tmp_path / "drive.toml")) if machine == "drive" else machine
    groups = ["step", "mesh", "drawings", "cut", "report"] if many else ["step"]
    usual, own = (source, {}), (source, tables)
    # The first build of each process is a fresh one.
    usual_first, own_second = files_of([usual, own], tmp_path / "forward", groups)
    own_first, usual_second = files_of([own, usual], tmp_path / "back", groups)
    assert (usual_second, own_second) == (usual_first, own_first) and usual_first != own_first


SIZE_EACH = """
import json, sys
import drivewright

print(json.dumps([drivewright.size(design).as_json() for design in json.loads(sys.stdin.read())]))
"""


def test_seeded_sizings_in_one_process_do_not_depend_on_their_order(tmp_path):
    tables = {name: str(tmp_path / f"{name}.csv") for name in OWN_ROWS}
    for name, rows in OWN_ROWS.items():
        (tmp_path / f"{name}.csv").write_text(rows)
    seeded = [*map(typed_design, range(4)), *map(full_machine, range(3))]
    designs = [design | more for design in seeded for more in ({}, {"tables": tables})]

    def sized(order):
        run = {"input": json.dumps(order), "capture_output": True, "text": True, "check": True}
        return json.loads(subprocess.run([sys.executable, "-c", SIZE_EACH], **run).stdout)

    assert sized(designs) == sized(designs[::-1])[::-1]

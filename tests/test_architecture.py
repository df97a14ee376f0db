"""What docs/architecture.md promises of the package's layout."""

import ast
import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import ezdxf
import pypdf
import pytest
from pytest import approx

import drivewright
from drivewright.api import product_of
from drivewright.assemblies.tree import Assembly
from drivewright.drawings.sheets.brief import Brief, part_briefs
from drivewright.registry import MACHINES, STAGE_TYPES
from tests.support.measure import step_tree
from tests.support.sheets import folder_faults, words

PACKAGE = Path(drivewright.__file__).parent
NAMES = {*STAGE_TYPES, *MACHINES}
BUILD = """
import sys, drivewright, tests.support.friction_wheels
stages = [
    {"type": "belt", "section": "A", "driver": 100, "driven": 200},
    {"type": "friction", "driver": 140, "driven": 280, "angle": 30},
]
drivewright.build({"motor": {"power": "0.75 kW", "speed": 1450}, "stage": stages}, sys.argv[1])
"""


def test_one_module_outside_the_package_adds_a_stage_type(tmp_path):
    """In a process of its own, so that no other test meets the type. Its workers must learn of it too."""
    settings = os.environ | {"DRIVEWRIGHT_CORES": "2"}
    subprocess.run([sys.executable, "-c", BUILD, tmp_path], check=True, cwd=PACKAGE.parent, env=settings)
    sized = json.loads((tmp_path / "sizing.json").read_bytes())
    assert sized["output_rpm"] == approx(1450 * 106.35 / 206.35 / 2)
    assert sized["efficiency"] == approx(0.95 * 0.9)
    assert {"stage2.friction.grip", "shaft2.fatigue", "shaft2.bearing.a.life"} < {one["id"] for one in sized["checks"]}
    wheels = [item for item in step_tree(tmp_path / "assembly.step")["placed"] if item["part"].startswith("FRICTION")]
    (x0, _, z0), (x1, _, z1) = sorted([row[3] for row in item["matrix"]] for item in wheels)
    assert (x1 - x0, z1 - z0) == approx((210 * 3**0.5 / 2, 105), abs=1e-3)
    assert len(list((tmp_path / "drawings").glob("FRICTION*"))) == 2 and folder_faults(tmp_path) == {}
    assert "press the wheels together" in " ".join(words(ezdxf.readfile(tmp_path / "drawings/P-2.dxf")))
    assert any("presses the wheels" in page.extract_text() for page in pypdf.PdfReader(tmp_path / "report.pdf").pages)


def descendants(kind):
    return {name for child in kind.__subclasses__() for name in (child.__name__, *descendants(child))}


def kinds():
    """The classes that belong to one stage type or one machine: their keys, stages and sizings."""
    from drivewright.design.machines import Design
    from drivewright.design.stages import StageTable
    from drivewright.sizing.result import Sizing
    from drivewright.sizing.train.stage import Stage

    for machine in ("trainer", "dryer", "bench"):
        drivewright.size(machine)
    idled = {"motor": {"power": "1 kW", "speed": 900}, "stage": [
        {"type": "belt", "section": "A", "driver": 100, "driven": 200, "wheel": [{}]},
        {"type": "chain", "chain": 40, "teeth": [19, 38], "wheel": [{}]},
    ]}  # fmt: skip
    drivewright.size(idled)
    MACHINES["parts"]
    return set().union(*map(descendants, (Design, StageTable, Sizing, Stage)))


def questions(tree, classes):
    """The lines at which code asks which stage type or machine it has."""

    def mentions(node, test):
        return any(map(test, ast.walk(node)))

    def is_class(node):
        return getattr(node, "id", None) in classes or getattr(node, "attr", None) in classes

    def is_tag(node):
        return getattr(node, "attr", None) in ("type", "machine")

    def is_name(node):
        return isinstance(node, ast.Constant) and node.value in NAMES

    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("isinstance", "issubclass"):
            asks = mentions(node.args[1], is_class)
        elif isinstance(node, ast.Compare):
            is_by_class = mentions(node, lambda part: getattr(part, "id", "") == "type") and mentions(node, is_class)
            asks = is_by_class or (mentions(node, is_tag) and mentions(node, is_name))
        elif isinstance(node, ast.Match):
            by_class = any(isinstance(part, ast.MatchClass) and is_class(part.cls) for part in ast.walk(node))
            asks = by_class or mentions(node.subject, is_tag)
        elif isinstance(node, ast.FunctionDef) and node.args.args and node.args.args[0].annotation:
            dispatched = any(getattr(mark, "attr", "") == "register" for mark in node.decorator_list)
            asks = dispatched and mentions(node.args.args[0].annotation, is_class)
        else:
            continue
        if asks:
            yield node.lineno


@pytest.mark.parametrize(
    "code",
    [
        "isinstance(stage, BeltStage | int)",
        "stage.type == 'chain'",
        "design.machine in ('dryer', 'bench')",
        "type(stage) is BeltStage",
        "match stage:\n case BeltStage(): pass",
        "@work.register\ndef _(stage: BeltStage): pass",
    ],
)
def test_each_way_of_asking_for_a_type_is_found(code):
    assert list(questions(ast.parse(code), {"BeltStage"}))


def test_only_stages_and_machines_ask_which_one_they_have():
    classes = kinds()
    assert {"BeltStage", "LoopedChain", "GearSpec", "Trainer", "DryerSizing", "Drive"} < classes
    shared = (
        file for file in PACKAGE.rglob("*.py") if file.relative_to(PACKAGE).parts[0] not in ("stages", "machines")
    )
    asked = [
        f"{file.relative_to(PACKAGE)}:{line}"
        for file in shared
        for line in questions(ast.parse(file.read_text("utf-8")), classes)
    ]
    assert asked == []


def renamed(assembly):
    """With every title and role changed."""
    copy = Assembly("Something else")
    for child in assembly.children:
        item = renamed(child.item) if isinstance(child.item, Assembly) else child.item
        copy.children.append(replace(child, role="thing", item=item))
    return copy


def test_failed_checks_reach_their_sheets_whatever_the_parts_are_called():
    stage = {"type": "chain", "chain": 40, "teeth": [19, 57], "strands": 1, "shaft": {"diameter": 20}}
    stage["shaft"]["key_material"] = "4140"  # a stock key is bought, and has no sheet to mark
    design = drivewright.load({"motor": {"power": "11 kW", "speed": 730}, "stage": [stage]})
    sizing = drivewright.size(design)
    machine, plain = product_of(design, sizing).assembly, Brief(design.drawing, "")
    briefs = part_briefs(machine, sizing, plain, {})
    marked = {part.kind for part, brief in briefs.items() if brief.failures}
    assert marked == {"shaft", "key", "sprocket"}
    assert part_briefs(renamed(machine), sizing, plain, {}) == briefs

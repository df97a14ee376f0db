"""The default trainer's output folder, read back from disk."""

import csv
import hashlib
import json
import re
from collections import Counter

import numpy as np
import pytest
import trimesh
from pytest import approx

import drivewright
from drivewright.assemblies import runners as stages
from drivewright.exports.step import assembly_file
from drivewright.machines.trainer.assembly import assemble_trainer
from tests.support.measure import step_tree
from tests.support.setups import drive


@pytest.fixture(scope="module")
def manifest(trainer):
    return json.loads((trainer.folder / "manifest.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def tree(trainer):
    return step_tree(trainer.folder / "assembly.step")


def test_step_holds_valid_coloured_solids_under_unique_ascii_names(trainer, tree, manifest):
    assert all(part["valid"] and part["type"] == "TopAbs_SOLID" and part["opacity"] for part in tree["parts"].values())
    assert Counter(item["part"] for item in tree["placed"]) == {p["number"]: p["quantity"] for p in manifest["parts"]}
    names = [*tree["parts"], *tree["assemblies"], *tree["instances"]]
    assert len(set(names)) == len(names) and all(name.isascii() for name in names)
    assert len(tree["assemblies"]) > 8
    text = (trainer.folder / "assembly.step").read_text(encoding="ascii")
    assert len(text) < 25e6
    assert len(re.findall(r"= (MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS)", text)) == len(manifest["parts"])
    assert all(part["opacity"] < 0.5 for name, part in tree["parts"].items() if "PANE-" in name)


def test_step_places_every_part_where_the_clash_check_saw_it(trainer, tree):
    planned = list(assemble_trainer(drivewright.load("trainer"), trainer.sizing).placed())
    assert [item["part"] for item in tree["placed"]] == [item.part.number for item in planned]
    assert np.array([item["matrix"] for item in tree["placed"]]) == approx(
        np.array([item.placement.matrix[:3] for item in planned]), abs=1e-8
    )
    (deck,) = (item["box"] for item in tree["placed"] if item["part"].startswith("DECK"))
    assert deck[2] == approx(760)


def test_manifest_lists_every_file_with_its_digest(trainer, manifest):
    found = {
        path.relative_to(trainer.folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in trainer.folder.rglob("*")
        if path.is_file() and path.name != "manifest.json"
    }
    assert found == manifest["files"]
    for part in manifest["parts"]:
        assert part["step"] in found and (f"parts/{part['number']}.stl" in found) == part["made"]
        assert (part["cut"] in found) == (part["kind"] in ("gear", "sprocket", "plate", "guard") and part["made"])


def test_bill_weighs_the_solids_and_lists_the_chain_once(trainer, tree, manifest):
    with (trainer.folder / "bom.csv").open(encoding="utf-8", newline="") as file:
        bill = {row["number"]: row for row in csv.DictReader(file)}
    (chain,) = (row for row in bill.values() if "chain" in row["name"])
    assert (chain["quantity"], chain["source"]) == ("1", "bought")
    assert float(chain["mass_kg"]) == approx(62 * 0.015875 * 1.01, rel=0.12)  # the catalogue's 0.68 lb/ft
    listed = [part for part in manifest["parts"] if part["kind"] != "link"]
    assert len(bill) == len(listed) + 1
    for part in listed:
        row = bill[part["number"]]
        assert (int(row["quantity"]), row["source"] == "made") == (part["quantity"], part["made"])
        if part["made"] and row["material"].startswith("Steel"):
            assert float(row["mass_kg"]) == approx(
                tree["parts"][part["number"]]["volume"] * 7.85e-6, rel=1e-3, abs=1e-4
            )


def test_meshes_are_closed_and_the_glb_is_the_whole_machine(trainer, tree):
    for path in trainer.folder.glob("parts/*.stl"):
        mesh = trimesh.load(path)
        assert mesh.is_watertight, path.name
        assert mesh.volume == approx(tree["parts"][path.stem]["volume"], rel=0.006)
    scene = trimesh.load(trainer.folder / "assembly.glb")
    assert (len(scene.geometry), len(scene.graph.nodes_geometry)) == (len(tree["parts"]), len(tree["placed"]))
    assert scene.bounds[:, 1] == approx([0, max(item["box"][5] for item in tree["placed"]) / 1000], abs=1e-3)


def test_a_longer_chain_holds_the_same_two_definitions():
    for links in (60, 120):
        (stage,) = drive({"type": "chain", "chain": 50, "teeth": [17, 19], "links": links}).stages
        chain = stages.roller_chain(stage)
        text = assembly_file(chain, {part: part.model() for part in chain.quantities()}).decode()
        assert (text.count("= MANIFOLD_SOLID_BREP"), text.count("= NEXT_ASSEMBLY_USAGE")) == (2, links)

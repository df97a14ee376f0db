"""What the bill says to buy. Stock pulleys and their bushes are those of Optibelt's catalogues."""

import csv
import io
from collections import Counter

import pytest

import drivewright
from drivewright.assemblies.tree import Assembly
from drivewright.exports.bom import bill, bom_file
from drivewright.exports.index import index_file
from drivewright.machines.drive.assembly import assemble_drive
from drivewright.parts.wheels.ordering import pulley_order
from drivewright.sizing.belts.pulley import PulleyBlank
from drivewright.sizing.hubs.mount import Mount
from drivewright.standards.bushes import TAPER_LOCK, bushes
from tests.support.setups import drive

MOTOR = {"power": "2.2 kW", "speed": 960}
BELT = {"type": "belt", "section": "SPA", "driver": 140, "driven": 250, "belts": 2}
CHAIN = {"type": "chain", "chain": 60, "teeth": [19, 38]}


def bill_of(sizing):
    machine = assemble_drive(sizing)
    return bill(Counter(machine.supplies()), dict.fromkeys(machine.quantities(), 1.0))


def test_a_bushed_stock_pulley_is_named_in_the_last_column_and_the_index():
    sizing = drive(BELT | {"mounting": "taper-lock"}, motor=MOTOR)
    items = bill_of(sizing)
    header, *lines = csv.reader(io.StringIO(bom_file(items).decode()))
    assert header[-2:] == ["source", "order"]
    assert [line[-2:] for line in lines if line[-1]] == [
        ["made", "SPA 140 x 2 grooves, taper bore 2012"],
        ["made", "SPA 250 x 2 grooves, taper bore 2517"],
    ]
    assert b"SPA 140 x 2 grooves, taper bore 2012" in index_file(sizing, items, b"", [], {}, {})


@pytest.mark.parametrize(
    ("kind", "keys", "order"),
    [
        ("sprocket", {"chain": 60, "teeth": 19, "bore": 35}, "60B19, bore 35 mm, keyway 10x8"),
        ("sprocket", {"chain": "40-2", "teeth": 25, "bore": "1 in"}, "40-2B25, bore 1 in, keyway 1/4 in"),
        ("sprocket", {"chain": "12B", "teeth": 21, "bore": 30}, "12B-1, 21 teeth, bore 30 mm, keyway 8x7"),
        ("sprocket", {"chain": 60, "teeth": 53, "bore": 35}, ""),
        ("sprocket", {"chain": 60, "teeth": 60, "bore": 80}, ""),
        ("sprocket", {"chain": 60, "teeth": 19, "bore": 35, "material": "304"}, ""),
        (
            "pulley",
            {"section": "B", "diameter": "5.4 in", "bore": "1 in"},
            "B 5.4 in x 1 groove, bore 1 in, keyway 1/4 in",
        ),
        ("pulley", {"section": "SPA", "diameter": 141, "bore": 28}, ""),
        ("pulley", {"section": "SPA", "diameter": 140, "grooves": 7, "bore": 28}, ""),
    ],
)
def test_stock_is_claimed_only_where_the_tables_list_it(kind, keys, order):
    assert drivewright.part(kind, **keys).order == order


def test_a_pulley_is_not_stock_with_another_bush_than_the_listed_one():
    by_name = {bush.name: Mount(bush=bush) for bush in bushes(TAPER_LOCK)}
    assert pulley_order(PulleyBlank("SPA", 140, 2), by_name["1610"]) == ""
    assert pulley_order(PulleyBlank("SPA", 140, 3), by_name["2517"]).endswith("2517 (confirm the bush)")


def test_purchases_that_are_alike_share_a_line():
    alike = [Assembly("Bush", "A bush") for _ in range(2)]
    part = drivewright.part("key", shaft=20)
    for bush in alike:
        bush.add("bush", part)
    assert [item.quantity for item in bill(Counter(alike), {part: 1.0})] == [2]


def keys_of(**shaft):
    machine = assemble_drive(drive(CHAIN | {"shaft": shaft}, motor=MOTOR))
    return [item.part for item in machine.placed() if item.part.kind == "key" and "shaft 1 unit" in item.path]


def test_a_stock_key_is_bought_under_the_number_of_the_loose_one():
    key = keys_of(diameter=30, key_length=40)[0]
    loose = drivewright.part("key", shaft=25, length=40, material="1045")
    assert (key.made, loose.made, key.number) == (False, True, loose.number)


@pytest.mark.parametrize("shaft", [{"key_material": "4140"}, {"key_length": 41}])
def test_any_other_key_is_made(shaft):
    assert all(key.made for key in keys_of(**shaft))

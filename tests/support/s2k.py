"""Reads SAP2000's text tables and solves the frame in them. It shares no code with the program."""

import re
from collections import defaultdict

import numpy as np


def tables(text):
    found, records = {}, None
    for line in text.replace("\r", "").replace(" _\n", " ").splitlines():
        if heading := re.fullmatch(r'TABLE:  "(.+)"', line):
            records = found[heading[1]] = []
        elif pairs := re.findall(r'(\w+)=(?:"([^"]*)"|(\S+))', line):
            records.append({key: quoted or bare for key, quoted, bare in pairs})
    return found


def _numbers(record, keys):
    return [float(record[key]) for key in keys.split()]


def _beam(section, material, run):
    """The stiffness of a member with no shear flexibility and the default local axes, in the global ones."""
    modifiers = _numbers(section, "AMod JMod I3Mod I2Mod")
    area, torsion, strong, weak = np.multiply(_numbers(section, "Area TorsConst I33 I22"), modifiers)
    assert _numbers(section, "A2Mod A3Mod") == [0, 0]
    (modulus, shear), length = _numbers(material, "E1 G12"), np.linalg.norm(run)
    one = run / length
    two = np.array([0, 0, 1.0]) - one[2] * one if abs(one[2]) < 0.999 else np.array([1.0, 0, 0])
    two /= np.linalg.norm(two)
    three = np.cross(one, two)
    along, about_3, about_2 = np.outer(one, one), modulus * strong / length, modulus * weak / length
    across = about_3 * np.outer(two, two) + about_2 * np.outer(three, three)
    bend = about_3 * np.outer(three, three) + about_2 * np.outer(two, two)
    push = modulus * area / length * along + 12 / length**2 * across
    both = 6 / length * (about_3 * np.outer(two, three) - about_2 * np.outer(three, two))
    twist = shear * torsion / length * along
    near, far = twist + 4 * bend, 2 * bend - twist
    return np.block(
        [
            [push, both, -push, both],
            [both.T, near, -both.T, far],
            [-push, -both, push, -both],
            [both.T, far, -both.T, near],
        ]
    )


def displacements(model, case):
    """Six for each joint, by its label. `case` is a load case or a combination."""
    places = {one["Joint"]: np.array(_numbers(one, "XorR Y Z")) for one in model["JOINT COORDINATES"]}
    rows = {joint: np.arange(6 * index, 6 * index + 6) for index, joint in enumerate(places)}
    terms = [one for one in model.get("COMBINATION DEFINITIONS", []) if one["ComboName"] == case]
    cases, factors = {one["CaseName"]: float(one["ScaleFactor"]) for one in terms} or {case: 1}, defaultdict(float)
    for one in model["CASE - STATIC 1 - LOAD ASSIGNMENTS"]:
        factors[one["LoadName"]] += cases.get(one["Case"], 0) * float(one["LoadSF"])
    gravity = sum(factors[one["LoadPat"]] * float(one["SelfWtMult"]) for one in model["LOAD PATTERN DEFINITIONS"])
    sections = {one["SectionName"]: one for one in model["FRAME SECTION PROPERTIES 01 - GENERAL"]}
    materials = {one["Material"]: one for one in model["MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"]}
    assigned = {one["Frame"]: sections[one["AnalSect"]] for one in model["FRAME SECTION ASSIGNMENTS"]}
    stiffness, loads = np.zeros((6 * len(places),) * 2), np.zeros(6 * len(places))
    for member in model["CONNECTIVITY - FRAME"]:
        first, second, section = member["JointI"], member["JointJ"], assigned[member["Frame"]]
        run, ends = places[second] - places[first], np.concatenate([rows[first], rows[second]])
        material = materials[section["Material"]]
        stiffness[np.ix_(ends, ends)] += _beam(section, material, run)
        weighed_area = float(section["Area"]) * float(section["WMod"])
        weight = np.array([0, 0, -gravity * float(material["UnitWeight"]) * weighed_area])
        half, moment = weight * np.linalg.norm(run) / 2, np.cross(run, weight) * np.linalg.norm(run) / 12
        loads[ends] += np.concatenate([half, moment, half, -moment])
    for one in model["JOINT LOADS - FORCE"]:
        loads[rows[one["Joint"]]] += factors[one["LoadPat"]] * np.array(_numbers(one, "F1 F2 F3 M1 M2 M3"))
    free = np.tile([value == "Yes" for value in model["ACTIVE DEGREES OF FREEDOM"][0].values()], len(places))
    for one in model["JOINT RESTRAINT ASSIGNMENTS"]:
        free[rows[one["Joint"]]] &= [one[key] == "No" for key in ("U1", "U2", "U3", "R1", "R2", "R3")]
    moved = np.zeros(len(loads))
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    return {joint: moved[own] for joint, own in rows.items()}

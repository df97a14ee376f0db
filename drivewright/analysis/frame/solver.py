"""Solves a frame with PyNiteFEA: linear, with Euler-Bernoulli members."""

from dataclasses import dataclass
from math import pi, sqrt

import numpy as np
from Pynite import FEModel3D
from scipy.linalg import eigh
from scipy.sparse import csc_array
from scipy.sparse.linalg import eigsh

from drivewright.analysis.frame.model import PATTERNS, Combinations, Structure
from drivewright.analysis.spread import crossing
from drivewright.errors import DesignError
from drivewright.outlines.spline import Array
from drivewright.solids.model import Indices

_FREEDOMS = ("FX", "FY", "FZ", "MX", "MY", "MZ")


@dataclass(frozen=True, eq=False)
class Solved:
    """One combination. `forces` has, at each end of each member: compression, two shears, torque and two moments."""

    displacements: Array
    reactions: Array
    forces: Array


@dataclass(frozen=True, eq=False)
class Solution:
    combinations: dict[str, Solved]
    stiffness: csc_array
    free: Indices

    def first_hz(self, mass_kg: Array) -> float:
        free = np.ix_(self.free, self.free)
        stiffness, mass = csc_array(self.stiffness[free]), csc_array(mass_kg[free])
        start = np.cos(np.arange(len(self.free)))  # a fixed start gives the same digits in every run
        (square,) = eigsh(stiffness, 1, mass, sigma=0, v0=start, return_eigenvectors=False)
        return sqrt(1000 * square) / (2 * pi)


def _require_stable(structure: Structure) -> None:
    """All welds are rigid, so a frame is stable where the supports of each connected piece stop its six motions."""
    piece = np.arange(len(structure.joints))
    for member in structure.members:
        piece[piece == piece[member.second]] = piece[member.first]
    size = max(float(np.ptp(structure.joints, axis=0).max()), 1.0)
    for number in np.unique(piece):
        stopped = np.zeros((6, 6))
        for joint, held in structure.supports.items():
            arm = crossing((structure.joints[joint] - structure.joints[number]) / size)
            motions = np.block([[np.eye(3), -arm], [np.zeros((3, 3)), np.eye(3)]])[list(held)]
            stopped += motions.T @ motions * (piece[joint] == number)
        if eigh(stopped, eigvals_only=True)[0] < 1e-9:
            where = ", ".join(f"{value:g}" for value in structure.joints[number])
            raise DesignError(f"the frame is unstable: its supports leave the piece at ({where}) free to move")


def solve(structure: Structure, combinations: Combinations | None = None) -> Solution:
    """For its own combinations, unless others are given."""
    combinations = combinations or structure.combinations
    _require_stable(structure)
    model = FEModel3D()
    for number, point in enumerate(structure.joints.tolist()):
        model.add_node(str(number), *point)
    for section in dict.fromkeys(member.section for member in structure.members):
        poisson = section.modulus / (2 * section.shear_modulus) - 1
        model.add_material(section.name, section.modulus, section.shear_modulus, poisson, section.weight / section.area)
        # PyNite lays the local z of a member that is level along our Z, so its Iy is against bending up and down.
        sideways = section.weak_inertia or section.inertia
        model.add_section(section.name, section.area, section.inertia, sideways, section.torsion)
    for number, member in enumerate(structure.members):
        model.add_member(f"{number}-", str(member.first), str(member.second), member.section.name, member.section.name)
    for joint, held in structure.supports.items():
        model.def_support(str(joint), *held)
    model.add_member_self_weight("FZ", -1, PATTERNS[0])
    for pattern, loads in structure.loads.items():
        for joint, freedom in np.argwhere(loads).tolist():
            model.add_node_load(str(joint), _FREEDOMS[freedom], float(loads[joint, freedom]), pattern)
    for name, factors in combinations.items():
        model.add_load_combo(name, dict(zip(PATTERNS, factors, strict=True)))
    model.analyze_linear(check_stability=False)
    stiffness = csc_array(model.Ke(next(iter(combinations)), check_stability=False))
    held_ones = [6 * joint + axis for joint, held in structure.supports.items() for axis in range(6) if held[axis]]
    solved = {}
    for name in combinations:
        reactions = [[getattr(node, f"Rxn{way}")[name] for way in _FREEDOMS] for node in model.nodes.values()]
        ends = [piece.f(name) for member in model.members.values() for piece in member.sub_members.values()]
        forces = np.reshape(ends, (len(structure.members), 2, 6)) * np.array([1, -1])[:, None]
        solved[name] = Solved(model.D(name).reshape(-1, 6), np.array(reactions), forces)
    return Solution(solved, stiffness, np.setdiff1d(np.arange(stiffness.shape[0]), held_ones))

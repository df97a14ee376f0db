"""Casts sight lines at a machine. Each starts on something that moves, so that none is wasted on the rest."""

from collections import Counter

import manifold3d
import numpy as np

from tests.support.clearance import body
from tests.support.setups import model_of

HAZARDS = {"pulley", "sprocket", "gear", "belt", "link", "chain", "coupling", "drum", "cam", "bush"}
FAR = 20_000.0


def _surface_points(item, count, dice):
    mesh = model_of(item.part).mesh
    corners = item.placement.apply(mesh.vertices)[mesh.triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    areas = np.linalg.norm(normals, axis=1)
    chosen = dice.choice(len(areas), count, p=areas / areas.sum())
    points = np.einsum("ij,ijk->ik", dice.dirichlet((1, 1, 1), count), corners[chosen])
    return points, normals[chosen] / areas[chosen, None]


def _is_stopped(start, way, solids, boxes, inverses):
    with np.errstate(divide="ignore", invalid="ignore"):
        ends = (boxes - start) / way
    entry, leaving = ends.min(axis=1).max(axis=1), ends.max(axis=1).min(axis=1)
    crossed = np.flatnonzero(leaving >= np.maximum(entry, 0))
    for index in crossed[np.argsort(-(leaving - entry)[crossed])]:
        near, far = (inverses[index] @ (*point, 1) for point in (start, start + FAR * way))
        if solids[index].ray_cast(near[:3], far[:3]):
            return True
    return False


def seen(placed, rays=3000, kinds=HAZARDS):
    """How many sight lines get out from each role, in any direction at all. Clear panes stop them as steel does."""
    dice = np.random.default_rng(0)
    solids = [body(item.part) for item in placed]
    matrices = np.array([item.placement.matrix for item in placed])
    hulls = (manifold3d.Manifold.transform(solid, matrix[:3]) for solid, matrix in zip(solids, matrices, strict=True))
    boxes = np.array([np.reshape(hull.bounding_box(), (2, 3)) for hull in hulls])
    inverses = np.linalg.inv(matrices)
    hazards = [item for item in placed if item.moves_with and item.part.kind in kinds]
    assert hazards
    shares = np.array([solid.surface_area() for item, solid in zip(placed, solids, strict=True) if item in hazards])
    found = Counter()
    for item, count in zip(hazards, np.ceil(rays * shares / shares.sum()).astype(int), strict=True):
        points, normals = _surface_points(item, count, dice)
        ways = dice.normal(size=(count, 3))
        ways *= np.sign(np.sum(ways * normals, axis=1))[:, None] / np.linalg.norm(ways, axis=1)[:, None]
        for point, normal, way in zip(points, normals, ways, strict=True):
            if not _is_stopped(point + 0.01 * normal, way, solids, boxes, inverses):
                found["/".join(item.path[-2:])] += 1
    return dict(found)

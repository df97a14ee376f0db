"""Looks at a machine from all round, and measures each opening through which something that moves is seen.

A straight look finds what a finger or a rod would reach. It does not find a way round a corner. In mm.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drivewright.assemblies.tree import Placed
from drivewright.drawings.picture import scene
from drivewright.drawings.raster import Raster, camera, rasterise
from drivewright.outlines.spline import Array
from drivewright.parts.part import Part
from drivewright.sizing.guards.openings import FINGERTIP, widest_slot
from drivewright.solids.model import Model
from drivewright.solids.placement import HERE

# Azimuth and elevation: along each axis, and between them.
VIEWS = ((0, 90), *((azimuth, 0) for azimuth in range(0, 360, 90)), *((azimuth, 35) for azimuth in range(45, 360, 90)))
FINEST, MOST_PIXELS = 2.0, 900  # the size of a pixel, and how many a view has along its longer side
WIDEST = 130.0  # openings are measured up to just past the end of the table


class Opening(NamedTuple):
    width: float
    distance: float
    hazard: str

    @property
    def excess(self) -> float:
        return self.width / max(widest_slot(self.distance), FINGERTIP)


def _openings(raster: Raster, hazards: NDArray[np.int64], names: Sequence[str], grain: float) -> Iterator[Opening]:
    """`hazards` has, for each pixel, the moving part that it shows, or −1."""
    from scipy import ndimage

    patches, _ = ndimage.label(hazards >= 0)
    margin = int(WIDEST / grain) + 1
    for number, box in enumerate(ndimage.find_objects(patches), 1):
        window = tuple(slice(max(0, span.start - margin), span.stop + margin) for span in box)
        patch, depth = patches[window] == number, raster.depth[window]
        nearest = depth[patch].max()
        is_open = patch | (depth <= depth[patch].min())
        rim = ndimage.binary_dilation(patch) & ~is_open
        distance = max(0.0, float(depth[rim].min() - nearest)) if rim.any() else 0.0
        yield Opening(_width(is_open, patch, margin) * grain, distance, names[hazards[window][patch][0]])


def _width(is_open: NDArray[np.bool_], patch: NDArray[np.bool_], most: int) -> int:
    """In pixels: the side of the largest open square that shows some of the patch."""
    from scipy import ndimage

    low, high = 1, most
    while low < high:
        side = (low + high + 1) // 2
        if (ndimage.grey_opening(is_open, side, mode="constant") & patch).any():
            low = side
        else:
            high = side - 1
    return low


def _view(corners: Array, low: Array, size: Array, grain: float) -> Raster:
    width, height = (int(extent / grain) + 1 for extent in size[:2])
    return rasterise((corners - low) / (grain, grain, 1), width, height)


def worst_opening(placed: Sequence[Placed], models: Mapping[Part, Model]) -> tuple[Opening, float]:
    """With the size of the coarsest pixel. An opening of no width means that none was found."""
    moves = np.array([item.moves_with is not None and item.part.is_hazard for item in placed])
    names = [item.path[-1] for item in placed]
    whole = scene(placed, models, HERE)
    shown = np.append(np.where(moves[whole.owners], whole.owners, -1), -1)
    points = whole.corners.reshape(-1, 3)
    moving = np.repeat(moves[whole.owners], 3)
    found, coarsest = [Opening(0.0, 0.0, "")], FINEST
    for azimuth, elevation in VIEWS:
        seen = camera(azimuth, elevation).apply(points)
        low, high = seen[moving].min(axis=0) - WIDEST / 4, seen[moving].max(axis=0) + WIDEST / 4
        grain = max(FINEST, float((high - low)[:2].max()) / MOST_PIXELS)
        raster = _view(seen.reshape(-1, 3, 3), low, high - low, grain)
        hazards = shown[raster.owner]
        if (hazards >= 0).any():
            # A gap of one pixel may be far narrower than that.
            found += [one for one in _openings(raster, hazards, names, grain) if one.width > grain]
        coarsest = max(coarsest, grain)
    return max(found, key=lambda opening: opening.excess), coarsest

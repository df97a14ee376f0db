"""Views of several parts with their hidden lines removed, their balloons and their parts list."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from drivewright.assemblies.tree import Assembly, Placed
from drivewright.drawings.drafting import symbols
from drivewright.drawings.drafting.marks import Figure
from drivewright.drawings.drafting.tables import table
from drivewright.drawings.drafting.view import View
from drivewright.drawings.hidden_lines import Projection, project
from drivewright.drawings.raster import camera
from drivewright.drawings.sheets.job import Job
from drivewright.parts.part import Part

# The front view has X and Z, the one from above X and Y, and the one from the right Y and Z.
CAMERAS = {"front": camera(0, 0), "above": camera(0, 90), "right": camera(90, 0), "isometric": camera(45, 35.264)}


class Projections:
    """Each is worked out once, however many scales are tried."""

    def __init__(self, placed: Sequence[Placed], job: Job) -> None:
        self.placed, self.job = placed, job
        self.items: dict[Part | Assembly, int] = {}  # their numbers in the parts list
        self.of = cache(self._project)
        self._spot = cache(lambda name, indices: self.of(name).spot(indices))

    def _project(self, name: str) -> Projection:
        return project(self.placed, self.job.models, CAMERAS[name])

    def view(self, name: str, sheet_scale: float, scale: float = 0.0) -> View:
        view = self.job.view(sheet_scale, scale, "Isometric view" if name == "isometric" else "")
        view.trace(self.of(name).lines, "ASSEMBLY")
        view.trace(self.of(name).clear_lines, "THIN")
        return view

    def balloon(self, views: Mapping[str, View], item: int, indices: tuple[int, ...]) -> None:
        """On the view that shows most of the item. A clear or hidden one is pointed at where it looks smallest."""
        spots = {name: self._spot(name, indices) for name in views}
        name = max(spots, key=lambda name: spots[name][0] * views[name].scale ** 2)
        area, at = spots[name]
        if not area:
            first = self.placed[indices[0]]
            points = first.placement.apply(self.job.models[first.part].mesh.vertices)
            name = min(views, key=lambda name: np.ptp(CAMERAS[name].apply(points)[:, :2], axis=0).prod())
            seen = CAMERAS[name].apply(points)
            x, y, _ = seen.min(axis=0) + 0.6 * np.ptp(seen, axis=0)
            at = float(x), float(y)
        views[name].point_at(at, symbols.balloon(item), dot=True)


class PartsList:
    """The items of an assembly. Purchases, and the sub-assemblies in `whole`, are one item each."""

    def __init__(self, assembly: Assembly, whole: Mapping[str, str]) -> None:
        self.whole = whole
        self.counts: Counter[Part | Assembly] = Counter()
        self.indices: dict[Part | Assembly, list[int]] = {}
        self._purchases: dict[str, Assembly] = {}  # the first of each number, since two bushes may be alike
        self._gather(assembly, 0)
        self.items = sorted(self.counts, key=lambda item: (isinstance(item, Part) and (2 - item.made), item.number))

    def _gather(self, assembly: Assembly, index: int) -> int:
        for child in assembly.children:
            item = child.item
            if isinstance(item, Assembly) and not item.purchase and item.number not in self.whole:
                index = self._gather(item, index)
                continue
            if isinstance(item, Assembly) and item.purchase:
                item = self._purchases.setdefault(item.number, item)
            size = item.quantities().total() if isinstance(item, Assembly) else 1
            self.counts[item] += 1
            self.indices.setdefault(item, []).extend(range(index, index + size))
            index += size
        return index

    def add_balloons(self, projections: Projections, views: Mapping[str, View]) -> None:
        for number, item in enumerate(self.items, 1):
            projections.balloon(views, number, tuple(self.indices[item]))

    def table(self, job: Job) -> Figure:
        rows = [("Item", "Qty", "Name", "Drawing")]
        for number, item in enumerate(self.items, 1):
            if isinstance(item, Assembly):
                name, drawing = item.purchase or item.title, self.whole.get(item.number, "bought")
            else:
                name, drawing = item.name, item.number if item.made else "bought"
            rows.append((str(number), str(self.counts[item]), name, drawing))
        return table(job.style, "Parts list", rows)

"""Plane candidate meshes with a textbook model of their own, and plain greedy elimination on it."""

from dataclasses import dataclass

import numpy as np

ARC_SECOND = np.pi / 648_000


@dataclass
class Mesh:
    positions: np.ndarray  # metres
    fixed: np.ndarray
    is_direction: np.ndarray  # of each candidate; the others are distances
    station: np.ndarray
    target: np.ndarray
    sigma: np.ndarray  # arc seconds or mm

    def columns(self):
        """The points and the candidates as input columns."""
        ids = np.array([f"P{number}" for number in range(len(self.positions))], dtype=object)
        east, north = self.positions.T
        points = {"id": ids, "east": east, "north": north, "role": np.where(self.fixed, "fixed", "new")}
        kinds = np.where(self.is_direction, "direction", "distance")
        candidates = {"type": kinds, "from": ids[self.station], "to": ids[self.target], "sigma": self.sigma}
        return [{name: cells.tolist() for name, cells in table.items()} for table in (points, candidates)]

    def design(self):
        """Whitened; east and north of the new points in mm, then one orientation per point."""
        count, rows = len(self.positions), np.arange(len(self.station))
        delta = self.positions[self.target] - self.positions[self.station]
        length = np.hypot(*delta.T)[:, None]
        turned = delta[:, ::-1] * [1, -1] / length**2 / 1000 / ARC_SECOND
        partials = np.where(self.is_direction[:, None], turned, delta / length)
        coordinates = np.zeros((len(rows), count, 2))
        coordinates[rows, self.target], coordinates[rows, self.station] = partials, -partials
        orientations = -np.eye(count)[self.station] * self.is_direction[:, None]
        full = np.hstack([coordinates[:, ~self.fixed].reshape(len(rows), -1), orientations])
        return full / self.sigma[:, None]

    def quality(self, taken):
        """Each new point's major semi-axis in mm and each taken row's redundancy, by a fresh inverse."""
        design = self.design()[taken]
        inverse = np.linalg.inv(_normal(design, 2 * (~self.fixed).sum()))
        new = np.arange((~self.fixed).sum())
        blocks = inverse[: 2 * len(new), : 2 * len(new)].reshape(len(new), 2, len(new), 2)[new, :, new]
        return np.sqrt(np.linalg.eigvalsh(blocks)[:, 1]), 1 - ((design @ inverse) * design).sum(axis=1)


def mesh(columns, rows, reach=150.0, seed=1, most=None):
    """A jittered 100 m grid with fixed corners: directions both ways and a distance on lines within reach."""
    rng = np.random.default_rng(seed)
    grid = np.stack(np.meshgrid(np.arange(columns), np.arange(rows)), axis=-1).reshape(-1, 2) * 100.0
    positions = grid + rng.uniform(-20, 20, grid.shape)
    fixed = np.isin(np.arange(len(grid)), [0, columns - 1, len(grid) - columns, len(grid) - 1])
    apart = np.linalg.norm(grid[:, None] - grid, axis=2)
    start, end = np.nonzero(np.triu(apart <= reach, 1))
    shortest = np.argsort(apart[start, end], kind="stable")[: most and most // 3]
    start, end = start[shortest], end[shortest]
    is_direction = np.repeat([True, True, False], len(start))
    station, target = np.concatenate([start, end, start]), np.concatenate([end, start, end])
    return Mesh(positions, fixed, is_direction, station, target, np.where(is_direction, 3.0, 2.0))


def plain_greedy(network, max_ellipse, min_redundancy, rule):
    """Remove one candidate at a time while the targets hold; return which are left.

    ``rule`` picks the next: the highest ``redundancy``, or the least largest ``ellipse`` or ``trace`` after.
    """
    full, coordinates = network.design(), 2 * (~network.fixed).sum()
    taken = np.ones(len(full), dtype=bool)
    while True:
        design = full[taken]
        response = design @ np.linalg.inv(_normal(design, coordinates))
        hat = response @ design.T
        redundancy = np.maximum(1 - hat.diagonal(), 1e-12)
        east, north = response[:, 0:coordinates:2], response[:, 1:coordinates:2]
        ee, nn, en = (
            (first * second).sum(axis=0) + first * second / redundancy[:, None]
            for first, second in ((east, east), (north, north), (east, north))
        )
        largest = np.sqrt((ee + nn) / 2 + np.hypot((ee - nn) / 2, en)).max(axis=1)
        after = redundancy - hat**2 / redundancy[:, None]
        np.fill_diagonal(after, 1)
        allowed = (
            (largest <= max_ellipse) & (redundancy > 1e-7) & (after.min(axis=1) >= min_redundancy - 1e-9)
        )
        if not allowed.any():
            return taken
        score = {"redundancy": -redundancy, "ellipse": largest, "trace": (ee + nn).sum(axis=1)}[rule]
        taken[np.flatnonzero(taken)[np.argmin(np.where(allowed, score, np.inf))]] = False


def _normal(design, coordinates):
    normal = design.T @ design
    idle = coordinates + np.flatnonzero(normal.diagonal()[coordinates:] == 0)
    normal[idle, idle] = 1
    return normal

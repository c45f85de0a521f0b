"""The rate of the sparse factorisation beside that of a dense Cholesky factorisation.

Usage: python benchmarks/flop_rate.py [POINTS ...]
"""

from __future__ import annotations

import sys
import timeit

import numpy as np
from networks import Mesh
from scipy import sparse
from scipy.linalg import lapack

from netadjust.core.solver.cholesky import factorise
from netadjust.core.solver.structure import analyse

DENSE_SIZE = 4000


def dense_rate() -> float:
    """Operations a second."""
    matrix = np.asfortranarray(np.eye(DENSE_SIZE) + 0.5)
    return DENSE_SIZE**3 / 3 / min(timeit.repeat(lambda: lapack.dpotrf(matrix), number=1, repeat=3))


def sparse_rate(points: int) -> tuple[float, float]:
    """Operations, and operations a second, on the plane mesh's pattern. Forming the normals is timed too."""
    mesh = Mesh(points, rng := np.random.default_rng(1))
    station, target = 3 * np.vstack([mesh.edges, mesh.edges[:, ::-1], mesh.edges]).T
    columns = np.column_stack([station, station + 1, station + 2, target, target + 1])
    design = sparse.csr_matrix(
        (rng.normal(size=columns.size), columns.ravel(), 5 * np.arange(len(columns) + 1))
    )
    structure = analyse(design, np.arange(3 * points) // 3, mesh.truth[:, :2])
    seconds = min(timeit.repeat(lambda: factorise(structure, design), number=1, repeat=2))
    return structure.flops, structure.flops / seconds


def rate_rows(sizes: list[int]) -> list[list[str]]:
    dense = dense_rate()
    rows = [["factorisation", "Gflop", "Gflop/s", "of the dense rate"]]
    measured = {f"dense, {DENSE_SIZE:,} unknowns": (DENSE_SIZE**3 / 3, dense)}
    measured.update({f"plane, {size:,} points": sparse_rate(size) for size in sizes})
    for name, (flops, rate) in measured.items():
        rows.append([name, f"{flops / 1e9:.2f}", f"{rate / 1e9:.1f}", f"{rate / dense:.0%}"])
    return rows


if __name__ == "__main__":
    for row in rate_rows([int(size) for size in sys.argv[1:]] or [10_000, 100_000]):
        print("{:<26}{:>8}{:>9}{:>19}".format(*row))

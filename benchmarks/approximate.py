"""Time and error of the starting coordinates on square meshes with only their corners known.

Usage: python benchmarks/approximate.py [POINTS ...]. Linear growth shows as a ratio near 1.
"""

import sys
import time

import checkout
import numpy as np

sys.path.insert(0, str(checkout.ROOT / "tests"))

from support.fieldwork import MESH_KINDS, corners, mesh_of, start


def measure(kind: str, side: int) -> tuple[float, float]:
    """CPU seconds, and the largest error of a coordinate in metres (NaN if a point was left)."""
    work = mesh_of(kind, side)
    network = work.network(corners(side))
    began = time.process_time()
    errors = np.abs(start(network).coordinates - work.truth)
    return time.process_time() - began, float(errors[:, [2] if kind == "levelling" else [0, 1]].max())


def main() -> None:
    sides = [round(int(points) ** 0.5) for points in sys.argv[1:] or (2_500, 10_000)]
    print(f"{'mesh':<26}{'points':>8}{'CPU s':>8}{'per point, to the first':>25}{'largest error m':>17}")
    for kind in MESH_KINDS:
        measure(kind, 10)  # imports
        first = None
        for side in sides:
            seconds, error = measure(kind, side)
            first = first or seconds / side**2
            ratio = seconds / side**2 / first
            print(f"{kind:<26}{side**2:>8}{seconds:>8.2f}{ratio:>25.2f}{error:>17.3f}", flush=True)


if __name__ == "__main__":
    main()

"""CPU time of a circle through many points, from the CSV file to the written report.

Usage: python benchmarks/circle.py [POINTS ...]. Linear growth shows as a ratio near 1.
"""

import sys
import tempfile
import time
from pathlib import Path

import checkout  # noqa: F401
import numpy as np

import netadjust

CENTRE, RADIUS, SIGMA = (500_000.0, 6_000_000.0), 25.0, 0.002
EQUATION = {
    "equation": "(x - xc)^2 + (y - yc)^2 = r^2",
    "unknown": ["xc=500001", "yc=6000001", "r=20"],
    "sigma": [f"x={SIGMA}", f"y={SIGMA}"],
}
WAYS = {"fitcircle": ({"sigma": SIGMA * 1000}, "radius"), "fit": (EQUATION, "r")}


def write_points(path: Path, count: int) -> None:
    rng = np.random.default_rng(1)
    angles = rng.uniform(0, 2 * np.pi, count)
    points = CENTRE + RADIUS * np.column_stack([np.sin(angles), np.cos(angles)])
    np.savetxt(path, rng.normal(points, SIGMA), "%.5f", ",", header="x,y", comments="")


def measure(command: str, count: int) -> tuple[float, float]:
    """CPU seconds, and the error of the radius in units of its sigma."""
    options, radius = WAYS[command]
    with tempfile.TemporaryDirectory() as folder:
        write_points(Path(folder, "points.csv"), count)
        began = time.process_time()
        result = netadjust.run(command, Path(folder, "points.csv"), **options)
        netadjust.write(result, Path(folder, "out"))
        seconds = time.process_time() - began
    found = result.tables["quantities"]
    row = list(found["name"]).index(radius)
    return seconds, (found["value"][row] - RADIUS) / found["sigma"][row]


def main() -> None:
    counts = [int(count) for count in sys.argv[1:] or (10_000, 100_000)]
    print(f"{'command':<12}{'points':>9}{'CPU s':>8}{'per point, to the first':>25}{'error / sigma':>15}")
    for command in WAYS:
        measure(command, 10)  # imports
        first = None
        for count in counts:
            seconds, error = measure(command, count)
            first = first or seconds / count
            print(
                f"{command:<12}{count:>9}{seconds:>8.2f}{seconds / count / first:>25.2f}{error:>15.2f}",
                flush=True,
            )


if __name__ == "__main__":
    main()

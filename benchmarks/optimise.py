"""The optimiser against plain greedy elimination on 49 points, and its time for 200 points and 3,000 candidates.

Usage: python benchmarks/optimise.py. Exits with 1 if a plan is dearer than a greedy one, misses its targets
by an independent dense inverse, or takes a minute of CPU time.
"""

import sys
import time

import checkout
import numpy as np

sys.path.insert(0, str(checkout.ROOT / "tests"))

import netadjust
from support.meshes import Mesh, mesh, plain_greedy
from support.plans import sights_of, tables_of

FACTOR, REDUNDANCY, MOST_SECONDS = 1.5, 0.2, 60


def limit_of(network: Mesh) -> float:
    return FACTOR * network.quality(slice(None))[0].max()


def show(label: str, network: Mesh, taken: np.ndarray, seconds: float) -> bool:
    """Print a line of the table, and say whether the plan meets its targets."""
    ellipses, redundancies = network.quality(taken)
    share = ellipses.max() / limit_of(network)
    print(
        f"| {len(network.fixed)} | {len(taken)} | {label} | {taken.sum()} | {taken.mean():.1%} "
        f"| {share:.3f} | {redundancies.min():.3f} | {seconds:.1f} |",
        flush=True,
    )
    return share <= 1 + 1e-6 and redundancies.min() >= REDUNDANCY - 1e-6


def optimised(network: Mesh) -> tuple[np.ndarray, float]:
    points, candidates = tables_of(network)
    began = time.process_time()
    result = netadjust.run(
        "optimise", points, candidates, max_ellipse=limit_of(network), min_redundancy=REDUNDANCY
    )
    seconds, chosen = time.process_time() - began, set(sights_of(result))
    return np.array(
        [row in chosen for row in zip(candidates["type"], candidates["from"], candidates["to"])]
    ), seconds


def main() -> int:
    print("| points | candidates | method | kept | share | ellipse / limit | least redundancy | CPU s |")
    print("|---|---|---|---|---|---|---|---|")
    small, greedy = mesh(7, 7), []
    for rule in ("ellipse", "redundancy", "trace"):
        began = time.process_time()
        greedy.append(plain_greedy(small, limit_of(small), REDUNDANCY, rule))
        show(f"greedy by {rule}", small, greedy[-1], time.process_time() - began)
    taken, seconds = optimised(small)
    is_good = show("netadjust", small, taken, seconds) and taken.sum() <= min(each.sum() for each in greedy)
    large = mesh(20, 10, reach=230, most=3000)
    taken, seconds = optimised(large)
    return 0 if show("netadjust", large, taken, seconds) and seconds < MOST_SECONDS and is_good else 1


if __name__ == "__main__":
    sys.exit(main())

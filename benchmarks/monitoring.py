"""How often ``compare`` is right on simulated free networks, and its CPU time on a large one.

Usage: python benchmarks/monitoring.py [SEEDS [POINTS]]
"""

import sys
import time

import checkout
import numpy as np

sys.path.insert(0, str(checkout.ROOT / "tests"))

import netadjust
from support.monitoring import LEVELLING, PLAN, SPACE, Site, moved

CASES = (
    ("levelling", LEVELLING, 0),
    ("plan", PLAN, 0),
    ("3D", SPACE, 0),
    ("plan", PLAN, 25),
    ("plan", PLAN, 5),
)


def random_moves(site: Site, count: int, millimetres: float) -> dict:
    points, azimuths = (
        site.rng.choice(site.side**2, count, replace=False),
        site.rng.uniform(0, 2 * np.pi, count),
    )
    return dict(
        zip(
            points.tolist(),
            millimetres / 1000 * np.column_stack([np.sin(azimuths), np.cos(azimuths), 0 * azimuths]),
        )
    )


def rates(kinds: tuple, millimetres: float, seeds: range) -> np.ndarray:
    """Runs that are exactly right, runs with a false alarm, and moved points that were missed."""
    counts = np.zeros(3, dtype=int)
    for seed in seeds:
        site = Site(6, kinds, seed)
        moves = random_moves(site, 3 if millimetres else 0, millimetres)
        found = set(moved(site.compare(moves)))
        counts += [found == set(moves), bool(found - set(moves)), len(set(moves) - found)]
    return counts


def main() -> None:
    seeds, points = (int(word) for word in (*sys.argv[1:], *(200, 2500)[len(sys.argv) - 1 :]))
    print(
        f"{'36 points':<12}{'3 moved by mm':>14}{'runs':>6}{'right':>7}{'false alarm':>13}{'missed points':>15}"
    )
    for number, (name, kinds, millimetres) in enumerate(CASES):
        right, false, missed = rates(kinds, millimetres, range(number * seeds, (number + 1) * seeds))
        print(f"{name:<12}{millimetres:>14}{seeds:>6}{right:>7}{false:>13}{missed:>15}", flush=True)

    site = Site(round(points**0.5))
    moves = random_moves(site, points // 50, 25)
    inputs, began = site.inputs(moves), time.process_time()
    netadjust.adjust(*inputs[:2], details="none")
    middle = time.process_time()
    found = set(moved(netadjust.run("compare", *inputs)))
    seconds = time.process_time() - middle
    print(
        f"{site.side**2} points: {len(found & set(moves))} of {len(moves)} found, {len(found - set(moves))} false"
    )
    print(f"{seconds:.1f} s of CPU, {seconds / (middle - began):.0f} times the adjustment of one epoch")


if __name__ == "__main__":
    main()

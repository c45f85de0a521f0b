"""How many planted blunders each mode finds, how many good observations it loses, and what it costs.

Usage: python benchmarks/blunders.py [rates] [cost]. Exits with 1 if a target is missed.
"""

from __future__ import annotations

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import checkout  # noqa: F401
import networks
import numpy as np
from measure import measure

import netadjust

SEEDS = range(1, 11)
MODES = {
    "flag": {"outliers": "flag"},
    "remove": {"outliers": "remove"},
    **{
        f"robust, {method}": {"outliers": "robust", "robust_method": method}
        for method in ("l1", "huber", "danish")
    },
}


def spoilt(
    survey: networks.Survey, count: int, seed: int, noise: float = 1.0
) -> tuple[networks.Survey, set[int]]:
    """With ``count`` blunders of 12 to 5,000 stated sigmas, and ``noise`` times the stated noise; and their rows."""
    rng, rows = np.random.default_rng([seed, count]), survey.network.observations
    errors = rng.normal(0, np.sqrt(noise**2 - 1), len(rows))
    planted = rng.choice(len(rows), count, replace=False)
    errors[planted] += np.exp(rng.uniform(np.log(12), np.log(5000), count)) * rng.choice([-1, 1], count)
    network = replace(survey.network, observations=replace(rows, value=rows.value + errors * rows.sigma))
    return replace(survey, network=network), set(rows.row[planted].tolist())


def rates(folder: Path) -> bool:
    print("| mode | noise | blunders found | in the worst network | good observations lost | in the worst |")
    print("|---|---|---|---|---|---|")
    is_met = True
    for name, options in MODES.items():
        for noise in (1.0, 3.0):
            found, lost = [], []
            for seed in SEEDS:
                survey, planted = spoilt(networks.plane(400, seed), 40, seed, noise)
                table = netadjust.adjust(*survey.write(folder), details="none", **options).tables[
                    "observations"
                ]
                accused = set(table["row"][np.isin(table["status"], ["outlier", "removed"])].tolist())
                found.append(len(accused & planted) / len(planted))
                lost.append(len(accused - planted) / (len(table) - len(planted)))
            print(
                f"| {name} | {noise:g} σ | {np.mean(found):.1%} | {min(found):.1%} "
                f"| {np.mean(lost):.2%} | {max(lost):.2%} |",
                flush=True,
            )
            is_met &= bool(np.mean(found) >= 0.95 and np.mean(lost) < 0.005)
    return is_met


def cost(folder: Path) -> bool:
    survey = networks.plane(10_000)

    def seconds(network: networks.Survey, mode: str) -> float:
        command = [sys.executable, "-m", "netadjust", "adjust", *network.write(folder), "--out", "out"]
        return measure([[*command, "--outliers", mode]], folder, 2).seconds

    clean = seconds(survey, "flag")
    print(f"\n10,000 points without blunders: {clean:.2f} s. With 100 blunders:")
    ratios = {mode: seconds(spoilt(survey, 100, 1)[0], mode) / clean for mode in ("flag", "remove", "robust")}
    for mode, ratio in ratios.items():
        print(f"{mode:<8}{ratio:5.1f} times as long")
    return max(ratios.values()) <= 5


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        parts = [part for part in (rates, cost) if part.__name__ in sys.argv[1:] or len(sys.argv) == 1]
        sys.exit(False in [part(Path(name)) for part in parts])

"""What the scale benchmark must show."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from cases import LARGE_POINTS, Outcome

# By peer and network: how many times our time, and our memory, the peer takes at least.
LEADS = {
    ("GNU Gama", "plane 3,000"): (20, 10),
    ("GNU Gama", "plane 5,000"): (50, None),
    ("DynAdjust", "gnss 10,000"): (4, 10),
    ("DynAdjust", "gnss 20,000"): (10, None),
}
MOST_SECONDS = {"plane 10,000": 10}
MOST_MEGABYTES = {"plane 10,000": 500, "plane 100,000": 2048, "national 330,000": 8192}


class Check(NamedTuple):
    network: str
    what: str
    found: float
    least: float = -math.inf
    most: float = math.inf

    @property
    def holds(self) -> bool:
        return self.least <= self.found <= self.most

    def cells(self) -> list[str]:
        bounds = [
            f"{sign} {bound:g}"
            for sign, bound in (("≥", self.least), ("≤", self.most))
            if math.isfinite(bound)
        ]
        return [
            self.network,
            self.what,
            f"{self.found:.4g}",
            ", ".join(bounds),
            "yes" if self.holds else "NO",
        ]


def checks(results: list[tuple[Outcome, Outcome | None]]) -> Iterator[Check]:
    """The targets that apply to these cases, each given with its comparable mesh, if any."""
    costs = {outcome.name: outcome.cost for outcome, _ in results if outcome.cost}
    for outcome, mesh in results:
        if outcome.cost:
            yield from _checks_of(outcome)
        if outcome.cost and mesh and mesh.cost:
            for what, own, usual in zip(("time", "memory"), outcome.cost, mesh.cost):
                yield Check(outcome.name, f"{what} / that of {mesh.name}", own / usual, most=3)
    if {"plane 10,000", "plane 100,000"} <= costs.keys():
        growth = costs["plane 100,000"].seconds / costs["plane 10,000"].seconds
        yield Check("plane 100,000", "time / that of plane 10,000", growth, most=15)
    if done := [outcome for outcome, _ in results if outcome.cost]:
        yield Check("all", "largest report, MB", max(each.report_megabytes for each in done), most=5)
        gap = max(abs(each.redundancy_gap) / each.observations for each in done)
        yield Check("all", "(sum of redundancy numbers − dof) / observations", gap, most=1e-5)


def _checks_of(outcome: Outcome) -> Iterator[Check]:
    name, cost, peer = outcome.name, outcome.cost, outcome.peer
    if peer:
        yield Check(name, f"difference from {peer.name}, mm", outcome.peer_gap, most=0.1)
        for what, theirs, ours, lead in zip(
            ("time", "memory"), peer.cost, cost, LEADS.get((peer.name, name), ())
        ):
            if lead:
                yield Check(name, f"{peer.name}'s {what} / ours", theirs / ours, least=lead)
    if name in MOST_SECONDS:
        yield Check(name, "seconds", cost.seconds, most=MOST_SECONDS[name])
    if name in MOST_MEGABYTES:
        yield Check(name, "MB", cost.megabytes, most=MOST_MEGABYTES[name])
    if outcome.points >= LARGE_POINTS and outcome.kind not in ("free", "hub"):
        yield Check(name, "true error / σ", outcome.error_over_sigma, 0.9, 1.1)
    if outcome.points >= LARGE_POINTS and outcome.stages:
        yield Check(name, "longest wait for Cancel, s", outcome.longest_wait, most=2)
        yield Check(name, "estimated / peak memory", outcome.estimate_megabytes / cost.megabytes, 0.75, 1.33)

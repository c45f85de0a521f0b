"""What is at fault in a network: single observations, the fixed points, or the sigmas of a group."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..network.iteration import Solution, readjust
from ..network.solve import Setup
from ..progress import Progress
from .blunders import Search, search_blunders
from .control import ControlCheck, check_control, is_in_doubt, kept_without
from .gross import is_twisted
from .group_noise import better_factors
from .network_residuals import residuals_of
from .residuals import Residuals
from .statistics import GlobalTest, Levels

_MOST_RESCALINGS = 3


@dataclass(frozen=True)
class Judgement:
    """``tested`` is the network with all its rows and fixed points, and the stated sigmas times ``factors``."""

    search: Search  # with any bad control released
    cleaned: Solution  # the search's solution without the plain blunders
    control: ControlCheck | None
    tested: Solution
    residuals: Residuals | None  # of ``tested``; None if it did not converge
    factors: np.ndarray  # for each observation of the network

    @property
    def is_rescaled(self) -> bool:
        return bool((self.factors != 1).any())

    @property
    def is_strained(self) -> bool:
        """Whether the search had to release fixed points."""
        return self.search.solution.system is not self.tested.system


@dataclass(frozen=True)
class Judge:
    levels: Levels
    apply: bool  # remove the blunders
    robust: str | None
    by_group: bool  # sigmas may be wrong by the column group, and not only by type

    def __call__(
        self, setup: Setup, solution: Solution, residuals: Residuals | None, progress: Progress
    ) -> Judgement | None:
        """None if the network does not converge even without its gross errors."""
        observations = setup.network.observations
        judgement = self._judge(
            setup, solution, residuals, np.ones(len(observations)), progress.part(0.0, 0.8)
        )
        for count in range(_MOST_RESCALINGS):
            if judgement is None:
                break
            factors = better_factors(judgement.search, judgement.cleaned, judgement.factors, self.by_group)
            if factors is None:
                break
            stage = progress.part(1 - 0.2 * 0.5**count, 1 - 0.1 * 0.5**count)
            sigma = observations.sigma * factors
            network = replace(setup.network, observations=replace(observations, sigma=sigma))
            tested = readjust(
                solution, solution.weights.with_sigma(sigma[solution.equations.index]), stage.part(0.0, 0.0)
            )
            residuals = residuals_of(tested, stage.part(0.0, 0.0)) if tested.is_sound else None
            again = self._judge(replace(setup, network=network), tested, residuals, factors, stage)
            if again is None or (residuals is None and not self.apply):
                break
            judgement = again
        return judgement

    def _judge(
        self,
        setup: Setup,
        solution: Solution,
        residuals: Residuals | None,
        factors: np.ndarray,
        progress: Progress,
    ) -> Judgement | None:
        levels, is_bent, end = self.levels, is_twisted(solution), progress.part(1.0, 1.0)
        start = solution.equations.start(setup.start, setup.corrections) if is_bent else solution.state
        search = search_blunders(
            solution, residuals, start, levels, progress.part(0.0, 0.6), apply=self.apply, robust=self.robust
        )
        if search is None:
            return None
        control = None
        if residuals is not None and is_in_doubt(solution, residuals, search, levels):
            control = check_control(setup, solution, levels, progress.part(0.6, 1.0))
        if control is not None and (released := control.search) is not None:
            if is_bent and _is_simpler(search, released, len(control.displaced), levels, end):
                control = ControlCheck(control.free_test)
            else:
                search = replace(released, is_applied=self.apply)
        return Judgement(search, _cleaned(search, end), control, solution, residuals, factors)


def _is_simpler(held: Search, released: Search, displaced: int, levels: Levels, progress: Progress) -> bool:
    """Whether fewer faults explain all with the control held. In a twisted figure, linear tests cannot say."""
    cleaned = _cleaned(held, progress)
    fits = not GlobalTest(cleaned.squares, cleaned.dof, 1 - levels.alpha).is_high
    return fits and len(held.plain) < len(released.plain) + displaced


def _cleaned(search: Search, progress: Progress) -> Solution:
    solution = search.solution
    kept = kept_without(solution, search.plain)
    if kept.all() or not solution.weights.kept.all():
        return solution
    cleaned = readjust(solution, solution.weights.keeping(kept), progress)
    return cleaned if cleaned.is_sound else solution

"""The steps of an adjustment, in order: prepare, solve, search for blunders, assess."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..diagnosis.diagnose import causes_first, diagnose, refuse_misread
from ..errors import NoSolutionError
from ..field.faces import reduce_faces
from ..network.iteration import Solution, Trial, readjust
from ..network.network import Network
from ..network.preparation import prepare
from ..network.refinement import refined
from ..network.solve import Setup, solve
from ..problems import Problem
from ..progress import SILENT, Progress
from ..quality.assessment import Assessment
from ..quality.blunders import Search, search_blunders
from ..quality.causes import with_causes
from ..quality.control import check_control, is_in_doubt, kept_without
from ..quality.gross import LARGE, is_twisted, lone_gross_errors
from ..quality.network_residuals import residuals_of
from ..quality.robust import can_use_l1
from ..quality.statistics import GlobalTest, Levels
from ..quality.variance_components import estimate_components, first_components
from ..settings import Settings
from ..solver.threads import one_blas_thread
from . import findings
from .details import add_details
from .inputs import geoid_raster, with_row_choices

_POOR_FIT = 100.0  # a variance factor


@one_blas_thread()
def adjust_network(
    network: Network, settings: Settings, progress: Progress = SILENT, *, planned: bool = False
) -> Assessment:
    """Any option that ``settings`` lacks takes its default. A ``planned`` network needs no values."""
    as_read = with_row_choices(network, settings)
    if not planned:
        refuse_misread(as_read, settings, progress)
    network = as_read if planned else reduce_faces(as_read)
    geoid = geoid_raster(settings)
    setup, problems = prepare(network, settings, progress.part(0.0, 0.1), planned=planned, geoid=geoid)
    problems = [*network.problems, *problems]
    solution = None
    try:
        setup, solution, found = _solve_from_best_start(setup, progress.part(0.1, 0.65))
        problems += found
        setup, solution = refined(network, settings, geoid, setup, solution, progress.part(0.65, 0.65))
        assessment = _test(setup, solution, settings, progress.part(0.65, 0.9), planned)
    except NoSolutionError as error:
        causes = (
            []
            if planned
            else diagnose(as_read, settings, solution, [*problems, *error.problems], progress.part(0.9, 0.9))
        )
        warnings = [problem for problem in problems if not problem.is_note]
        raise NoSolutionError(causes_first(causes, [*warnings, *error.problems])) from error
    add_details(assessment, settings, progress.part(0.9, 1.0))
    causes = (
        []
        if planned
        else diagnose(
            as_read, settings, _to_diagnose(solution, assessment), problems, progress.part(1.0, 1.0)
        )
    )
    assessment.problems = causes_first(causes, problems + assessment.problems)
    return assessment


def _to_diagnose(first: Solution, assessment: Assessment) -> Solution:
    """A few blunders among thousands of sound rows are no sign of a misreading, which takes long to look for."""
    kept = kept_without(first, assessment.blunders)
    if len(kept) < LARGE or not assessment.first_test.is_high or kept.mean() < 0.97 or kept.all():
        return first
    if not assessment.solution.weights.kept.all():
        return assessment.solution
    return readjust(first, first.weights.keeping(kept)) if first.squares > 2 * first.dof else first


def _solve_from_best_start(setup: Setup, progress: Progress) -> tuple[Setup, Solution, list[Problem]]:
    """Wrong starting values can end in a false minimum, so a poor result gets a start from the observations."""
    solution, problems = solve(setup, progress)
    points = setup.network.points
    was_given = np.isfinite(points.coordinates[:, :2]) & solution.equations.is_unknown[:, :2]
    is_weak = any(problem.code == "weak-geometry" for problem in problems)
    is_poor = solution.squares > _POOR_FIT * max(solution.dof, 1)
    if not was_given.any() or not (is_weak or is_poor or is_twisted(solution)):
        return setup, solution, problems
    start = Trial.at(solution.equations, solution.equations.start(setup.start, setup.corrections))
    if not is_weak and lone_gross_errors(solution.equations, start) is not None:
        return setup, solution, problems

    from ..network.approximate.compute import from_observations

    fresh = from_observations(setup.network, setup.frame, progress.part(1.0, 1.0))
    fresh = np.where(np.isnan(fresh), setup.start.coordinates, fresh)
    restarted = replace(setup, start=setup.frame.place(fresh, points.geoid))
    try:
        other, other_problems = solve(restarted, progress.part(1.0, 1.0))
    except NoSolutionError:
        return setup, solution, problems
    gained = len(other.equations) - len(solution.equations)
    is_better = gained > 0 or (
        gained == 0 and (not solution.is_sound or other.squares < 0.99 * solution.squares)
    )
    if other.is_sound and is_better and not (gained > 0 and is_twisted(other)):
        return restarted, other, [*other_problems, findings.restarted(setup, other)]
    return setup, solution, problems


def _test(
    setup: Setup, solution: Solution, settings: Settings, progress: Progress, planned: bool
) -> Assessment:
    equations = solution.equations
    levels = Levels.from_settings(settings).for_tests(len(equations) - 2 * len(equations.vectors))
    first_test = GlobalTest(solution.squares, solution.dof, levels.confidence)
    residuals = residuals_of(solution, progress.part(0.0, 0.2)) if solution.is_sound else None
    if planned and residuals is not None:
        status = findings.statuses(solution, residuals, Search(solution, residuals), levels)
        return Assessment(setup, solution, residuals, levels, first_test, status, is_planned=True)

    mode, problems = settings.get("outliers", "flag"), []
    robust = settings.get("robust_method", "l1") if mode == "robust" else None
    if robust == "l1" and not can_use_l1(solution):
        robust = "huber"
        problems.append(findings.huber_instead())
    start = equations.start(setup.start, setup.corrections) if is_twisted(solution) else solution.state
    search = search_blunders(
        solution, residuals, start, levels, progress.part(0.2, 0.6), apply=mode != "flag", robust=robust
    )
    if search is None or (residuals is None and mode == "flag"):
        raise NoSolutionError([findings.not_converged(solution, search)])

    control = None
    if residuals is not None and is_in_doubt(solution, residuals, search, levels):
        control = check_control(setup, solution, levels, progress.part(0.6, 0.85))
    witness = search.solution
    if control is not None and control.search is not None:
        search, witness = replace(control.search, is_applied=mode != "flag"), control.search.solution
        if search.is_applied:
            solution = readjust(solution, solution.weights.keeping(kept_without(solution, search.blunders)))
            residuals = residuals_of(solution)
    elif search.is_applied or residuals is None:
        solution, residuals = search.solution, search.residuals
    if not solution.is_sound or residuals is None:
        raise NoSolutionError([findings.not_converged(solution, None)])
    blunders = with_causes(
        search.blunders, witness, search.noise, settings.get("angles", "deg"), settings.get("lengths", "m")
    )
    search = replace(search, blunders=blunders)
    status = findings.statuses(solution, residuals, search, levels)

    components, grouping = first_components(solution, residuals), settings.get("components", "none")
    is_rescaled = settings.get("apply_components", False)
    if grouping != "none" or is_rescaled:
        components, *rescaled = estimate_components(
            solution, residuals, grouping == "group", progress.part(0.85, 1.0)
        )
        if is_rescaled:
            solution, residuals = rescaled
    problems += findings.of_control(setup.network, control) + findings.of_search(
        setup.network, search, is_rescaled, first_test.is_high
    )
    return Assessment(
        setup,
        solution,
        residuals,
        levels,
        first_test,
        status,
        False,
        blunders,
        search.log,
        search.noise,
        control,
        components,
        problems=problems,
    )

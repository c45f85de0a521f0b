"""The shape that the observations give, held against the given coordinates.

It shows what no residual can: a free network adjusts perfectly with its lengths in the wrong unit.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..field.faces import reduce_faces
from ..network.approximate.chart import Chart
from ..network.approximate.compute import approximate
from ..network.approximate.similarity import fit_similarity
from ..network.frames import FlatFrame, Frame
from ..network.iteration import Solution
from ..network.models import sight_lengths
from ..network.network import COORDINATE, VECTOR, Kind, Network
from ..problems import Problem
from ..progress import Progress
from ..settings import Settings
from .hypotheses import coordinate_unit_problem, length_factor, length_problem, swap_problem

_MOST_POINTS = 500


def adjusted_shape_problem(network: Network, settings: Settings, solution: Solution) -> Problem | None:
    """For an adjustment that fits, yet has carried the points far from their starting values."""
    is_given = (
        np.isfinite(network.points.coordinates[:, :2]).all(axis=1) & solution.equations.is_touched[:, 0]
    )
    chosen = _sample(is_given)
    if len(chosen) < 2:
        return None
    placement = solution.state.placement
    shifts = placement.shifts_from(solution.system.reference)[chosen, :2]
    if not np.hypot(*shifts.T).max() > 0.1 * np.median(sight_lengths(placement, chosen, np.roll(chosen, 1))):
        return None
    chart = Chart(solution.equations.frame, network.points.coordinates[chosen])
    shape, given = (
        chart.positions(each[chosen]) for each in (placement.coordinates, network.points.coordinates)
    )
    return _compared(network, settings, shape, given)


def observed_shape_problem(
    network: Network, settings: Settings, frame: Frame, progress: Progress
) -> Problem | None:
    """For a network too large to rehearse in every way: one layout without any control tells them all."""
    points, observations = network.points, network.observations
    chosen = _sample(np.isfinite(points.coordinates[:, :2]).all(axis=1))
    if len(chosen) < 2:
        return None
    enabled = observations.enabled & ~observations.is_kind(*VECTOR, *COORDINATE)
    bare = replace(
        network,
        points=replace(points, coordinates=np.full(points.coordinates.shape, np.nan)),
        observations=replace(observations, enabled=enabled),
    )
    east, north = approximate(reduce_faces(bare), FlatFrame(), progress).coordinates[chosen, :2].T
    given = Chart(frame, points.coordinates[chosen]).positions(points.coordinates[chosen])
    is_placed = np.isfinite(east)
    return _compared(network, settings, (north + 1j * east)[is_placed], given[is_placed])


def _sample(flags: np.ndarray) -> np.ndarray:
    chosen = np.flatnonzero(flags)
    return chosen[:: len(chosen) // _MOST_POINTS + 1]


def _compared(network: Network, settings: Settings, shape: np.ndarray, given: np.ndarray) -> Problem | None:
    upright, mirrored = (
        fit_similarity(shape, given, is_rigid=False, is_mirrored=hand) for hand in (False, True)
    )
    if upright is None or mirrored is None:
        return None
    kinds = set(network.observations.kind[network.observations.enabled].tolist())
    # The fewer the points, the more easily rough values agree with anything by chance.
    tolerance = 0.05 if len(given) > 3 else 0.005
    close = tolerance * np.median(np.abs(given - given.mean()))
    has_hand = bool(kinds & {Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.BEARING, Kind.DX})
    if (
        has_hand
        and len(given) > 2
        and mirrored.scatter < close
        and upright.scatter > 10 * mirrored.scatter + close
    ):
        return swap_problem()
    if kinds & {Kind.DISTANCE, Kind.SLOPE} and upright.scatter < close:
        if abs(abs(upright.factor) / length_factor(settings) - 1) < tolerance:
            return length_problem(network, settings)
        if abs(abs(upright.factor) * length_factor(settings) - 1) < tolerance:
            return coordinate_unit_problem(settings)
    return None

"""The residual statistics of a network solution."""

from __future__ import annotations

import numpy as np

from ..network.iteration import Solution
from ..progress import SILENT, Progress
from .residuals import Residuals


def residuals_of(solution: Solution, progress: Progress = SILENT) -> Residuals:
    """Everything comes from the selected inverse; positions are the rows of the solution's equations."""
    normals, weights, equations = solution.normals, solution.weights, solution.equations
    inverse = normals.inverse(progress.part(0.0, 0.6))
    weighted_design = normals.weighted_design
    progress.step(0.6)
    explained = inverse.row_products(weighted_design, None, progress.part(0.6, 0.8))
    if weights.correlation is None:
        redundancy = np.clip(1 - explained * weights.sigma**2, 0.0, 1.0)
    else:
        redundancy = 1 - inverse.row_products(normals.design, weighted_design, progress.part(0.8, 0.9))
    cofactor = np.maximum(weights.diagonal - explained, 0.0)

    vectors = equations.vectors
    blocks = np.zeros((len(vectors), 3, 3))
    blocks[:, [0, 1, 2], [0, 1, 2]] = cofactor[vectors]
    for first, second in ((0, 1), (0, 2), (1, 2)) if len(vectors) else ():
        one, other = vectors[:, first], vectors[:, second]
        own = 0.0 if weights.correlation is None else np.asarray(weights.matrix[one, other]).ravel()
        mixed = own - inverse.row_products(
            weighted_design[one], weighted_design[other], progress.part(0.9, 0.9)
        )
        blocks[:, first, second] = blocks[:, second, first] = mixed

    progress.step(0.95)
    rows = equations.rows
    return Residuals(
        weighted=weights.weigh(solution.residual),
        cofactor=cofactor,
        weight=weights.diagonal,
        redundancy=np.where(weights.kept, redundancy, np.nan),
        squares=solution.squares,
        dof=solution.dof,
        spread=normals.spread,
        places=np.column_stack([rows.station, np.where(rows.target < 0, rows.station, rows.target)]),
        vectors=vectors,
        vector_cofactors=blocks,
        sizes=np.where(equations.is_angle, 1.0, equations.lengths(solution.state.placement)),
    )


def pelzer_index(solution: Solution, residuals: Residuals, progress: Progress = SILENT) -> np.ndarray:
    """σ_V, the sigma of each whitened residual: the root of the redundancy number where nothing correlates."""
    weights = solution.weights
    if weights.correlation is None:
        return np.sqrt(residuals.redundancy)
    gain = solution.normals.inverse().row_products(weights.whiten(solution.normals.design), None, progress)
    return np.where(weights.kept, np.sqrt(np.clip(1 - gain, 0.0, 1.0)), np.nan)

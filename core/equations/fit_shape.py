"""The commands ``fitline``, ``fitcircle`` and ``fitplane``."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..command import Job
from ..commands.shapes import SHAPE_OUTPUTS
from ..errors import InputError, NoSolutionError
from ..messages import tr
from ..network.frames import LocalPlane
from ..network.units import METRES_PER
from ..problems import Problem
from ..progress import SILENT, Progress
from ..report.document import Document
from ..report.text import significant
from ..result import Result
from ..table import Geometry
from .checks import check
from .engine import Estimate
from .formula import duals
from .grammar import parse_equation
from .listing import output_table, rounded_to, sigmas_of
from .located import read_located
from .metric import grid_of, metric_plane
from .point_results import NOMINAL_SIGMA, parameter_tables, residual_tables, scatter, sections
from .propagation import derive
from .shapes import CIRCLE, FLAT, LINE, PLANE, Shape
from .system import System, Variables


@dataclass(frozen=True)
class ShapeFit:
    """The unknowns are relative to ``origin``, in metres."""

    shape: Shape
    origin: np.ndarray
    unknowns: dict[str, float]
    cofactors: np.ndarray
    estimate: Estimate

    def distances(self, points: np.ndarray) -> np.ndarray:
        scope = duals({**dict(zip(self.shape.axes, (points - self.origin).T)), **self.unknowns}, ())
        return parse_equation(self.shape.equations[0]).formula.evaluate(scope).value


def fit_shape(shape: Shape, points: np.ndarray, sigmas: np.ndarray, progress: Progress = SILENT) -> ShapeFit:
    """Points and their sigmas are in metres, with one column per axis of the shape."""
    if len(points) < shape.least_points:
        raise InputError(tr("At least {count} points are needed.", count=shape.least_points))
    origin = points.mean(axis=0)
    centred = points - origin
    labels = range(1, len(points) + 1)
    variables = Variables(
        len(points), dict(zip(shape.axes, centred.T)), dict(zip(shape.axes, sigmas.T)), {}, labels
    )
    starts = shape.start(centred)
    try:
        estimate = System([parse_equation(text) for text in shape.equations], variables, starts).solve(
            progress
        )
    except NoSolutionError as error:
        raise _no_shape() from error
    if estimate.defect:
        raise _no_shape()
    found = dict(zip(starts, estimate.unknowns))
    unknowns, signs = shape.orient(found)
    return ShapeFit(shape, origin, unknowns, estimate.unknown_cofactors * np.outer(signs, signs), estimate)


def run_line(job: Job) -> Result:
    return _run(job, "line", LINE)


def run_circle(job: Job) -> Result:
    return _run(job, "circle", CIRCLE)


def run_plane(job: Job) -> Result:
    return _run(job, "plane", PLANE)


def _no_shape() -> NoSolutionError:
    message = tr(
        "The points do not determine this shape. Check that they lie on one, that they are spread over it, "
        "and that not too many have a sigma of 0."
    )
    return NoSolutionError([Problem("no-shape", message)])


def _run(job: Job, name: str, shape: Shape) -> Result:
    settings, dimensions = job.settings, len(shape.axes)
    problems: list[Problem] = []
    points = read_located(job.inputs["points"][0], dimensions, settings["crs"], settings, problems)
    used, rows = np.flatnonzero(points.enabled), np.arange(len(points.ids))
    points.require_coordinates(used)
    grid = grid_of(points, used, settings)
    plane = metric_plane(grid, points.coordinates[used], problems)
    metres = np.column_stack([plane.to_plane(points.coordinates[:, :2]), points.coordinates[:, 2:]])
    sigmas = points.sigmas_at(used, settings["sigma"])
    weights = np.full((len(used), dimensions), NOMINAL_SIGMA) if sigmas is None else sigmas
    fit = fit_shape(shape, metres[used], weights, job.progress.part(0.1, 0.6))
    groups = np.tile(np.arange(len(used)), dimensions)
    checks = check(fit.estimate, settings, job.progress.part(0.6, 0.9), groups, sigmas is not None)

    length = METRES_PER[settings["lengths"]]
    values, cofactors = _parameters(fit, plane, length)
    names = list(shape.parameters)
    units = [grid.unit] * 2 + [
        settings["lengths"] if unit == "m" else unit for _, unit in shape.parameters.values()
    ][2:]
    residuals = np.full(metres.shape, np.nan)
    residuals[used] = fit.estimate.residuals.reshape(dimensions, -1).T
    tables = {
        **parameter_tables(names, values, checks.scale * cofactors, units),
        **residual_tables(points, rows, points.enabled, residuals, fit.distances(metres), checks),
    }
    rms = scatter(tables["residuals"])
    outline = shape.outline(fit.unknowns, metres[used] - fit.origin) + fit.origin
    vertices = np.column_stack([plane.from_plane(outline[:, :2]), outline[:, 2:] / length])
    output = SHAPE_OUTPUTS[name]
    geometry = Geometry.regular(output.geometry or "line", vertices[np.newaxis])
    tables["shape"] = output_table(output, {**dict(zip(names, values)), "rms": rms}, geometry, points.crs)

    headline = [
        f"{each} = {rounded_to(value, sigma)} {unit}"
        + (f" ± {significant(sigma)} {unit}" if sigma >= 0 else "")
        for each, value, sigma, unit in zip(names, values, sigmas_of(checks.scale * cofactors), units)
        if each in ("azimuth", "radius", "dip")
    ]
    headline.append(tr("The root mean square distance of the points is {rms} mm.", rms=significant(rms)))
    labels = points.labels(rows)
    verdict = checks.verdict(labels[used[groups[checks.outliers]]], headline)
    report = Document(tr(output.label), verdict, sections(tables, checks, labels, metres), points.table.name)
    return Result(tables, {**checks.summary(), "rms": rms}, report, problems)


def _parameters(fit: ShapeFit, plane: LocalPlane, length: float) -> tuple[np.ndarray, np.ndarray]:
    """Values and cofactors, with east and north as on the map and other lengths in the user's unit."""
    parameters = fit.shape.parameters
    values, cofactors = derive(
        {name: text for name, (text, _) in parameters.items()}, fit.unknowns, fit.cofactors
    )
    values[: len(fit.origin)] += fit.origin
    if "dip_az" in parameters and np.hypot(fit.unknowns["a"], fit.unknowns["b"]) < FLAT:
        values[-1] = cofactors[-1] = cofactors[:, -1] = np.nan  # a level plane dips nowhere
    to_unit = np.array([1 / length if unit == "m" else 1.0 for _, unit in parameters.values()])
    to_unit[:2] = 1.0
    values, cofactors = values * to_unit, cofactors * np.outer(to_unit, to_unit)
    here, *beside = plane.from_plane(values[:2] + np.array([[0.0, 0], [1, 0], [0, 1]]))
    to_map = (np.array(beside) - here).T
    values[:2] = here
    cofactors[:2] = to_map @ cofactors[:2]
    cofactors[:, :2] = cofactors[:, :2] @ to_map.T
    return values, cofactors

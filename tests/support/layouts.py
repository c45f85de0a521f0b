"""Typical jobs, by name, as simulated surveys on any world of :mod:`support.oracle`."""

import itertools

import numpy as np

import netadjust
from support.networks import adjust
from support.oracle import Survey

POLAR = ("direction", "distance")
IN_SPACE = ("direction", "slope", "zenith")


def sights(lines, *kinds):
    return [(kind, *line) for line in lines for kind in kinds]


def both_ways(lines):
    return [*lines, *(line[::-1] for line in lines)]


def _mesh(generator, side=4):
    cells = list(itertools.product(range(side), repeat=2))
    local = np.array([(250 * c, 250 * r, 0) for r, c in cells]) + generator.uniform(
        -1, 1, (len(cells), 3)
    ) * [50, 50, 15]
    lines = [
        (r * side + c, (r + down) * side + c + right)
        for r, c in cells
        for down, right in ((0, 1), (1, 0), (1, 1))
        if r + down < side and c + right < side
    ]
    return local, lines, [0, side - 1, side * side - side, side * side - 1]


def _traverse(generator):
    local = np.cumsum(generator.uniform([100, -150, -5], [300, 200, 5], (10, 3)), axis=0)
    angles = [("angle", point, point + 1, point - 1) for point in range(1, 9)]
    return local, angles + [("distance", point, point + 1) for point in range(1, 8)], [0, 1, 8, 9]


def _resection(generator):
    local = np.array([[0, 0, 0], [900, 100, 5], [300, 800, 9], [450, 280, 3]]) + generator.uniform(
        -20, 20, (4, 3)
    )
    return local, sights([(3, 0), (3, 1), (3, 2)], *POLAR), [0, 1, 2]


def _free_stations(generator, count=5):
    """In a tunnel: no station stands on a known point."""
    marks = [(120 * place, 15 * side, 0) for place in range(count + 1) for side in (-1, 1)]
    local = np.array(marks + [(120 * place + 60, 0, 0) for place in range(count)], float)
    lines = [(len(marks) + place, 2 * place + mark) for place in range(count) for mark in range(4)]
    control = [0, 1, 2 * count, 2 * count + 1]
    return local + generator.uniform(-5, 5, local.shape), sights(lines, *IN_SPACE), control


_ON_A_MESH = {
    "plane": lambda lines: sights(both_ways(lines), "direction") + sights(lines, "distance"),
    "triangulation": lambda lines: sights(both_ways(lines), "direction"),
    "3D": lambda lines: sights(both_ways(lines), *IN_SPACE),
    "GNSS": lambda lines: sights(lines, "vector"),
    "levelling": lambda lines: sights(lines, "dh"),
    "mixed": lambda lines: _ON_A_MESH["plane"](lines) + sights(lines, "dh") + sights(lines[:9], "vector"),
}
_OTHERS = {"traverse": _traverse, "resection": _resection, "free stations": _free_stations}


def layout(name, world, role="fixed", side=4, seed=0):
    """``role`` is that of the control points: one word, or three for east, north and height."""
    generator = np.random.default_rng(seed)
    if name in _OTHERS:
        local, observed, control = _OTHERS[name](generator)
    else:
        local, lines, control = _mesh(generator, side)
        observed = _ON_A_MESH[name](lines)
    roles = np.full(local.shape, "new", object)
    roles[control] = role
    return Survey(world, local, observed, roles, seed=seed)


def outcome(points, observations, **options):
    """The result, or None if there is no solution; and the warnings by code."""
    try:
        result = adjust(points, observations, **options)
        problems = result.problems
    except netadjust.NoSolutionError as error:
        result, problems = None, error.problems
    return result, {problem.code: problem for problem in problems if not problem.is_note}

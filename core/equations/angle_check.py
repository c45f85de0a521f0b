"""Degrees given to a function that takes radians: the likeliest slip in a formula."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ..messages import tr
from ..problems import Problem, note
from .formula import Formula, function_of
from .functions import ANGLE_UNITS, GIVING_RADIANS, TAKING_RADIANS

IN_RADIANS = {*TAKING_RADIANS, *GIVING_RADIANS}


def angle_problems(formulas: Iterable[Formula], values: Mapping[str, Any]) -> list[Problem]:
    """A note on the convention if it matters, and a warning for each angle that is too large for it."""
    matters, suspects = False, {}
    for formula in formulas:
        matters |= any(
            step.word in (IN_RADIANS if step.kind == "call" else ANGLE_UNITS) and step.word not in values
            for step in formula.steps
        )
        suspects.update(_large_angles(formula, values))
    convention = tr(
        "Functions such as sin and atan work in radians, and a unit turns an angle into radians: 180 deg "
        "is 3.14159. For degrees write sin(a*deg) or sind(a), and atan(t)/deg or atand(t)."
    )
    problems = [note("radians", convention)] if matters else []
    for name, function in suspects.items():
        message = tr(
            "{function} takes radians, but {name} is more than a full turn of them. If it is in degrees "
            "write {function}({name}*deg); if it really is in radians, {function}({name}*rad).",
            function=function,
            name=name,
        )
        problems.append(Problem("angle-unit", message))
    return problems


def _large_angles(formula: Formula, values: Mapping[str, Any]) -> dict[str, str]:
    """Large terms that reach such a function through sums and halvings alone; a product may convert them."""
    found: dict[str, str] = {}
    stack: list[list[str]] = []
    for position, step in enumerate(formula.steps):
        if step.kind != "call":
            size = values.get(step.word, 0.0) if step.kind == "name" else 0.0 if step.word else step.number
            is_large = np.any(np.abs(size) > 1.001 * math.tau)
            stack.append([step.word or f"{step.number:g}"] if is_large else [])
            continue
        count = len(function_of(step).partials)
        terms = [name for argument in stack[-count:] for name in argument]
        if step.word in TAKING_RADIANS:
            found.update(dict.fromkeys(terms, step.word))
        is_halving = step.word == "/" and formula.steps[position - 1].number == 2
        stack[-count:] = [terms if is_halving or step.word in ("+", "-", "negate") else []]
    return found

"""Adjusted networks as the layers that a sheet or a package takes."""

import functools

from .qgis import run
from .reference import ROOT

LAYERS = ("POINTS", "ELLIPSES", "OBSERVATIONS", "OUTLIERS", "SUMMARY")
EXAMPLE = {
    "POINTS": str(ROOT / "examples" / "points.csv"),
    "OBSERVATIONS": str(ROOT / "examples" / "observations.csv"),
}


def adjusted(folder=None, suffix="", **parameters):
    """By the sheet's parameter names: temporary layers, or paths of files in ``folder``."""
    outputs = {
        f"OUTPUT_{name}": str(folder / f"{name.lower()}{suffix}") if folder else "TEMPORARY_OUTPUT"
        for name in LAYERS
    }
    results = run("adjust", **parameters, **outputs)
    return {name: results[f"OUTPUT_{name}"] for name in LAYERS}


@functools.cache
def example(**parameters):
    return adjusted(**EXAMPLE, **{"CRS": "EPSG:25832", **parameters})

"""Which frame a network is adjusted in."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..messages import listing, tr
from ..problems import Problem, note
from ..settings import Settings
from .frames import FlatFrame, Frame
from .network import Kind, Network
from .units import METRES_PER


def choose_frame(network: Network, settings: Settings) -> tuple[Frame, list[Problem]]:
    """Follow the CRS and the options surface, curvature and mean_height; refuse impossible coordinates."""
    curved = bool(settings.get("curvature", False))
    if network.crs is None:
        return FlatFrame(curved=curved), []

    from .ellipsoid import EllipsoidFrame
    from .projection import grid_to_metres, horizontal_part, parse_crs

    crs = horizontal_part(parse_crs(network.crs))
    if crs.is_vertical:
        return FlatFrame(curved=curved), []
    if crs.geodetic_crs is None:  # a site grid
        return FlatFrame(network.crs, grid_to_metres(crs), curved), []

    height = settings.get("mean_height")
    ground = EllipsoidFrame(
        network.crs, None if height is None else height * METRES_PER[settings.get("lengths", "m")]
    )
    xy = network.points.coordinates[:, :2]
    given = np.isfinite(xy).all(axis=1)
    impossible = given & np.isnan(ground.projection.inverse(xy)[0])
    if impossible.any():
        raise InputError(
            tr(
                "The east and north of {points} are impossible in {crs}: the first are {east}, {north}. "
                "Choose the CRS that they are really in, and check that east comes first.",
                points=listing(network.points.ids[impossible]),
                crs=crs.name,
                east=xy[impossible][0, 0],
                north=xy[impossible][0, 1],
            )
        )
    if settings.get("surface", "ground") == "grid":
        if crs.is_geographic:
            raise InputError(
                tr(
                    "{crs} is in degrees and has no grid. Use the surface “ground”, or a projected CRS.",
                    crs=crs.name,
                )
            )
        return FlatFrame(network.crs, grid_to_metres(crs), curved), []

    observations = network.observations
    is_located = given.any() or (observations.is_kind(Kind.EAST) & observations.enabled).any()
    if not is_located and not observations.is_kind(Kind.DH, Kind.HEIGHT).all():
        message = tr(
            "No point has a position in {crs}, so the result is in a local frame with no CRS.", crs=crs.name
        )
        return FlatFrame(curved=True), [note("local-frame", message)]
    return ground, []

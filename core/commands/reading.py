"""Inputs and options of every command that reads points and observations."""

from __future__ import annotations

from ..command import Input
from ..messages import marked
from ..settings import Option

POINTS = Input(
    "points",
    marked("Points"),
    marked("One row per point: id, position (geometry, or east and north), height and role."),
    optional=True,
)
OBSERVATIONS = Input(
    "observations",
    marked("Observations"),
    marked("One row per observation: type, from, to, value and sigma."),
    many=True,
)

CRS = Option(
    "crs",
    "crs",
    marked("CRS of the coordinates"),
    marked("Needed only where the points carry no CRS of their own."),
)
ANGLES = Option(
    "angles",
    "choice",
    marked("Angle unit"),
    marked("Sigmas of angles are in arc seconds, or in cc with gon."),
    choices=(("deg", marked("Degrees")), ("gon", marked("Gon")), ("dms", marked("Packed DDD.MMSS"))),
)
LENGTHS = Option(
    "lengths",
    "choice",
    marked("Length unit"),
    marked("The unit of distances, height differences and heights. Sigmas of lengths are in mm."),
    choices=(("m", marked("Metres")), ("ft", marked("Feet")), ("us-ft", marked("US survey feet"))),
)

READING_OPTIONS = (CRS, ANGLES, LENGTHS)

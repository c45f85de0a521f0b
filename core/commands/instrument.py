"""Options of the instrument model, which fills empty sigmas."""

from __future__ import annotations

from ..messages import marked
from ..settings import Option


def _sigma(name: str, label: str, default: float, minimum: float = 0.0) -> Option:
    return Option(name, "number", label, default=default, minimum=minimum, advanced=True)


INSTRUMENT_OPTIONS = (
    _sigma("distance_mm", marked("Distance sigma, constant part (mm)"), 2.0, 0.001),
    _sigma("distance_ppm", marked("Distance sigma, proportional part (ppm)"), 2.0),
    _sigma("direction_sigma", marked("Sigma of a direction (arc seconds)"), 3.0, 0.001),
    _sigma("zenith_sigma", marked("Sigma of a zenith angle (arc seconds)"), 3.0, 0.001),
    _sigma("centring", marked("Centring sigma at each end (mm)"), 1.0),
    _sigma("levelling_sigma", marked("Levelling sigma (mm per √km)"), 1.0, 0.001),
    _sigma("vector_mm", marked("GNSS vector sigma, constant part (mm)"), 5.0, 0.001),
    _sigma("vector_ppm", marked("GNSS vector sigma, proportional part (ppm)"), 1.0),
)

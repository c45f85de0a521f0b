"""Sigmas for observations that state none, from the instrument's error model."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..messages import tr
from ..problems import Problem, note
from ..settings import Settings
from .network import VECTOR, Kind, Observations
from .units import ARC_SECOND, MM

UNKNOWN_LEVELLING_LENGTH = 1000.0  # metres


@dataclass(frozen=True)
class Instrument:
    """The fields are named, and in the units of, the options that set them."""

    distance_mm: float
    distance_ppm: float
    direction_sigma: float  # arc seconds
    zenith_sigma: float  # arc seconds
    centring: float  # mm, at each end
    levelling_sigma: float  # mm per √km
    vector_mm: float
    vector_ppm: float

    @classmethod
    def from_settings(cls, settings: Settings) -> Instrument:
        return cls(**{each.name: settings[each.name] for each in fields(cls)})

    def sigmas(self, rows: Observations, fore: np.ndarray, back: np.ndarray) -> np.ndarray:
        """In metres or radians. ``fore`` and ``back`` are the sight lengths in metres, NaN if unknown."""
        sigma = np.full(len(rows), np.nan)
        pointing = self.direction_sigma * ARC_SECOND
        off_centre = np.sqrt(2) * self.centring * MM
        fore_tilt, back_tilt = (np.nan_to_num(off_centre / np.maximum(sight, 0.1)) for sight in (fore, back))
        levelled = np.nan_to_num(
            np.where(np.isnan(rows.length), fore, rows.length), nan=UNKNOWN_LEVELLING_LENGTH
        )
        measured = np.nan_to_num(np.where(np.isnan(rows.value), fore, rows.value))
        for kinds, values in (
            ((Kind.DIRECTION, Kind.AZIMUTH, Kind.BEARING), np.hypot(pointing, fore_tilt)),
            ((Kind.ANGLE,), np.sqrt(2 * pointing**2 + fore_tilt**2 + back_tilt**2)),
            ((Kind.ZENITH,), np.hypot(self.zenith_sigma * ARC_SECOND, fore_tilt)),
            (
                (Kind.DISTANCE, Kind.SLOPE),
                np.hypot(self.distance_mm * MM + self.distance_ppm * 1e-6 * measured, off_centre),
            ),
            ((Kind.DH,), self.levelling_sigma * MM * np.sqrt(np.maximum(levelled, 10.0) / 1000)),
            (VECTOR, self.vector_mm * MM + self.vector_ppm * 1e-6 * np.nan_to_num(fore)),
        ):
            sigma = np.where(rows.is_kind(*kinds), values, sigma)
        return sigma

    def notes(self, rows: Observations) -> list[Problem]:
        """State the model that gave these observations their sigmas."""
        message = tr(
            "{count} observations have no sigma and take it from the instrument model: {model}.",
            count=len(rows),
            model=", ".join(f"{each.name} {getattr(self, each.name):g}" for each in fields(self)),
        )
        return [note("instrument-model", message)] if len(rows) else []

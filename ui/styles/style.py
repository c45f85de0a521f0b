"""What a style is."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsVectorLayer

Summary = Mapping[str, Any]


@dataclass(frozen=True)
class Style:
    """``apply`` is given a layer that has geometry, and the summary of the run that made it."""

    apply: Callable[[QgsVectorLayer, Summary], None]
    level: int  # higher is drawn on top: observations 20, ellipses 40, outliers 60, points 80
    visible: bool = True
    loaded_when_empty: bool = True

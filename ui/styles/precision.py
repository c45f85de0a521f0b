"""Ellipses and their kin. They are far too small to see, so the legend states the enlargement."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsVectorLayer

from ...core.messages import tr
from ...core.report.svg import BLUE, GREEN, PURPLE
from ...core.report.text import significant
from .style import Style, Summary
from .symbols import area, draw_by_rules


def ellipses(layer: QgsVectorLayer, summary: Summary) -> None:
    _draw(layer, area(BLUE, 0.2, 0.3), summary)


def relative_ellipses(layer: QgsVectorLayer, summary: Summary) -> None:
    _draw(layer, area(GREEN, 0.15, 0.2), summary)


def pedal_curves(layer: QgsVectorLayer, summary: Summary) -> None:
    _draw(layer, area(PURPLE, 0.0, 0.25), summary)


def _draw(layer: QgsVectorLayer, symbol: QgsFillSymbol, summary: Summary) -> None:
    confidence, exaggeration = (_shared_value(layer, name) for name in ("confidence", "exaggeration"))
    label = ""
    if confidence and exaggeration:
        label = tr(
            "{confidence} %, enlarged {factor} times",
            confidence=significant(confidence),
            factor=f"{exaggeration:g}",
        )
    draw_by_rules(layer, [(label, "", symbol)])


def _shared_value(layer: QgsVectorLayer, name: str) -> float | None:
    values = layer.uniqueValues(layer.fields().indexOf(name), 1)
    return next((value for value in values if isinstance(value, (int, float))), None)


STYLES = {
    "ellipses": Style(ellipses, level=40),
    "relative_ellipses": Style(relative_ellipses, level=35),
    "pedal_curves": Style(pedal_curves, level=45),
}

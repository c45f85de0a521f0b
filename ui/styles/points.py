"""Points by role: the surveyor's triangle for control, a dot for a new point."""

from __future__ import annotations

from qgis.core import Qgis, QgsPalLayerSettings, QgsProperty, QgsVectorLayer

from ...core.messages import tr
from ...core.report.svg import BLUE, GREEN, GREY, INK, PURPLE
from .style import Style, Summary
from .symbols import WHITE, draw_by_rules, label_settings, marker, show_labels

CROWDED = 150  # points; beyond it, symbols and labels shrink


def by_role(layer: QgsVectorLayer, summary: Summary) -> None:
    scale = 0.6 if layer.featureCount() > CROWDED else 1.0
    role = "lower(coalesce(\"role\", ''))"
    others = f"{role} not in ('fixed', 'weighted', 'datum', 'none')"
    draw_by_rules(
        layer,
        [
            (tr("Fixed"), f"{role} = 'fixed'", marker("equilateral_triangle", 4.6 * scale, INK)),
            (tr("Weighted"), f"{role} = 'weighted'", marker("diamond", 3.4 * scale, PURPLE)),
            (tr("Datum"), f"{role} = 'datum'", marker("square", 2.3 * scale, GREEN)),
            (tr("New"), others, marker("circle", 1.7 * scale, WHITE, BLUE, 0.45 * scale)),
            (tr("Not used"), f"{role} = 'none'", marker("cross2", 2 * scale, GREY, GREY, 0.3)),
        ],
        only_present=bool(summary),
    )
    labels = label_settings('"id"', 8 if scale == 1 else 6.5, bold=scale == 1)
    labels.placement = _cartographic_placement()
    labels.dist = 2.4 * scale
    priority = QgsProperty.fromExpression(f"if({others}, 4, 9)")
    labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Priority, priority)
    show_labels(layer, labels)
    layer.setDisplayExpression('"id"')


def _cartographic_placement() -> object:
    places = getattr(Qgis, "LabelPlacement", None) or QgsPalLayerSettings.Placement
    return places.OrderedPositionsAroundPoint


STYLES = {"points": Style(by_role, level=80), "input_points": Style(by_role, level=80)}

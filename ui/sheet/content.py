"""Gathers what the sheet shows from the result layers."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsProject, QgsVectorLayer

from ...core.errors import InputError
from ...core.messages import marked, tr
from ..layers.handover import facts_of, is_styled, output_of, styled_copy
from .layout import Sheet
from .view import has_shapes

LAYER_LABELS = {
    "points": marked("Points"),
    "ellipses": marked("Error ellipses"),
    "observations": marked("Observations"),
    "outliers": marked("Outliers"),
    "summary": marked("Summary"),
}
STACK = ("points", "outliers", "ellipses", "observations")  # from the top


def gather_sheet(given: Mapping[str, QgsVectorLayer], title: str | None, project: QgsProject) -> Sheet:
    """The project's own layers serve as they are, if styled; any other is copied and given its style."""
    points = given["points"]
    if points.fields().indexOf("id") < 0:
        raise InputError(tr("{name} has no field id. Give the points of an adjustment.", name=points.name()))
    if not has_shapes(points):
        raise InputError(
            tr("No point of {name} has a position, so there is no map to draw.", name=points.name())
        )
    facts = {**facts_of(given.values()), **_ellipse_facts(given.get("ellipses"))}
    layers = []
    for name in (name for name in STACK if name in given):
        layer = given[name]
        if project.mapLayer(layer.id()) is None or not is_styled(layer, project):
            layer = styled_copy(layer, output_of(layer), facts, project)
            layer.setName(tr(LAYER_LABELS[name]))
        layers.append((tr(LAYER_LABELS[name]), layer))
    return Sheet(
        layers,
        title=title
        or (facts.get("title") or "").strip().partition("\n")[0]
        or project.title()
        or tr("Survey network"),
        datum=facts.get("datum", ""),
        verdict=facts.get("verdict", ""),
        verdict_level=facts.get("verdict_level", ""),
        confidence=float(facts.get("confidence") or 0) / 100,
        exaggeration=float(facts.get("exaggeration") or 0) if "ellipses" in given else None,
        lengths=facts.get("lengths") or "m",
    )


def _ellipse_facts(ellipses: QgsVectorLayer | None) -> dict[str, object]:
    """The layer that is drawn knows best how it was drawn."""
    if ellipses is None or (first := next(ellipses.getFeatures(), None)) is None:
        return {}
    fields = {"confidence": "confidence", "exaggeration": "exaggerate"}
    return {name: first[field] for name, field in fields.items() if field in ellipses.fields().names()}

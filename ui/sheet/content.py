"""Gathers what the sheet shows from the result layers, and fits it to the paper."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer

from ...core.errors import InputError
from ...core.messages import marked, tr
from ...core.settings import Settings
from ..layers.compat import crs_text
from ..layers.handover import facts_of, is_styled, output_of, require_fields, styled_copy
from .ellipses import drawn_as, enlarged, visible_exaggeration
from .paper import Paper
from .view import View, choose_view, has_shapes

LAYER_LABELS = {
    "points": marked("Points"),
    "ellipses": marked("Error ellipses"),
    "observations": marked("Observations"),
    "outliers": marked("Outliers"),
    "summary": marked("Summary"),
}
STACK = ("points", "outliers", "ellipses", "observations")  # from the top
ORIENTATIONS = {"auto": (True, False), "landscape": (True,), "portrait": (False,)}


@dataclass(frozen=True)
class Sheet:
    """The layers are named for the legend and run from the top, the points first."""

    layers: Sequence[tuple[str, QgsVectorLayer]]
    view: View
    paper: Paper
    title: str
    datum: str
    verdict: str
    verdict_level: str
    confidence: float  # a share; 0 if unknown
    exaggeration: float  # 0 without ellipses
    lengths: str

    @property
    def points(self) -> QgsVectorLayer:
        return self.layers[0][1]


def gather_sheet(given: Mapping[str, QgsVectorLayer], options: Settings, project: QgsProject) -> Sheet:
    """The project's own layers serve as they are, if styled; any other is copied and given its style."""
    _check_points(given["points"])
    facts = dict(facts_of(given.values()))
    lengths = facts.get("lengths") or "m"
    drawn = {name: given[name] for name in STACK if name in given and has_shapes(given[name])}
    if "ellipses" in drawn and options["exaggeration"]:
        drawn["ellipses"] = enlarged(drawn["ellipses"], options["exaggeration"])

    view = choose_view(list(drawn.values()), lengths, project.transformContext())
    papers = [Paper(options["paper"], way) for way in ORIENTATIONS[options["orientation"]]]
    paper = min(papers, key=lambda each: view.scale(each.map))
    exaggeration = 0.0
    if "ellipses" in drawn:
        if not options["exaggeration"]:
            visible = visible_exaggeration(drawn["ellipses"], view.scale(paper.map))
            drawn["ellipses"] = enlarged(drawn["ellipses"], visible)
        facts["confidence"], exaggeration = drawn_as(drawn["ellipses"])

    for name, layer in drawn.items():
        is_undefined = (
            layer.crs().isValid() and crs_text(layer.crs()) is None
        )  # a GeoPackage's way to say none
        if project.mapLayer(layer.id()) is None or not is_styled(layer, project) or is_undefined:
            drawn[name] = styled_copy(layer, output_of(layer, name), facts, project)
            drawn[name].setName(tr(LAYER_LABELS[name]))
        if is_undefined:
            drawn[name].setCrs(QgsCoordinateReferenceSystem())
    own_title = facts.get("title", "").strip().partition("\n")[0]
    return Sheet(
        [(tr(LAYER_LABELS[name]), layer) for name, layer in drawn.items()],
        view,
        paper,
        title=options["title"] or own_title or project.title() or tr("Survey network"),
        datum=facts.get("datum", ""),
        verdict=facts.get("verdict", ""),
        verdict_level=facts.get("verdict_level", ""),
        confidence=float(facts.get("confidence") or 0) / 100,
        exaggeration=exaggeration,
        lengths=lengths,
    )


def _check_points(points: QgsVectorLayer) -> None:
    require_fields(points, ("id", "east", "north"))
    if not has_shapes(points):
        raise InputError(
            tr("No point of {name} has a position, so there is no map to draw.", name=points.name())
        )

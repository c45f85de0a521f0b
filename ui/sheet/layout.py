"""Assembles the sheet as a print layout, and exports it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from ...core.errors import NetAdjustError
from ...core.messages import tr
from ...core.progress import Progress
from ...core.report.text import percent
from .map_frame import add_map, add_scales
from .panel import add_legend, add_title_block
from .paper import Paper
from .schedule import add_schedule
from .view import View, choose_view, has_shapes

UNKNOWN = "–"


@dataclass(frozen=True)
class Sheet:
    """What the sheet shows. The layers are named for the legend and run from the top, the points first."""

    layers: Sequence[tuple[str, QgsVectorLayer]]
    title: str
    datum: str = ""
    verdict: str = ""
    verdict_level: str = ""
    confidence: float | None = None  # a share
    exaggeration: float | None = None
    lengths: str = "m"

    @property
    def points(self) -> QgsVectorLayer:
        return self.layers[0][1]


def build_layout(
    project: QgsProject, sheet: Sheet, size: str, landscape: bool | None, schedule: bool, progress: Progress
) -> QgsPrintLayout:
    """Without a choice, the paper lies whichever way draws the network larger."""
    drawn = [(name, layer) for name, layer in sheet.layers if has_shapes(layer)]
    layers = [layer for _, layer in drawn]
    view = choose_view(layers, sheet.lengths, project.transformContext())
    papers = [Paper(size, way) for way in (True, False) if landscape in (way, None)]
    paper = min(papers, key=lambda each: view.scale(each.map))

    layout = QgsPrintLayout(project)
    layout.undoStack().blockCommands(True)
    paper.add_page(layout)
    item = add_map(layout, paper, view, layers)
    add_legend(item, paper, drawn)
    top = add_title_block(layout, paper, _title_rows(sheet, view), sheet.verdict_level)
    add_scales(item, paper, view, paper.scales(top), sheet.exaggeration)
    if schedule:
        add_schedule(layout, paper, sheet.points, sheet.title, sheet.lengths, progress)
    layout.undoStack().blockCommands(False)
    return layout


def _title_rows(sheet: Sheet, view: View) -> list[tuple[str, str, str]]:
    crs = _crs_name(sheet.points.crs(), sheet.lengths)
    if view.is_redrawn:
        crs = tr("{crs}; drawn in a local projection that is true to scale", crs=crs)
    return [
        ("project", tr("Project"), sheet.title),
        ("crs", tr("CRS"), crs),
        ("datum", tr("Datum"), sheet.datum or UNKNOWN),
        ("confidence", tr("Confidence"), percent(sheet.confidence) if sheet.confidence else UNKNOWN),
        ("date", tr("Date"), date.today().isoformat()),
        ("verdict", tr("Verdict"), sheet.verdict or UNKNOWN),
    ]


def _crs_name(crs: QgsCoordinateReferenceSystem, lengths: str) -> str:
    if not crs.isValid():
        return tr("None: local coordinates in {unit}", unit=lengths)
    return ", ".join(filter(None, [crs.description(), crs.authid()])) or tr("Custom CRS")


def export_pdf(layout: QgsPrintLayout, path: Path) -> None:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.forceVectorOutput = True
    settings.appendGeoreference = False
    if QgsLayoutExporter(layout).exportToPdf(str(path), settings) != QgsLayoutExporter.ExportResult.Success:
        raise _failure(path)


def export_png(layout: QgsPrintLayout, path: Path, dpi: int) -> None:
    """The page with the map."""
    if not QgsLayoutExporter(layout).renderPageToImage(0, QSize(), dpi).save(str(path), "PNG"):
        raise _failure(path)


def _failure(path: Path) -> NetAdjustError:
    return NetAdjustError(
        tr("{name} could not be written. Check the disk, or choose smaller paper.", name=path.name)
    )

"""The coordinate schedule, running on over as many pages as it needs."""

from __future__ import annotations

import math

from qgis.core import (
    QgsExpression,
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutMultiFrame,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsPrintLayout,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor

from ...core.messages import is_right_to_left, tr
from ...core.progress import Progress
from ...core.report.svg import GREY, shortened
from ...core.report.text import with_unit
from ...core.report.words import role_names
from .paper import Paper, label, literal, place, reading_side

HEADING_HEIGHT = 10
GUTTER = 6
POINTS = 7
MOST_SHRINKING = 0.85  # of the lettering, to fit another column on the page
# QGIS reads a whole table again for each frame that it draws, so a long schedule is made of several.
ROWS_IN_A_TABLE = 1000


def add_schedule(
    layout: QgsPrintLayout, paper: Paper, points: QgsVectorLayer, title: str, lengths: str, progress: Progress
) -> None:
    """Wide paper takes several columns of it on each page."""
    ids = sorted(points.allFeatureIds())
    for first in range(0, len(ids), ROWS_IN_A_TABLE):
        progress.step(first / len(ids))
        table = _table(layout, paper, points, lengths)
        if len(ids) > ROWS_IN_A_TABLE:
            part = ids[first : first + ROWS_IN_A_TABLE]
            table.setFeatureFilter(f"$id >= {part[0]} AND $id <= {part[-1]}")
            table.setFilterFeatures(True)
        _run_on(table, paper, title)
    table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.ExtendToNextPage)


def _table(
    layout: QgsPrintLayout, paper: Paper, points: QgsVectorLayer, lengths: str
) -> QgsLayoutItemAttributeTable:
    table = QgsLayoutItemAttributeTable(layout)
    layout.addMultiFrame(table)
    table.setCellMargin(0.7 * paper.zoom)
    table.setGridStrokeWidth(0.1)
    table.setGridColor(QColor(GREY))
    table.setVerticalGrid(False)
    table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    table.setHeaderTextFormat(paper.lettering(POINTS, bold=True))
    table.setContentTextFormat(paper.lettering(POINTS))
    table.setVectorLayer(points)
    table.setColumns(_columns(points, lengths))
    return table


def _run_on(table: QgsLayoutItemAttributeTable, paper: Paper, title: str) -> None:
    """Add pages and frames, from a new page on, until every row has its place."""
    layout, area = table.layout(), paper.inside.adjusted(0, HEADING_HEIGHT * paper.zoom, 0, 0)
    page = _add_page(layout, paper, title)
    _add_frame(table, area, page)
    table.setMaximumNumberOfFeatures(2**31 - 1)
    size = table.totalSize()
    across = max(int((area.width() + GUTTER) // (MOST_SHRINKING * size.width() + GUTTER)), 1)
    step = (area.width() + GUTTER) / across
    if size.width() > step - GUTTER:
        shrink = 0.98 * (step - GUTTER) / size.width()
        table.setCellMargin(table.cellMargin() * shrink)
        table.setHeaderTextFormat(paper.lettering(POINTS * shrink, bold=True))
        table.setContentTextFormat(paper.lettering(POINTS * shrink))
        size = table.totalSize()
    area.setWidth(size.width())
    place(layout, table.frame(0), f"schedule {page}", area, page)
    # The height counts every full frame as full, with its header.
    for position in range(1, math.ceil(size.height() / area.height() - 1e-9)):
        column = position % across
        page = page if column else _add_page(layout, paper, title)
        _add_frame(table, area.translated(column * step, 0), page)


def _add_frame(table: QgsLayoutItemAttributeTable, area: QRectF, page: int) -> None:
    layout = table.layout()
    frame = QgsLayoutFrame(layout, table)
    frame.setId(f"schedule {page}")
    frame.attemptSetSceneRect(area.translated(0, layout.pageCollection().page(page).pos().y()))
    table.addFrame(frame, False)


def _add_page(layout: QgsPrintLayout, paper: Paper, title: str) -> int:
    page = paper.add_page(layout)
    heading = tr(
        "Coordinate schedule: {project}, page {page} of {pages}",
        project=literal(shortened(" ".join(title.split()), 50)),
        page="[% @layout_page %]",
        pages="[% @layout_numpages %]",
    )
    notes = (
        tr("Semi-axes a and b of the standard ellipse, with the azimuth θ of a."),
        tr("A coordinate without a sigma was not determined, and stands as given."),
    )
    line = QRectF(paper.inside)
    line.setHeight(HEADING_HEIGHT * paper.zoom / 2)
    for name, text, lettering in (
        ("heading", heading, paper.lettering(9, bold=True)),
        ("note", " ".join(notes), paper.lettering(6)),
    ):
        item = label(layout, text, lettering)
        item.setHAlign(reading_side())
        place(layout, item, f"schedule {name} {page}", line, page)
        line.translate(0, line.height())
    return page


def _columns(points: QgsVectorLayer, lengths: str) -> list[QgsLayoutTableColumn]:
    """Only those that the layer has and fills."""
    plan = 9 if points.crs().isGeographic() else 4
    numbers = (
        ("east", tr("Longitude") if points.crs().isGeographic() else tr("East"), plan),
        ("north", tr("Latitude") if points.crs().isGeographic() else tr("North"), plan),
        ("height", with_unit(tr("Height"), lengths), 4),
        ("sigma_e", "σE (mm)", 1),
        ("sigma_n", "σN (mm)", 1),
        ("sigma_h", "σH (mm)", 1),
        ("ell_a", "a (mm)", 1),
        ("ell_b", "b (mm)", 1),
        ("ell_az", "θ (°)", 0),
    )
    roles = " ".join(
        f"WHEN \"role\" = '{role}' THEN {QgsExpression.quotedString(name)}"
        for role, name in role_names().items()
    )
    unused = f"WHEN attribute('status') = 'unused' THEN {QgsExpression.quotedString(role_names()['none'])}"
    wanted = [
        ("id", tr("Point"), "id", reading_side()),
        ("role", tr("Role"), f'CASE {unused} {roles} ELSE "role" END', reading_side()),
        *(
            (name, heading, _fixed(name, places), Qt.AlignmentFlag.AlignRight)
            for name, heading, places in numbers
        ),
    ]
    columns = []
    for name, heading, expression, alignment in wanted:
        index = points.fields().indexOf(name)
        if index >= 0 and any(value or value == 0 for value in points.uniqueValues(index, 3)):
            column = QgsLayoutTableColumn(heading)
            column.setAttribute(expression)
            column.setHAlignment(alignment)
            columns.append(column)
    return columns[::-1] if is_right_to_left() else columns


def _fixed(field: str, places: int) -> str:
    """With a decimal point and no grouping, whatever the locale."""
    return f"coalesce(replace(format_number(to_real(nullif(\"{field}\", '')), {places}, 'en'), ',', ''), '')"

"""The coordinate schedule, running on over as many pages as it needs."""

from __future__ import annotations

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
GUTTER = 8


def add_schedule(
    layout: QgsPrintLayout, paper: Paper, points: QgsVectorLayer, title: str, lengths: str, progress: Progress
) -> None:
    """Wide paper takes several columns of it on each page."""
    table = QgsLayoutItemAttributeTable(layout)
    layout.addMultiFrame(table)
    table.setCellMargin(0.7 * paper.zoom)
    table.setGridStrokeWidth(0.1)
    table.setGridColor(QColor(GREY))
    table.setVerticalGrid(False)
    table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    table.setHeaderTextFormat(paper.lettering(6.5, bold=True))
    table.setContentTextFormat(paper.lettering(7))
    table.setVectorLayer(points)
    table.setColumns(_columns(points, lengths))
    table.setMaximumNumberOfFeatures(2**31 - 1)
    area = paper.inside.adjusted(0, HEADING_HEIGHT * paper.zoom, 0, 0)
    _add_frame(table, area, _add_page(layout, paper, title))
    table.refresh()
    width = _fit(table, paper, area.width())
    across = max(int((area.width() + GUTTER) // (width + GUTTER)), 1)

    place(layout, table.frame(0), "schedule 1", QRectF(area.left(), area.top(), width, area.height()), 1)
    while table.frameCount() * area.height() < table.totalSize().height():
        progress.step(table.frameCount() * area.height() / table.totalSize().height())
        column = table.frameCount() % across
        page = layout.pageCollection().pageCount() - 1 if column else _add_page(layout, paper, title)
        _add_frame(
            table, QRectF(area.left() + column * (width + GUTTER), area.top(), width, area.height()), page
        )
    table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.ExtendToNextPage)


def _fit(table: QgsLayoutItemAttributeTable, paper: Paper, room: float) -> float:
    """Make the lettering smaller until long ids fit the page; returns the table's width."""
    points = 7.0
    while table.totalSize().width() > room and points > 3:
        points *= 0.9
        table.setHeaderTextFormat(paper.lettering(points - 0.5, bold=True))
        table.setContentTextFormat(paper.lettering(points))
    return float(table.totalSize().width())


def _add_frame(table: QgsLayoutItemAttributeTable, area: QRectF, page: int) -> None:
    layout = table.layout()
    frame = QgsLayoutFrame(layout, table)
    frame.setId(f"schedule {table.frameCount() + 1}")
    frame.attemptSetSceneRect(area.translated(0, layout.pageCollection().page(page).pos().y()))
    table.addFrame(frame, False)


def _add_page(layout: QgsPrintLayout, paper: Paper, title: str) -> int:
    page = paper.add_page(layout)
    text = tr(
        "Coordinate schedule: {project}, page {page} of {pages}",
        project=literal(shortened(" ".join(title.split()), 60)),
        page="[% @layout_page %]",
        pages="[% @layout_numpages %]",
    )
    heading = label(layout, text, paper.lettering(9, bold=True))
    heading.setHAlign(reading_side())
    area = QRectF(paper.inside)
    area.setHeight(HEADING_HEIGHT * paper.zoom)
    place(layout, heading, f"schedule heading {page}", area, page)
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
    wanted = [
        ("id", tr("Point"), "id", reading_side()),
        ("role", tr("Role"), f'CASE {roles} ELSE "role" END', reading_side()),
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

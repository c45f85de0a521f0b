"""The legend and the title block."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemLegend,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutTable,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsTableCell,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor

from ...core.messages import is_right_to_left, tr
from .paper import Paper, place, reading_side, rule_table

VERDICT_COLOURS = {"good": "#ecf7f0", "caution": "#fff6e5", "bad": "#fdeeee"}


def add_legend(item: QgsLayoutItemMap, paper: Paper, layers: Sequence[tuple[str, QgsVectorLayer]]) -> None:
    """Of the given layers under the given names, with only the classes that the map shows."""
    legend = QgsLayoutItemLegend(item.layout())
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for name, layer in layers:
        node = root.addLayer(layer)
        node.setUseLayerName(False)
        node.setName(name)
    legend.setLinkedMap(item)
    legend.setLegendFilterByMapEnabled(True)
    styles = QgsLegendStyle.Style
    for style, points, bold in (
        (styles.Title, 9, True),
        (styles.Subgroup, 7, True),
        (styles.SymbolLabel, 7, False),
    ):
        legend.setStyleFont(style, paper.lettering(points, bold).toQFont())
    legend.rstyle(styles.Symbol).setMargin(QgsLegendStyle.Side.Top, 0.8 * paper.zoom)
    legend.rstyle(styles.Subgroup).setMargin(QgsLegendStyle.Side.Top, 1.8 * paper.zoom)
    legend.setSymbolWidth(6 * paper.zoom)
    legend.setSymbolHeight(2.5 * paper.zoom)
    legend.setBoxSpace(0)
    if paper.landscape:
        legend.setTitle(tr("Legend"))
    place(item.layout(), legend, "legend", paper.legend)


def add_title_block(
    layout: QgsPrintLayout, paper: Paper, rows: Sequence[tuple[str, str]], verdict_level: str
) -> float:
    """The project is the first row and the verdict the last; returns the block's top edge.

    It is a table because cells, unlike labels, keep the user's text as text.
    """
    area, margin = paper.title_block, 0.9 * paper.zoom
    contents = []
    for position, (name, value) in enumerate(rows):
        cells = [QgsTableCell(name), QgsTableCell(value)]
        cells[0].setTextFormat(paper.lettering(6.5, colour="#566373"))
        cells[1].setTextFormat(paper.lettering(9 if position == 0 else 7, position in (0, len(rows) - 1)))
        for cell in cells:
            cell.setHorizontalAlignment(reading_side())
            if position == len(rows) - 1 and verdict_level in VERDICT_COLOURS:
                cell.setBackgroundColor(QColor(VERDICT_COLOURS[verdict_level]))
        contents.append(cells)
    order = -1 if is_right_to_left() else 1
    width = area.width() - 4 * margin - 0.5
    table = QgsLayoutItemManualTable(layout)
    layout.addMultiFrame(table)
    rule_table(table, margin)
    table.setWrapBehavior(QgsLayoutTable.WrapBehavior.WrapText)
    table.setContentTextFormat(paper.lettering(9, bold=True))
    table.setTableContents([cells[::order] for cells in contents])
    table.setColumnWidths([0.23 * width, 0.77 * width][::order])
    frame = QgsLayoutFrame(layout, table)
    frame.attemptSetSceneRect(paper.inside)
    table.addFrame(frame)
    table.refresh()
    height = table.totalSize().height() + 0.5
    place(layout, frame, "title block", QRectF(area.left(), area.bottom() - height, area.width(), height))
    return area.bottom() - height

"""Layers as a DXF drawing, written by QGIS."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDxfExport,
    QgsFeature,
    QgsFontMarkerSymbolLayer,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsPoint,
    QgsProperty,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QFile, QIODevice

from ...core.errors import NetAdjustError
from ...core.messages import tr
from ..sheet.paper import Paper
from ..sheet.view import View, extent_of, metres_per_unit


def write_dxf(
    layers: Mapping[str, QgsVectorLayer],
    path: Path,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
) -> None:
    """One CAD layer for each layer; symbols and text have the size that suits a plot on A1."""
    view = View(crs, extent_of(list(layers.values()), crs, context), metres_per_unit(crs))
    settings = QgsMapSettings()
    settings.setTransformContext(context)
    export = QgsDxfExport()
    export.setMapSettings(settings)
    drawn = [_for_cad(layer, name) for name, layer in layers.items()]
    if "points" in layers and "height" in layers["points"].fields().names():
        drawn.append(_bare_points(layers["points"]))
    export.addLayers([QgsDxfExport.DxfLayer(layer) for layer in drawn])
    export.setDestinationCrs(crs)
    export.setExtent(view.framed(Paper("A1", True).map))
    export.setSymbologyScale(view.scale(Paper("A1", True).map))
    export.setSymbologyExport(QgsDxfExport.SymbologyExport.FeatureSymbology)
    file = QFile(str(path))
    file.open(QIODevice.OpenModeFlag.WriteOnly)
    outcome = export.writeToFile(file, "UTF-8")
    file.close()
    text = path.read_text(encoding="utf-8") if outcome == QgsDxfExport.ExportResult.Success else ""
    if not text.rstrip().endswith("EOF"):
        raise NetAdjustError(
            tr("{name} could not be written: {reason}", name=path.name, reason=file.errorString())
        )
    path.write_bytes(_plain_ascii(text))


def _for_cad(layer: QgsVectorLayer, name: str) -> QgsVectorLayer:
    """In CAD one zooms in, so no label may be left out for want of room."""
    layer.setName(name)
    if layer.labelsEnabled() and layer.labeling().type() == "simple":
        settings = QgsPalLayerSettings(layer.labeling().settings())
        settings.displayAll = True
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    return layer


def _bare_points(points: QgsVectorLayer) -> QgsVectorLayer:
    """POINT entities with their heights, to snap to and to set out; the symbols are flat blocks."""
    layer = QgsVectorLayer("PointZ", "coordinates", "memory")
    layer.setCrs(points.crs())
    # QGIS writes a POINT only for a marker that it can neither draw nor keep as a block.
    marker = QgsFontMarkerSymbolLayer()
    marker.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyAngle, QgsProperty.fromExpression("0"))
    layer.renderer().symbol().changeSymbolLayer(0, marker)
    features = []
    for point in points.getFeatures():
        if point.hasGeometry():
            place, height = point.geometry().vertexAt(0), point["height"]
            features.append(QgsFeature())
            features[-1].setGeometry(QgsPoint(place.x(), place.y(), float(height or 0)))
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    return layer


def _plain_ascii(text: str) -> bytes:
    """DXF of this age has no UTF-8, but every reader knows its escapes."""
    text = re.sub(r"(\$DWGCODEPAGE\s+3\n).*", r"\1ANSI_1252", text, count=1)
    return re.sub(r"[^\x00-\x7f]", _escape, text).encode("ascii")


def _escape(letter: re.Match[str]) -> str:
    digits = letter.group().encode("utf-16-be").hex().upper()
    return "".join(f"\\U+{digits[at : at + 4]}" for at in range(0, len(digits), 4))

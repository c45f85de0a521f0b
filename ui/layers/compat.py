"""What differs between QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant

UNDEFINED = ("undefined geographic srs", "undefined cartesian srs", "undefined srs")


def make_field(name: str, kind: str) -> QgsField:
    """A field for one of the kinds of ``Column``."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types: Any = QMetaType.Type
        text = types.QString
    else:
        types = QVariant
        text = types.String
    return QgsField(
        name, {"text": text, "integer": types.Int, "number": types.Double, "flag": types.Bool}[kind]
    )


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """A CRS as the core takes it: its EPSG code, or WKT where it has none."""
    # A GeoPackage cannot say "none", so it has an undefined geographic and an undefined Cartesian system.
    if not crs.isValid() or crs.description().lower() in UNDEFINED:
        return None
    if crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def crs_from_text(text: str | None) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem()
    if text:
        is_code = "[" not in text and "=" not in text
        # QGIS takes "EPSG:25832+7837" for no CRS at all, so keep its horizontal part.
        crs.createFromUserInput(text.partition("+")[0] if is_code else text)
    return crs


def crs_to_store(text: str | None, destination: str) -> QgsCoordinateReferenceSystem:
    """Given no CRS, a GeoPackage would claim to be in degrees."""
    if text is None and ".gpkg" in destination.lower():
        return QgsCoordinateReferenceSystem.fromWkt('LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]')
    return crs_from_text(text)

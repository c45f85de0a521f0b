"""Everything that touches QGIS. Holds no mathematics."""

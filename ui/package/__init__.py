"""Results as one GeoPackage and as DXF."""

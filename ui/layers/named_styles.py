"""A layer can hold several styles, of which QGIS lets only the current one be changed or saved."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsMapLayer


def through_named_styles(layer: QgsMapLayer) -> Iterator[str]:
    """Make each style the current one in turn, ending with the one that was."""
    manager = layer.styleManager()
    current = manager.currentStyle()
    for name in sorted(manager.styles(), key=lambda name: name == current):
        manager.setCurrentStyle(name)
        yield name

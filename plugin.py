"""What QGIS loads: the Processing provider, and in a window the menu."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .core.messages import set_language
from .ui.provider import Provider


class NetAdjustPlugin:
    def __init__(self, iface: Any) -> None:
        set_language(QgsApplication.locale())
        self.iface = iface
        self.provider: Provider | None = None
        self.menu: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            self.provider.register()

    def initGui(self) -> None:
        from .ui.menu import Menu  # qgis_process has no use for widgets

        self.initProcessing()
        self.menu = Menu(self.iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.menu = self.provider = None

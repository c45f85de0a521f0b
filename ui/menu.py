"""The plugin's entries in the Vector menu."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..core.messages import tr
from .dependencies import installation_advice, missing_libraries
from .resources import ICON

TITLE = "netadjust"


class Menu:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.actions: list[QAction] = []
        self._add(tr("Adjust a network…"), lambda: _open_dialog("adjust"))
        if missing := missing_libraries():
            iface.messageBar().pushMessage(TITLE, installation_advice(missing), Qgis.MessageLevel.Warning, 0)

    def remove(self) -> None:
        for action in self.actions:
            self.iface.removePluginVectorMenu(TITLE, action)

    def _add(self, text: str, respond: Callable[[], object]) -> None:
        action = QAction(QIcon(ICON), text, self.iface.mainWindow())
        action.triggered.connect(lambda: respond())
        self.iface.addPluginToVectorMenu(TITLE, action)
        self.actions.append(action)


def _open_dialog(algorithm: str) -> None:
    import processing

    processing.execAlgorithmDialog(f"netadjust:{algorithm}")

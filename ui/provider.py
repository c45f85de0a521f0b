"""The Processing provider: every command, and the algorithms that only QGIS can run."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.commands import all_commands
from ..core.messages import tr
from ..core.version import VERSION
from . import algorithms
from .algorithms.command import CommandAlgorithm
from .discovery import declared_in
from .resources import ICON


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "netadjust"

    def name(self) -> str:
        return "netadjust"

    def longName(self) -> str:
        return tr("netadjust: survey network adjustment")

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for command in all_commands().values():
            self.addAlgorithm(CommandAlgorithm(command))
        for classes in declared_in(algorithms, "ALGORITHMS"):
            for algorithm in classes:
                self.addAlgorithm(algorithm())

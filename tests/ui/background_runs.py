"""Run by test_adjust.py in a process of its own: a dozen adjustments as the dialog runs them."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

import conftest  # noqa: F401

from support.qgis import EXAMPLE, Log

# isort: split
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext
from qgis.PyQt.QtCore import QEventLoop


def run_in_background():
    algorithm = QgsApplication.processingRegistry().algorithmById("netadjust:adjust")
    context, log, loop, outcome = QgsProcessingContext(), Log(), QEventLoop(), {}
    task = QgsProcessingAlgRunnerTask(algorithm, {**EXAMPLE, "OUTPUT_ELLIPSES": "memory:"}, context, log)
    task.executed.connect(lambda _, results: (outcome.update(results), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    return outcome.get("OUTLIER_COUNT", log.errors)


print(*[run_in_background() for _ in range(12)], sys.modules["pyproj"].__version__[:3])

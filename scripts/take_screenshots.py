"""Follows docs/tutorial.md in a real QGIS window, and saves its pictures. scripts/tutorial starts it.

QGIS runs this file with ``--code``. It works in the folder NETADJUST_TUTORIAL, which holds netadjust.zip.
"""

import os
import sys
import time
import traceback
from pathlib import Path

import numpy as np
import pyplugin_installer
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject
from qgis.gui import QgsFileWidget, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDockWidget,
    QListWidget,
    QPushButton,
    QToolBar,
)
from qgis.utils import iface

FOLDER = Path(os.environ["NETADJUST_TUTORIAL"])
PATIENCE = 180  # seconds for one step
WINDOW = (1200, 720)


def save(widget, name):
    """In 256 colours, which makes the file a third as large."""
    image = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), dtype=np.uint32)
    colours, counts = np.unique(pixels, return_counts=True)
    colours = colours[np.argsort(-counts)]
    distinct = np.sort(np.unique(colours & 0xF0F0F0, return_index=True)[1])  # or greys would take every place
    palette = list(dict.fromkeys([*colours[:40].tolist(), *colours[distinct].tolist()]))[:256]
    image = image.convertToFormat(QImage.Format.Format_Indexed8, palette)
    if not image.save(str(FOLDER / f"tutorial-{name}.png"), "PNG", 0):
        raise OSError(f"Could not save the picture {name}")


def later(action):
    """For what opens a dialog and returns only when that is closed."""
    QTimer.singleShot(0, action)


def choose(text):
    """An entry of Vector > netadjust."""
    [menu] = [each.menu() for each in iface.vectorMenu().actions() if each.text() == "netadjust"]
    [action] = [each for each in menu.actions() if each.text() == text]
    later(action.trigger)


def shown(matches):
    return next((each for each in QApplication.topLevelWidgets() if each.isVisible() and matches(each)), None)


def algorithm_dialog():
    return shown(lambda each: isinstance(each, QgsProcessingAlgorithmDialogBase))


def pause(seconds=1.0):
    end = time.monotonic() + seconds
    return lambda: time.monotonic() > end and not iface.mapCanvas().isDrawing()


def install():
    later(iface.mainWindow().findChild(QAction, "mActionManagePlugins").trigger)
    manager = yield lambda: shown(lambda each: each.objectName() == "QgsPluginManagerBase")
    pages = manager.findChild(QListWidget, "mOptionsListWidget")
    pages.setCurrentItem(pages.findItems("Install from ZIP", Qt.MatchFlag.MatchExactly)[0])
    manager.findChild(QgsFileWidget, "mZipFileWidget").setFilePath("netadjust.zip")
    manager.resize(760, 300)
    yield pause()
    save(manager, "install")
    manager.close()
    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "netadjust.zip"))
    yield lambda: QgsApplication.processingRegistry().algorithmById("netadjust:adjust")
    iface.messageBar().clearWidgets()


def adjust():
    choose("Load the example")
    dialog = yield algorithm_dialog
    dialog.resize(900, 680)
    yield pause()
    save(dialog, "dialog")
    later(dialog.runButton().click)
    yield lambda: QgsProject.instance().mapLayersByName("Adjusted points")
    yield pause()
    dialog.close()
    iface.mainWindow().findChild(QDockWidget, "ResultsViewer").hide()
    yield pause()
    save(iface.mainWindow(), "map")


def review():
    [button] = [each for each in iface.messageBar().findChildren(QPushButton) if each.text() == "Review"]
    button.click()
    panel = yield lambda: iface.mainWindow().findChild(QDockWidget, "netadjustReview")
    yield panel.model.rowCount
    yield pause()
    worst = panel.model.index(0, 0)
    panel.table.setCurrentIndex(worst)
    panel.model.setData(worst, Qt.CheckState.Unchecked, Qt.ItemDataRole.CheckStateRole)
    yield pause()
    save(iface.mainWindow(), "review")
    panel.run_button.click()
    yield panel.run_button.isEnabled
    if "The coordinates can be used" not in panel.verdict.text():
        raise AssertionError(f"The verdict is: {panel.verdict.text()}")
    panel.save_button.click()


def make_sheet():
    yield pause()
    choose("Map sheet…")
    dialog = yield algorithm_dialog
    wrappers = dialog.mainWidget().wrappers
    wrappers["TITLE"].setParameterValue("Viaduct control (simulated)", QgsProcessingContext())
    wrappers["OUTPUT_PDF"].setParameterValue("sheet.pdf", QgsProcessingContext())
    dialog.resize(900, 780)
    yield pause()
    save(dialog, "sheet-dialog")
    wrappers["OUTPUT_PDF"].setParameterValue(str(FOLDER / "sheet.pdf"), QgsProcessingContext())
    later(dialog.runButton().click)
    yield QgsProject.instance().layoutManager().layouts
    dialog.close()


def tutorial():
    """Yields conditions; each is tried until it gives something, which is then sent back."""
    window = iface.mainWindow()
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    for bar in window.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
        bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar", "mAttributesToolBar"))
    iface.newProject()
    window.showNormal()
    window.resize(*WINDOW)
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [290], Qt.Orientation.Horizontal)
    for part in (install, adjust, review, make_sheet):
        yield from part()


def follow(steps, condition=lambda: True, since=None):
    try:
        if not (found := condition()):
            if time.monotonic() > since + PATIENCE:
                steps.throw(TimeoutError)
        else:
            condition, since = steps.send(None if since is None else found), time.monotonic()
    except StopIteration:
        os._exit(0)  # QGIS would ask about the unsaved project
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
        QApplication.primaryScreen().grabWindow(0).save(str(FOLDER / "failure.png"))
        os._exit(1)
    QTimer.singleShot(100, lambda: follow(steps, condition, since))


follow(tutorial())

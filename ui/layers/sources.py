"""Decides who reads an input: QGIS, or the core's own readers, which are better at text files."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.messages import tr
from ...core.progress import Progress
from ...core.table import Source
from .compat import crs_from_text
from .reading import geometry_kind, read_features

# Never shown to QGIS, which would misread or refuse them.
CORE_SUFFIXES = (".txt", ".dat", ".asc", ".xml", ".gkf", ".gama", ".gsi", ".rw5", ".xlsx", ".ods")


@dataclass(frozen=True)
class Origin:
    """Where an input came from, so that a run can be repeated."""

    path: str = ""  # the file, if there is one
    layer: str = ""  # the id of a layer in the project
    uri: str = ""  # for a layer outside the project
    selection: list[int] | None = field(default=None, repr=False)  # feature ids, if not all were read


class SourceReader:
    """Reads the inputs of one run. Lines and polygons arrive in the CRS of the points; points never move."""

    def __init__(self, context: QgsProcessingContext, crs: str | None = None) -> None:
        self._context = context
        self._crs: QgsCoordinateReferenceSystem = crs_from_text(crs)

    def read(
        self, definition: QgsProcessingParameterDefinition, value: Any, shapes: str, progress: Progress
    ) -> tuple[Source, Origin]:
        is_file = isinstance(value, str) and os.path.isfile(value)
        if is_file and Path(value).suffix.lower() in CORE_SUFFIXES:
            return value, Origin(path=value)
        parameters = {definition.name(): value}
        layer = QgsProcessingParameters.parameterAsVectorLayer(
            definition, {definition.name(): _whole(value)}, self._context
        )
        if layer is None and is_file:
            return value, Origin(path=value)
        source = QgsProcessingParameters.parameterAsSource(definition, parameters, self._context)
        if source is None:
            raise InputError(
                tr(
                    "{input}: there is no file or layer “{name}”.",
                    input=definition.description(),
                    name=_whole(value),
                )
            )
        if layer is not None and not _is_part(value) and _is_plain_text(layer):
            return file_of(layer), self._origin(layer, None)

        is_point = geometry_kind(source.wkbType()) == "point"
        reproject = (self._crs, self._context.transformContext())
        table, ids = read_features(
            source, layer, shapes, progress, reproject if self._crs.isValid() and not is_point else None
        )
        if is_point and not self._crs.isValid():
            self._crs = source.sourceCrs()
        if is_file:
            table.name = Path(value).name
        return table, self._origin(layer, ids if _is_part(value) else None)

    def _origin(self, layer: QgsVectorLayer | None, selection: list[int] | None) -> Origin:
        if layer is None:
            return Origin()
        project = self._context.project()
        if project is not None and project.mapLayer(layer.id()) is not None:
            return Origin(file_of(layer), layer=layer.id(), selection=selection)
        return Origin(file_of(layer), uri=layer.publicSource(), selection=selection)


def entries(value: Any, context: QgsProcessingContext) -> list[Any]:
    """The layers or paths in a parameter's value, which may be empty, one or a list."""
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, (list, tuple)):
        return [entry for each in value for entry in entries(each, context)]
    if isinstance(value, os.PathLike):
        return [os.fspath(value)]
    return [value] if isinstance(value, QgsVectorLayer) or value else []


def file_of(layer: QgsVectorLayer) -> str:
    """The file behind a layer, or an empty string."""
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return path if isinstance(path, str) and os.path.isfile(path) else ""


def _whole(value: Any) -> Any:
    return value.source.staticValue() if isinstance(value, QgsProcessingFeatureSourceDefinition) else value


def _is_part(value: Any) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit != -1 or getattr(value, "filterExpression", "")
    )


def _is_plain_text(layer: QgsVectorLayer) -> bool:
    """Whether the layer is a text file and nothing more: no geometry, filter, edit or joined field."""
    is_text = layer.providerType() == "delimitedtext" or layer.storageType() == "CSV"
    return bool(
        is_text
        and not layer.isSpatial()
        and not layer.subsetString()
        and not layer.isModified()
        and len(layer.fields()) == len(layer.dataProvider().fields())
        and file_of(layer)
    )

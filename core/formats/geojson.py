"""Result tables as GeoJSON (RFC 7946): longitude and latitude on WGS 84, rings anticlockwise."""

from __future__ import annotations

import json
from typing import BinaryIO

import numpy as np

from ..progress import SILENT, Progress
from ..table import Geometry, Table
from .byte_columns import (
    CHUNK_ROWS,
    Parts,
    number_bytes,
    side_by_side,
    text_bytes,
    value_bytes,
    with_word,
    write_rows,
)
from .reference_systems import Reprojection
from .rings import reprojected_rings

_HARMLESS = bytes(byte for byte in range(32, 256) if byte not in b'"\\')
_SHAPES = {  # the start, the end and the decimals of a degree: 11 are 0.001 mm, 9 are 0.1 mm
    "point": (b'{"type":"Point","coordinates":', b"}", 11),
    "line": (b'{"type":"LineString","coordinates":[', b"]}", 9),
    "polygon": (b'{"type":"Polygon","coordinates":[[', b"]]}", 9),
}
_FEW_VERTICES = 20
_CHUNK_VERTICES = 32_768


def write_geojson(
    table: Table, geometry: Geometry, to_wgs84: Reprojection, file: BinaryIO, progress: Progress = SILENT
) -> None:
    def cells_of(rows: slice) -> Parts:
        parts: list[np.ndarray | bytes] = [b'{"type":"Feature","properties":{']
        for position, column in enumerate(table.columns):
            parts.append(b"," * (position > 0) + json.dumps(column.name).encode() + b":")
            values = table[column.name][rows]
            if column.kind == "text":
                parts += [b'"', text_bytes(values, _HARMLESS, _escaped), b'"']
            else:
                parts.append(value_bytes(values, column, b"null"))
        commas = (np.arange(rows.start, rows.stop) < len(table) - 1)[:, np.newaxis] * np.uint8(ord(","))
        return [*parts, b'},"geometry":', _shape_bytes(geometry, rows, to_wgs84), b"}", commas, b"\n"]

    size = min(max(_CHUNK_VERTICES // int(np.diff(geometry.offsets).max(initial=1)), 1), CHUNK_ROWS)
    file.write(b'{"type":"FeatureCollection","features":[\n')
    write_rows(file, cells_of, len(table), progress, size)
    file.write(b"]}\n")


def _escaped(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)[1:-1]


def _shape_bytes(geometry: Geometry, rows: slice, to_wgs84: Reprojection) -> np.ndarray:
    start, end, decimals = _SHAPES[geometry.kind]
    offsets = geometry.offsets[rows.start : rows.stop + 1]
    counts = np.diff(offsets)
    if not counts.any():
        return with_word(np.zeros((len(counts), 0), np.uint8), counts == 0, b"null")
    spots, spot_of = _spots(geometry.vertices[offsets[0] : offsets[-1], :2], geometry.kind)
    are_alike = len(spots) == counts.max() * np.count_nonzero(counts)
    if geometry.kind == "polygon" and are_alike and counts.max() > _FEW_VERTICES:
        rings = spots.reshape(-1, counts.max(), 2)
        positions = reprojected_rings(rings, to_wgs84, 0.1 * 10.0**-decimals).reshape(-1, 2)
    else:
        positions = to_wgs84(spots)
    # Shorter shapes repeat their last vertex, which is blanked afterwards.
    steps = np.arange(counts.max())
    along = np.minimum(steps, counts[:, np.newaxis] - 1)
    firsts = offsets[:-1, np.newaxis] - offsets[0]
    shapes = spot_of.take(firsts + along)
    if geometry.kind == "polygon":
        is_clockwise = _twice_the_area(*positions.T.take(shapes, axis=1)) < 0
        along = np.where(is_clockwise[:, np.newaxis], counts[:, np.newaxis] - 1 - along, along)
        shapes = spot_of.take(firsts + along)
    longitudes, latitudes = (number_bytes(axis, decimals) for axis in positions.T)
    vertices = side_by_side([b",[", longitudes, b",", latitudes, b"]"], len(spots)).take(shapes, axis=0)
    vertices[steps >= counts[:, np.newaxis]] = 0
    vertices[:, 0, 0] = 0
    matrix = side_by_side([start, vertices.reshape(len(counts), -1), end], len(counts))
    is_lost = np.isnan(positions[:, 0] + positions[:, 1]).take(shapes).any(axis=1)
    return with_word(matrix, (counts == 0) | is_lost, b"null")


def _spots(vertices: np.ndarray, kind: str) -> tuple[np.ndarray, np.ndarray]:
    """The positions to project and print, and that of each vertex: many lines end at one station."""
    if kind != "line":
        return vertices, np.arange(len(vertices))
    spots, spot_of = np.unique(
        np.ascontiguousarray(vertices, float).view(complex).ravel(), return_inverse=True
    )
    return spots.view(float).reshape(-1, 2), spot_of


def _twice_the_area(east: np.ndarray, north: np.ndarray) -> np.ndarray:
    east, north = east - east[:, :1], north - north[:, :1]
    return (east[:, :-1] * north[:, 1:] - east[:, 1:] * north[:, :-1]).sum(axis=1)

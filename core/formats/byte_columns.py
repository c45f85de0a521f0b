"""Writing by the column: cells become rows of a byte matrix, whose zeros are padding."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, BinaryIO, Union

import numpy as np

from ..progress import Progress
from ..table import Column
from .packed import as_matrix, cut, distinct, split_at_zeros

CHUNK_ROWS = 16_384  # small enough to stay in the processor's cache
_LARGEST_MATRIX = 2**24  # bytes
_QUADS = np.array([b"%04d" % number for number in range(10_000)]).view(np.uint32)
_POWERS = 10 ** np.arange(19, dtype=np.int64)

Parts = Sequence[Union[np.ndarray, bytes]]


class _TooWide(Exception):
    """One long text would make the matrix of so many rows too large."""


def write_rows(
    file: BinaryIO, cells_of: Callable[[slice], Parts], count: int, progress: Progress, size: int = CHUNK_ROWS
) -> None:
    """Write ``count`` rows, a chunk at a time.

    A second thread joins and writes one chunk, which numpy does without the interpreter's lock, while
    this one prints the cells of the next.
    """
    with ThreadPoolExecutor(1) as writer:
        start, written = 0, None
        while start < count:
            progress.step(start / count)
            rows = slice(start, min(start + size, count))
            try:
                parts = cells_of(rows)
            except _TooWide:
                size = max(size // 4, 1)
                continue
            if written:
                written.result()
            start, written = rows.stop, writer.submit(_write_chunk, file, parts, rows.stop - start)
        if written:
            written.result()


def _write_chunk(file: BinaryIO, parts: Parts, rows: int) -> None:
    padded = side_by_side(parts, rows).ravel()
    file.write(padded[padded != 0].data)


def side_by_side(parts: Parts, rows: int) -> np.ndarray:
    """Join matrices, and bytes that every row repeats."""
    blocks = [np.frombuffer(part, np.uint8) if isinstance(part, bytes) else part for part in parts]
    edges = np.cumsum([0, *(block.shape[-1] for block in blocks)]).tolist()
    template = np.concatenate(
        [block if block.ndim == 1 else np.zeros(block.shape[1], np.uint8) for block in blocks]
    )
    matrix = np.tile(template, (rows, 1))
    for block, start, end in zip(blocks, edges, edges[1:]):
        if block.ndim == 2:
            matrix[:, start:end] = block
    return matrix


def with_word(matrix: np.ndarray, rows: np.ndarray, word: bytes) -> np.ndarray:
    """Put a word in place of some rows."""
    if not rows.any():
        return matrix
    if matrix.shape[1] < len(word):
        matrix = np.pad(matrix, ((0, 0), (0, len(word) - matrix.shape[1])))
    matrix[rows] = np.frombuffer(word.ljust(matrix.shape[1], b"\0"), np.uint8)
    return matrix


def value_bytes(values: Any, column: Column, empty: bytes) -> np.ndarray:
    """A column of numbers or flags."""
    numbers = np.asarray(values, dtype=float)
    if column.kind == "flag":
        return with_word(as_matrix(np.where(numbers != 0, b"true", b"false")), np.isnan(numbers), empty)
    return number_bytes(numbers, 0 if column.kind == "integer" else column.decimals, empty)


def number_bytes(values: np.ndarray, decimals: int | None, empty: bytes = b"") -> np.ndarray:
    """With a fixed number of decimals, or with None the shortest text that reads back the same."""
    missing = ~np.isfinite(values)
    if missing.all():
        return with_word(np.zeros((len(values), 0), np.uint8), missing, empty)
    values = np.where(missing, 0.0, values)
    largest = np.abs(values).max()
    places = _exact_decimals(values, largest) if decimals is None else decimals
    if places is None or largest * 10.0**places >= 1e17:
        matrix = as_matrix(np.array(list(map(repr, values.tolist())), dtype="S"))
    else:
        matrix = _fixed_point(values, places, decimals is None)
    return with_word(matrix, missing, empty)


def _exact_decimals(values: np.ndarray, largest: float) -> int | None:
    places = 14 - int(np.log10(max(largest, 1.0)))
    if places < 1:
        return None
    scale = 10.0**places
    return places if (np.rint(values * scale) / scale == values).all() else None


def _fixed_point(values: np.ndarray, decimals: int, trimmed: bool) -> np.ndarray:
    scaled = np.rint(np.abs(values) * 10.0**decimals).astype(np.int64)
    count = max(len(str(scaled.max())), decimals + 1)
    quads = np.empty((len(values), -(-count // 4)), np.uint32)
    rest = scaled
    for position in reversed(range(quads.shape[1])):
        higher = rest // 10_000
        quads[:, position], rest = _QUADS[rest - higher * 10_000], higher
    digits = quads.view(np.uint8)[:, -count:]
    whole = count - decimals
    matrix = np.empty((len(values), count + 1 + (decimals > 0)), np.uint8)
    matrix[:, 0] = ((values < 0) & (scaled > 0)) * np.uint8(ord("-"))
    for position in range(whole - 1):  # leading zeros become padding
        matrix[:, 1 + position] = digits[:, position] * (scaled >= _POWERS[count - 1 - position])
    matrix[:, whole] = digits[:, whole - 1]
    if decimals:
        matrix[:, whole + 1], matrix[:, whole + 2 :] = ord("."), digits[:, whole:]
    if trimmed:
        is_zero = np.ones(len(values), bool)
        for position in range(count + 1, whole + 2, -1):
            is_zero &= matrix[:, position] == ord("0")
            matrix[:, position] *= ~is_zero
    return matrix


def text_bytes(values: Any, harmless: bytes, escape: Callable[[str], str]) -> np.ndarray:
    """Texts as they are if all their bytes are ``harmless``, else each as ``escape`` makes it."""
    cells = values.tolist() if isinstance(values, np.ndarray) else list(values)
    if cells.count(cells[0]) == len(cells):
        cells, codes = cells[:1], np.zeros(len(cells), np.intp)
    else:
        try:
            joined = "\0".join(cells).encode()
        except (TypeError, UnicodeError):
            joined = b""
        if joined.translate(None, harmless) == b"\0" * (len(cells) - 1):
            buffer, starts, ends = split_at_zeros(joined)
            _check_size(len(cells), int((ends - starts).max()))
            return cut(buffer, starts, ends)
        cells, codes = distinct(cells)
    texts = ["" if cell is None or cell != cell else str(cell).replace("\0", "") for cell in cells]
    encoded = [escape(text).encode(errors="replace") for text in texts]
    _check_size(len(codes), max(map(len, encoded)))
    return as_matrix(np.array(encoded, dtype="S"))[codes]


def _check_size(rows: int, width: int) -> None:
    if rows > 1 and rows * width > _LARGEST_MATRIX:
        raise _TooWide

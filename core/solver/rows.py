"""Rows of sparse matrices: their patterns, and dense blocks of the long ones."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse

# Whitening a correlated cluster makes rows as long as the cluster. From here on BLAS handles them.
LONG_ROW = 30
BLOCK_ENTRIES = 1_000_000


def relabelled(matrix: sparse.csr_matrix, label: np.ndarray) -> sparse.csr_matrix:
    """The matrix with column j moved to ``label[j]``. It shares the values, so it is only for reading."""
    return sparse.csr_matrix((matrix.data, label[matrix.indices], matrix.indptr), matrix.shape)


def coupling(design: sparse.csr_matrix, node_of_unknown: np.ndarray, nodes: int) -> sparse.csr_matrix:
    """The graph of nodes that share a row, each also joined to itself. Stored zeros count."""
    # Booleans, since SciPy drops the entries of a product that sum to zero.
    touched = sparse.csr_matrix(
        (np.ones(len(design.indices), dtype=bool), node_of_unknown[design.indices], design.indptr.copy()),
        (design.shape[0], nodes),
    )
    touched.sum_duplicates()
    lengths = np.diff(touched.indptr)
    long = np.flatnonzero(lengths > LONG_ROW // 3)
    needed = lengths > 1
    if len(long) > 1:
        # A cluster's rows are nested, and a row within its neighbour adds nothing but time.
        earlier, later = long[:-1], long[1:]
        shared = touched[earlier].multiply(touched[later]).getnnz(axis=1)
        needed[earlier[shared == lengths[earlier]]] = False
        needed[later[(shared == lengths[later]) & (shared < lengths[earlier])]] = False
    touched = touched[needed]
    return touched.T.tocsr() @ touched + sparse.identity(nodes, dtype=bool, format="csr")


def grouped(keys: np.ndarray) -> list[np.ndarray]:
    """The indices of equal keys, in rising order of key."""
    order = np.argsort(keys, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1) if len(keys) else []


def batches(rows: np.ndarray, entries_per_row: int, entries: int = BLOCK_ENTRIES) -> Iterator[np.ndarray]:
    step = max(1, entries // entries_per_row)
    for start in range(0, len(rows), step):
        yield rows[start : start + step]


def long_row_groups(
    matrix: sparse.csr_matrix, rows: np.ndarray, front_starts: np.ndarray
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Group rows, none empty, by the first front that they touch; yield them with the columns they use.

    The columns of ``matrix`` are in the order of elimination. A group's columns all lie in that
    front, so a dense block of them is no larger than the front.
    """
    if not len(rows):
        return
    filled = np.flatnonzero(np.diff(matrix.indptr))
    first = np.minimum.reduceat(matrix.indices, matrix.indptr[filled])[np.searchsorted(filled, rows)]
    for group in grouped(np.searchsorted(front_starts, first, side="right")):
        yield rows[group], used_columns(matrix, rows[group])


def spans(starts: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    """Ranges of integers, one after the other."""
    joined = np.repeat(starts - np.cumsum(lengths) + lengths, lengths)
    joined += np.arange(len(joined))
    return joined


def used_columns(matrix: sparse.csr_matrix, rows: np.ndarray) -> np.ndarray:
    starts = matrix.indptr[rows]
    return np.unique(matrix.indices[spans(starts, matrix.indptr[rows + 1] - starts)])


def dense_block(matrix: sparse.csr_matrix, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """The rows as an array over the sorted ``columns``, which hold all their entries."""
    lengths = matrix.indptr[rows + 1] - matrix.indptr[rows]
    stored = spans(matrix.indptr[rows], lengths)
    flat = np.repeat(np.arange(len(rows)) * len(columns), lengths) + columns.searchsorted(
        matrix.indices[stored]
    )
    return np.bincount(flat, matrix.data[stored], len(rows) * len(columns)).reshape(len(rows), -1)

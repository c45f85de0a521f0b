"""Sums and means over groups of readings, for all groups at once."""

from __future__ import annotations

import numpy as np

CIRCLE = 2 * np.pi


def wrapped(angle: np.ndarray) -> np.ndarray:
    """Radians brought within half a circle of zero."""
    return (angle + np.pi) % CIRCLE - np.pi


def label(*keys: np.ndarray) -> np.ndarray:
    """Number the distinct combinations of the keys from 0, in order of first appearance."""
    order = np.lexsort(keys)
    is_new = changes(*(key[order] for key in keys))
    rank = np.argsort(np.argsort(order[is_new]))
    labels = np.empty(len(order), dtype=np.intp)
    labels[order] = rank[np.cumsum(is_new) - 1]
    return labels


def changes(*keys: np.ndarray) -> np.ndarray:
    """True at the first entry, and wherever a key differs from the entry before."""
    changed = np.ones(len(keys[0]), dtype=bool)
    changed[1:] = np.any([key[1:] != key[:-1] for key in keys], axis=0)
    return changed


def first_of(labels: np.ndarray, preference: np.ndarray | None = None) -> np.ndarray:
    """For each label in rising order, its first entry; or the first of those lowest in ``preference``."""
    order = np.lexsort((labels,) if preference is None else (preference, labels))
    return order[changes(labels[order])]


def rank_within(labels: np.ndarray) -> np.ndarray:
    """How many earlier entries have the same label."""
    order = np.argsort(labels, kind="stable")
    ranks = np.empty(len(labels), dtype=np.intp)
    ranks[order] = np.arange(len(labels)) - np.searchsorted(labels[order], labels[order])
    return ranks


def total(labels: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The sum for each label."""
    return np.bincount(labels, weights=values)


def median(labels: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The median for each label; the labels run from 0 without a gap."""
    ordered = values[np.lexsort((values, labels))]
    counts = np.bincount(labels)
    starts = np.cumsum(counts) - counts
    return (ordered[starts + (counts - 1) // 2] + ordered[starts + counts // 2]) / 2

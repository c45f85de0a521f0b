"""Design matrices on graphs of many shapes, for the solver's tests."""

import numpy as np
from scipy import sparse


def mesh(count, rng):
    side = max(1, round(count**0.5))
    node = np.arange(side * side).reshape(side, side)
    shifts = [(node[:, :-1], node[:, 1:]), (node[:-1], node[1:]), (node[:-1, :-1], node[1:, 1:])]
    edges = np.concatenate([np.column_stack([a.ravel(), b.ravel()]) for a, b in shifts])
    return edges, np.column_stack(np.divmod(node.ravel(), side)) + rng.uniform(-0.3, 0.3, (side * side, 2))


def baselines(count, rng):
    edges, positions = mesh(count, rng)
    return np.vstack([edges, rng.integers(len(positions), size=(count // 100 + 1, 2))]), positions


def hub(count, rng):
    edges, positions = mesh(count, rng)
    spokes = np.column_stack([np.zeros(len(positions), int), np.arange(len(positions))])
    return np.vstack([edges, spokes]), positions


def star(count, rng):
    return np.column_stack([np.zeros(count, int), np.arange(count)]), rng.random((count, 2))


def chain(count, rng):
    return np.column_stack([np.arange(count - 1), np.arange(1, count)]), rng.random((count, 2))


def tree(count, rng):
    later = np.arange(1, count)
    return np.column_stack([(rng.random(count - 1) * later).astype(int), later]), rng.random((count, 2))


def islands(count, rng):
    edges, positions = chain(count, rng)
    return edges[rng.random(len(edges)) < 0.7], positions


def tangle(count, rng):
    return rng.integers(count, size=(3 * count, 2)), np.zeros((count, 2))


SHAPES = (mesh, baselines, hub, star, chain, tree, islands, tangle)


def design_on(edges, sizes, rng, anchored=True):
    """Two random rows for each edge, and if anchored one for each unknown; also the unknowns' nodes."""
    node = rng.permutation(np.repeat(np.arange(len(sizes)), sizes))
    of_node = sparse.csr_matrix((np.ones(len(node)), (node, np.arange(len(node)))))
    ends = np.repeat(edges, 2, axis=0)
    rows = np.repeat(np.arange(len(ends)), 2)
    design = sparse.csr_matrix((np.ones(ends.size), (rows, ends.ravel())), (len(ends), len(sizes))) @ of_node
    design.data = rng.normal(size=design.nnz)
    if anchored:
        design = sparse.vstack([design, 0.3 * sparse.identity(len(node))], format="csr")
    return design, node

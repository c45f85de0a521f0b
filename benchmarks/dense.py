"""The baseline where no peer is installed: the textbook adjustment with a dense inverse.

It shares no code with netadjust, and reads only the plane and GNSS meshes of networks.py, from the
current folder. Usage: python dense.py CRS, with an empty CRS for a plane mesh.
"""

from __future__ import annotations

import csv
import sys
from functools import partial
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

CONVERGED = 1e-5  # metres


def read_columns(path: Path, names: list[str] | None = None) -> dict[str, np.ndarray]:
    """The named columns of a CSV file, or all, as text."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        header = next(reader := csv.reader(file))
        wanted = [header.index(name) for name in names or header]
        return dict(zip(names or header, np.array([[row[at] for at in wanted] for row in reader]).T))


def numbers(table: dict[str, np.ndarray], *names: str) -> np.ndarray:
    """Columns side by side, with NaN for empty cells."""
    cells = np.column_stack([table[name] for name in names])
    return np.where(cells == "", "nan", cells).astype(float)


def geocentric(coordinates: np.ndarray, crs: str) -> np.ndarray:
    """From east, north and ellipsoidal height."""
    from pyproj import CRS, Transformer
    from pyproj.crs import GeocentricCRS

    source = CRS(crs)
    to_centre = Transformer.from_crs(source.to_3d(), GeocentricCRS(datum=source.datum), always_xy=True)
    return np.column_stack(to_centre.transform(*coordinates.T))


def sights(rows: dict, station: np.ndarray, target: np.ndarray, state: np.ndarray) -> tuple[np.ndarray, ...]:
    """Whitened derivatives by both ends, and misclosures. A state is east, north and orientation."""
    value, sigma = numbers(rows, "value", "sigma").T
    is_direction = rows["type"] == "direction"
    east, north = (state[target, :2] - state[station, :2]).T
    length, turn = np.hypot(east, north), np.arctan2(east, north) - np.radians(value)
    if np.isnan(state[:, 2]).all():
        state[station[is_direction], 2] = turn[is_direction]
    misclosure = np.where(
        is_direction, (state[station, 2] - turn + np.pi) % (2 * np.pi) - np.pi, value - length
    )
    by_target = (np.where(is_direction, [north / length, -east / length], [east, north]) / length).T
    derivatives = np.column_stack([-by_target, -1.0 * is_direction, by_target, 0 * length])
    sigma = np.where(is_direction, np.radians(sigma / 3600), sigma / 1000)
    return (derivatives / sigma[:, None])[:, None], misclosure / sigma


def vectors(rows: dict, station: np.ndarray, target: np.ndarray, state: np.ndarray) -> tuple[np.ndarray, ...]:
    """The same for vectors, where a state is geocentric."""
    covariance = numbers(rows, "cxx", "cxy", "cxz", "cxy", "cyy", "cyz", "cxz", "cyz", "czz").reshape(
        -1, 3, 3
    )
    whitening = np.linalg.inv(np.linalg.cholesky(covariance))
    misclosure = numbers(rows, "dx", "dy", "dz") - (state[target] - state[station])
    return np.concatenate([-whitening, whitening], axis=2), (whitening @ misclosure[:, :, None]).ravel()


def main(crs: str) -> None:
    points, rows = read_columns(Path("points.csv")), read_columns(Path("observations.csv"))
    index = {name: at for at, name in enumerate(points["id"])}
    ends = np.array([[index[name] for name in rows[end]] for end in ("from", "to")])
    if crs:
        state = geocentric(numbers(points, "east", "north", "height"), crs)
    else:
        state = np.column_stack([numbers(points, "east", "north"), np.full(len(index), np.nan)])
    linearise = partial(vectors if crs else sights, rows, *ends)
    is_unknown = ((points["role"] != "fixed")[:, None] | [False, False, not crs]).ravel()
    unknown = np.cumsum(is_unknown) - 1
    columns = np.repeat((3 * ends.T[:, :, None] + np.arange(3)).reshape(-1, 6), 3 if crs else 1, axis=0)
    shift = np.array([np.inf])
    while np.abs(shift).max() > CONVERGED:
        derivatives, misclosure = linearise(state)
        derivatives = derivatives.reshape(-1, 6) * is_unknown[columns]
        used = np.maximum(unknown[columns], 0)
        design = sparse.csr_matrix((derivatives.ravel(), used.ravel(), 6 * np.arange(len(used) + 1)))
        if np.isinf(shift[0]):  # the starting values are good enough for one factorisation to serve
            factor = lapack.dpotrf((design.T @ design).toarray(order="F"), overwrite_a=True)[0]
        shift = lapack.dpotrs(factor, design.T @ misclosure)[0]
        state.ravel()[is_unknown] += shift
    inverse = lapack.dpotri(factor, overwrite_c=True)[0]
    block = inverse[np.minimum(used[:, :, None], used[:, None]), np.maximum(used[:, :, None], used[:, None])]
    redundancy = 1 - np.einsum("ri,rij,rj->r", derivatives, block, derivatives)
    sigmas = np.where(is_unknown, np.sqrt(inverse.diagonal())[unknown], 0.0).reshape(-1, 3)
    np.savetxt("dense-points.txt", np.hstack([state, sigmas]), "%.7f")
    np.savetxt("dense-observations.txt", np.column_stack([design @ shift - misclosure, redundancy]), "%.7f")


if __name__ == "__main__":
    main(sys.argv[1])

"""Small networks as tables, with observations computed here and not by the code under test."""

import numpy as np

import netadjust

SECOND = 1 / 3600


def table(rows, name="table"):
    """From a list of dicts."""
    columns = dict.fromkeys(key for row in rows for key in row)
    return netadjust.Table({column: [row.get(column) for row in rows] for column in columns}, name)


def adjust(points, observations, **options):
    return netadjust.adjust(table(points, "points"), table(observations, "observations"), **options)


def sight(kind, start, end, value, sigma=None, **more):
    return {"type": kind, "from": str(start), "to": str(end), "value": value, "sigma": sigma, **more}


def point_rows(truth, roles=None, off=0.0, seed=0):
    """``truth`` maps ids to (east, north[, height]); points without a role start up to ``off`` away."""
    generator, roles = np.random.default_rng(seed), roles or {}
    rows = []
    for name, position in truth.items():
        role = roles.get(name, "new")
        start = np.array(position, float) + (role == "new") * generator.uniform(-off, off, len(position))
        rows.append({"id": name, "role": role, **dict(zip(("east", "north", "height"), start.tolist()))})
    return rows


def azimuth(truth, start, end):
    """Degrees."""
    return float(
        np.degrees(np.arctan2(truth[end][0] - truth[start][0], truth[end][1] - truth[start][1])) % 360
    )


def length(truth, start, end):
    return float(np.hypot(truth[end][0] - truth[start][0], truth[end][1] - truth[start][1]))


def plane_sights(truth, lines, noise=0.0, seed=0, kinds=("direction", "distance")):
    """Directions of 2″ from both ends of each line and a distance of 2 mm, with ``noise`` times that error."""
    generator = np.random.default_rng(seed)
    zero = dict(zip(truth, generator.uniform(0, 360, len(truth))))
    rows = []
    for one, other in lines:
        for start, end in ((one, other), (other, one)) if "direction" in kinds else ():
            value = azimuth(truth, start, end) - zero[start] + generator.normal() * noise * 2 * SECOND
            rows.append(sight("direction", start, end, value % 360, 2.0))
        if "distance" in kinds:
            rows.append(
                sight(
                    "distance",
                    one,
                    other,
                    length(truth, one, other) + generator.normal() * noise * 0.002,
                    2.0,
                )
            )
    return rows


def mesh(side, seed=0, spacing=200.0):
    """Points ``r_c`` on a jittered grid, and the lines of its triangles."""
    generator = np.random.default_rng(seed)
    cells = [(row, column) for row in range(side) for column in range(side)]
    truth = {
        f"{r}_{c}": tuple((np.array([c, r]) + generator.uniform(-0.2, 0.2, 2)) * spacing) for r, c in cells
    }
    lines = [
        (f"{r}_{c}", f"{r + down}_{c + right}")
        for r, c in cells
        for down, right in ((0, 1), (1, 0), (1, 1))
        if r + down < side and c + right < side
    ]
    return truth, lines


def corners(side):
    return {f"{r}_{c}": "fixed" for r in (0, side - 1) for c in (0, side - 1)}


def by_id(result, *columns, table="points"):
    rows = result.tables[table]
    return {name: np.array([rows[column][row] for column in columns]) for row, name in enumerate(rows["id"])}


def rows_with(result, *statuses):
    """Row numbers, from 1."""
    observations = result.tables["observations"]
    return set(observations["row"][np.isin(observations["status"], statuses)].tolist())


def warnings_of(result):
    return {problem.code: problem for problem in result.problems if not problem.is_note}


# The network of the reliability paper: station, target and the direction's error in cc.
PAPER_POINTS = {
    "A": (6111.882, 8833.928), "B": (6456.346, 8586.268), "C": (7612.771, 8788.806), "D": (7874.692, 8370.553),
    "1": (6614.345, 8807.003), "2": (6889.510, 8567.703), "3": (7067.429, 8788.159), "4": (7275.090, 8512.696),
}  # fmt: skip
PAPER_LINES = "A1 AB BA B1 B2 13 12 1B 1A 2B 21 23 24 3C 34 32 31 42 43 4C 4D CD C4 C3 D4 DC"
PAPER_ERRORS = [
    5.5, -5.5, -9.4, 8.7, 0.7, -9.9, -2.0, 9.5, 2.5, 8.5, -4.9, -6.9, 3.4,
    5.8, 8.7, -4.3, -10.3, 0.1, 2.8, -6.2, 3.3, 1.2, -3.7, 2.5, -2.7, 2.7,
]  # fmt: skip


def paper_network(errors=PAPER_ERRORS):
    """In gon."""
    observations = [
        sight("direction", start, end, azimuth(PAPER_POINTS, start, end) / 0.9 + error / 1e4, 5.0)
        for (start, end), error in zip(PAPER_LINES.split(), errors)
    ]
    return point_rows(PAPER_POINTS, dict.fromkeys("ABCD", "fixed")), observations

"""Simulated surveys and their dense least-squares solution, sharing no code with the engine.

The ground is modelled with pyproj's geodesics and geocentric coordinates; derivatives are numerical.
"""

import numpy as np
import pyproj
from scipy.linalg import null_space

from support.networks import adjust

ANGLES = ("direction", "angle", "azimuth", "bearing", "zenith")
VECTOR = ("dx", "dy", "dz")
AXES = ("east", "north", "height")
SECOND = np.pi / 648_000


class Plane:
    """A state is (n, 3) metres east, north and up."""

    crs = None

    def place(self, local):
        return np.asarray(local, float) + np.array([5000.0, 8000.0, 100.0])

    def shifted(self, state, shifts):
        return state + shifts

    def on_map(self, state):
        return state

    def geoid(self, state):
        return np.zeros(len(state))

    def readings(self, state, start, end, hi, ht):
        east, north, rise = (state[end] - state[start]).T
        level, azimuth, up = np.hypot(east, north), np.arctan2(east, north), rise + ht - hi
        return {
            **dict.fromkeys(("azimuth", "bearing"), azimuth),
            **dict(zip(VECTOR, (east, north, rise))),
            "distance": level,
            "dh": rise,
            "slope": np.hypot(level, up),
            "zenith": np.arctan2(level, up),
        }


class Ground:
    """A state is (n, 3): degrees east of Greenwich, degrees north, and metres above the geoid."""

    def __init__(self, crs, lon, lat, height=900.0, has_geoid=False):
        self.crs, self.centre, self.has_geoid = crs, np.array([lon, lat, height]), has_geoid
        own = pyproj.CRS(crs).geodetic_crs
        self.geod = own.get_geod()
        self._cartesian = pyproj.Transformer.from_pipeline(f"+proj=cart +a={self.geod.a} +b={self.geod.b}")
        self._to_map = pyproj.Transformer.from_crs(own, crs, always_xy=True)
        self._unit = np.degrees(own.axis_info[0].unit_conversion_factor)
        self._meridian = own.prime_meridian.longitude * np.degrees(own.prime_meridian.unit_conversion_factor)

    def place(self, local):
        return self.shifted(np.tile(self.centre, (len(local), 1)), np.asarray(local, float))

    def shifted(self, state, shifts):
        east, north, up = shifts.T
        lon, lat, _ = self.geod.fwd(*state.T[:2], np.degrees(np.arctan2(east, north)), np.hypot(east, north))
        return np.column_stack([lon, lat, state[:, 2] + up])

    def on_map(self, state):
        xy = self._to_map.transform((state[:, 0] - self._meridian) / self._unit, state[:, 1] / self._unit)
        return np.column_stack([*xy, state[:, 2]])

    def geoid(self, state):
        """It rises by 30 mm in each km northwards."""
        return self.has_geoid * (45 + 3.3 * (state[:, 1] - self.centre[1]))

    def readings(self, state, start, end, hi, ht):
        lon, lat, height = state[:, 0], state[:, 1], state[:, 2] + self.geoid(state)

        def line(at_start, at_end):
            ends = [(end, at_end), (start, at_start)]
            return np.subtract(
                *(self._cartesian.transform(lon[at], lat[at], height[at] + by) for at, by in ends)
            )

        def local(x, y, z):
            turn, tilt = np.radians(lon[start]), np.radians(lat[start])
            out = x * np.cos(turn) + y * np.sin(turn)
            east = y * np.cos(turn) - x * np.sin(turn)
            return east, z * np.cos(tilt) - out * np.sin(tilt), z * np.sin(tilt) + out * np.cos(tilt)

        east, north, up = local(*line(hi, ht))
        level, azimuth = np.hypot(east, north), np.arctan2(east, north)
        share = 1 - self.geod.es * np.sin(np.radians(lat[start])) ** 2
        normal, meridian = self.geod.a / np.sqrt(share), self.geod.a * (1 - self.geod.es) / share**1.5
        curvature = np.cos(azimuth) ** 2 / meridian + np.sin(azimuth) ** 2 / normal
        geodesic = self.geod.inv(lon[start], lat[start], lon[end], lat[end])[2]
        grid = self.on_map(state)
        return {
            "azimuth": azimuth,
            "bearing": np.arctan2(*(grid[end] - grid[start]).T[:2]),
            "distance": geodesic * (1 + (height[start] + height[end]) / 2 * curvature),
            "dh": state[end, 2] - state[start, 2],
            "slope": np.hypot(level, up),
            "zenith": np.arctan2(level, up) - 0.13 * level / (2 * np.sqrt(normal * meridian)),
            **dict(zip(VECTOR, line(0.0, 0.0))),
        }


class Survey:
    """``sights`` are (type, from, to[, backsight]) with points as numbers; ``roles`` is (n, 3) words.

    Each observation has ``noise`` times its sigma of error.
    """

    def __init__(self, world, local, sights, roles, noise=1.0, seed=0):
        generator = np.random.default_rng(seed)
        self.world, self.local, self.truth = world, np.asarray(local, float), world.place(local)
        self.roles = np.array(np.broadcast_to(np.reshape(roles, (len(local), -1)), self.truth.shape), object)
        self.ids = [f"P{point}" for point in range(len(local))]
        entries = [
            (row, part, *sight[1:3], sight[-1])
            for row, sight in enumerate(sights)
            for part in (VECTOR if sight[0] == "vector" else sight[:1])
        ]
        self.row, self.kind, self.start, self.end, self.back = map(np.array, zip(*entries))
        self.is_angle = np.isin(self.kind, ANGLES)
        is_raised = np.isin(self.kind, ("slope", "zenith"))
        self.hi, self.ht = generator.uniform(1.2, 1.9, (2, len(entries))) * is_raised
        self.sigma = generator.uniform(1, 3, len(entries)) * np.where(self.is_angle, SECOND, 0.001)
        self.covariance = np.diag(self.sigma**2)
        for first in np.flatnonzero(self.kind == "dx"):
            for one, other in ((0, 1), (0, 2), (1, 2)):
                self.correlate(first + one, first + other, generator.uniform(-0.4, 0.4))
        error = np.linalg.cholesky(self.covariance) @ generator.normal(size=len(entries)) * noise
        zero = generator.uniform(0, 6, len(local))[self.start] * (self.kind == "direction")
        self.value = self.computed(self.truth) - zero + error
        self.value[self.is_angle] %= 2 * np.pi
        self.given = self.truth.copy()
        self.is_given = np.ones(self.truth.shape, bool)
        self.control_sigma = 0.005

    def correlate(self, one, other, coefficient):
        self.covariance[[one, other], [other, one]] = coefficient * self.sigma[one] * self.sigma[other]

    def starting(self, off, seed=0):
        """New points start up to ``off`` metres away; with None they have no coordinates."""
        is_new = self.roles == "new"
        if off is None:
            # A height that nothing observes is still needed to reduce distances.
            self.is_given = ~(is_new & self.touched(np.ones(len(self.kind), bool)))
            self.is_given[:, :2] = self.is_given[:, :2].any(axis=1, keepdims=True)
        else:
            shifts = np.random.default_rng(seed).uniform(-off, off, is_new.shape) * is_new
            self.given = self.world.shifted(self.truth, shifts)
        return self

    def computed(self, state):
        fore = self.world.readings(state, self.start, self.end, self.hi, self.ht)
        fore["direction"] = fore["azimuth"]
        if "angle" in self.kind:
            back = self.world.readings(state, self.start, self.back, self.hi, self.ht)
            fore["angle"] = fore["azimuth"] - back["azimuth"]
        return np.array([fore[kind][entry] for entry, kind in enumerate(self.kind)])

    def tables(self):
        """Points and observations, as rows."""
        points = []
        coordinates = np.where(self.is_given, self.world.on_map(self.given), None)
        for name, cells, roles, geoid in zip(self.ids, coordinates, self.roles, self.world.geoid(self.truth)):
            row = {"id": name, **dict(zip(AXES, cells)), "role": roles[0], "role_h": roles[2]}
            row.update({"role_n": roles[1]} if roles[0] != roles[1] else {})
            row.update({"geoid": geoid} if geoid else {})
            if "weighted" in roles:
                row.update(dict.fromkeys(("sigma_e", "sigma_n", "sigma_h"), self.control_sigma * 1000))
            points.append(row)
        return points, [self._row(entry) for entry in np.flatnonzero(~np.isin(self.kind, VECTOR[1:]))]

    def _row(self, entry):
        kind = str(self.kind[entry])
        row = {"type": kind, "from": self.ids[self.start[entry]], "to": self.ids[self.end[entry]]}
        if kind == "dx":
            row.update(zip(VECTOR, self.value[entry : entry + 3]), type="vector")
            for one, other in zip(*np.triu_indices(3)):
                row[f"c{'xyz'[one]}{'xyz'[other]}"] = self.covariance[entry + one, entry + other]
            return row
        is_angle = self.is_angle[entry]
        row["value"] = np.degrees(self.value[entry]) if is_angle else self.value[entry]
        row["sigma"] = self.sigma[entry] / (SECOND if is_angle else 0.001)
        row.update({"backsight": self.ids[self.back[entry]]} if kind == "angle" else {})
        row.update({"hi": self.hi[entry], "ht": self.ht[entry]} if self.hi[entry] else {})
        return row

    def adjust(self, **options):
        return adjust(*self.tables(), **{"crs": self.world.crs, "variance": "apriori", **options})

    def touched(self, used):
        """(n, 3) flags of the coordinates that the ``used`` entries involve."""
        flags = np.zeros(self.truth.shape, bool)
        in_height = used & np.isin(self.kind, ("dh", "slope", "zenith", *VECTOR))
        for ends in (self.start, self.end, self.back):
            flags[ends[used & (self.kind != "dh")], :2] = True
            flags[ends[in_height], 2] = True
        return flags

    def design(self, state, used, is_unknown):
        """By metres east, north and up, and then by each station's orientation."""
        columns = []
        for point, axis in zip(*np.nonzero(is_unknown)):
            step = np.zeros(state.shape)
            step[point, axis] = 0.02
            ahead, behind = (self.computed(self.world.shifted(state, way * step)) for way in (1, -1))
            columns.append(self._wrapped(ahead - behind) / 0.04)
        is_direction = used & (self.kind == "direction")
        columns += [
            -1.0 * (is_direction & (self.start == each)) for each in np.unique(self.start[is_direction])
        ]
        return np.array(columns).reshape(-1, len(used)).T[used]

    def _wrapped(self, differences):
        return np.where(self.is_angle, (differences + np.pi) % (2 * np.pi) - np.pi, differences)

    def solve(self, used=None, freedoms=()):
        """Map coordinates, sigmas (mm) and so on. ``freedoms`` (of AXES, or "turn") are laid on the datum points."""
        used = np.ones(len(self.kind), bool) if used is None else used
        is_weighted = self.roles == "weighted"
        is_unknown = (self.touched(used) | is_weighted) & (self.roles != "fixed")
        whiten = np.linalg.inv(np.linalg.cholesky(self.covariance[used][:, used]))
        shifts, count = np.zeros(self.truth.shape), is_unknown.sum()
        for _ in range(4):
            state = self.world.shifted(self.truth, shifts)
            misclosure = self.value - self.computed(state)
            for station in np.unique(self.start[used & (self.kind == "direction")]):
                own = np.flatnonzero(used & (self.kind == "direction") & (self.start == station))
                misclosure[own] -= misclosure[own[0]]
            design = whiten @ self.design(state, used, is_unknown)
            control = np.eye(design.shape[1])[:count][is_weighted[is_unknown]] / self.control_sigma
            design = np.vstack([design, control])
            right = np.append(
                whiten @ self._wrapped(misclosure)[used], -shifts[is_weighted] / self.control_sigma
            )
            scale = 1 / np.maximum(np.linalg.norm(design, axis=0), 1e-3)
            allowed = self._allowed_steps(is_unknown, scale, freedoms)
            inverse = allowed @ np.linalg.pinv(design @ allowed, 1e-7)
            shifts[is_unknown] += (inverse @ right)[:count]
        sigmas, is_loose = np.zeros(shifts.shape), np.zeros(shifts.shape, bool)
        sigmas[is_unknown] = np.linalg.norm(inverse, axis=1)[:count] * 1000
        is_loose[is_unknown] = (1 - np.diag(inverse @ design))[:count] > 1e-7
        return {
            "coordinates": self.world.on_map(self.world.shifted(self.truth, shifts)),
            "sigmas": sigmas,
            "is_unknown": is_unknown,
            "is_loose": is_loose,
            "dof": len(right) - round(np.trace(inverse @ design)),
            "squares": float(np.sum((design @ inverse @ right - right) ** 2)),
        }

    def _allowed_steps(self, is_unknown, scale, freedoms):
        """Columns that span the steps with no net shift or turn of the datum points."""
        if not freedoms:
            return np.diag(scale)
        east, north = self.local.T[:2]
        motions = {**dict(zip(AXES, np.eye(3))), "turn": np.column_stack([north, -east, 0 * east])}
        conditions = np.zeros((len(freedoms), len(scale)))
        for row, name in zip(conditions, freedoms):
            row[: is_unknown.sum()] = (motions[name] * (self.roles == "datum"))[is_unknown]
        return scale[:, None] * null_space(conditions * scale)

    def metres_off(self, result, coordinates):
        """(n, 3) from these map coordinates to the result's; NaN where it has none."""
        found = self.columns(result, *AXES) - coordinates
        here = self.world.on_map(self.truth)
        per_metre = [
            self.world.on_map(self.world.shifted(self.truth, np.tile(step, (len(here), 1)))) - here
            for step in np.eye(3)[:2]
        ]
        level = np.linalg.solve(np.stack(per_metre, axis=2)[:, :2], found[:, :2, None])[:, :, 0]
        return np.column_stack([level, found[:, 2]])

    def columns(self, result, *names):
        points = result.tables["points"]
        order = [list(points["id"]).index(name) for name in self.ids]
        return np.column_stack([np.asarray(points[name], float) for name in names])[order]


def random_survey(seed, world=None):
    """A few points with random observations and roles: often singular, sometimes sound."""
    generator = np.random.default_rng(seed)
    count = int(generator.integers(3, 10))
    local = generator.uniform(-1, 1, (count, 3)) * [400, 400, 30]
    menus = (
        ["distance"], ["direction"], ["direction", "distance"], ["angle", "distance", "azimuth"], ["dh"],
        ["direction", "distance", "dh"], ["direction", "slope", "zenith"], ["vector"], ["vector", "dh", "distance"],
        ["direction", "zenith"], ["slope", "dh"],
        ["direction", "angle", "azimuth", "distance", "slope", "zenith", "dh", "vector"],
    )  # fmt: skip
    menu, sights = menus[generator.integers(len(menus))], []
    for _ in range(int(count * generator.uniform(1.5, 5))):
        start, end, back = generator.permutation(count)[:3].tolist()
        kinds = [kind for kind in menu if generator.random() < 2 / len(menu) * 0.9] or menu[:1]
        sights += [(kind, start, end, back)[: 4 if kind == "angle" else 3] for kind in kinds]
    roles = np.full((count, 3), "new", object)
    for point in range(int(generator.integers(1, 4))):
        role = "weighted" if generator.random() < 0.25 else "fixed"
        roles[point, [slice(0, 3), slice(0, 2), slice(2, 3)][generator.choice(3, p=[0.8, 0.1, 0.1])]] = role
    return Survey(world or Plane(), local, sights, roles, seed=seed)

"""The user's units; inside, everything is in metres and radians."""

from __future__ import annotations

import math

ARC_SECOND = math.pi / 648_000
CC = math.pi / 2_000_000  # a ten-thousandth of a gon
MM = 0.001

METRES_PER = {"m": 1.0, "ft": 0.3048, "us-ft": 1200 / 3937}
RADIANS_PER = {"deg": math.pi / 180, "gon": math.pi / 200, "dms": math.pi / 180}  # dms once unpacked
SMALL_ANGLE = {"deg": ARC_SECOND, "gon": CC, "dms": ARC_SECOND}  # radians per unit of sigma or residual

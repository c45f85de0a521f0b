"""Makes the checkout importable as ``netadjust``, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

from hypothesis import settings

os.environ["PROJ_NETWORK"] = "OFF"  # conda turns it on, and no test may fetch a grid

spec = importlib.util.spec_from_file_location(
    "netadjust", Path(__file__).resolve().parents[1] / "__init__.py"
)
sys.modules["netadjust"] = module = importlib.util.module_from_spec(spec)
spec.loader.exec_module(module)

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=30, database=None)
settings.load_profile("seeded")

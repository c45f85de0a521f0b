"""Access to the reference networks, which live outside the project."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = Path(os.environ.get("NETADJUST_REFERENCE", ROOT.parent / "shared" / "reference"))

# In CI a missing folder fails these tests instead of skipping them.
needs_reference = pytest.mark.skipif(
    not REFERENCE.is_dir() and not os.environ.get("CI"),
    reason="the reference data is not beside the checkout",
)

"""Import this first: it makes the checkout importable as ``netadjust``, here and in child processes."""

import os
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

_parent = tempfile.TemporaryDirectory(prefix="netadjust-")
(Path(_parent.name) / "netadjust").symlink_to(ROOT)
sys.path.insert(0, _parent.name)
os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [_parent.name, os.environ.get("PYTHONPATH")]))

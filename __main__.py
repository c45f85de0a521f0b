"""``python -m netadjust``."""

import sys

from .core.cli.process import start

sys.exit(start())

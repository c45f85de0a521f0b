"""The command line as a process of its own, which may tune the interpreter for one short job."""

from __future__ import annotations

import ctypes
import gc
import sys
from contextlib import suppress

from .main import main

_OBJECTS_BETWEEN_COLLECTIONS = 100_000
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3  # from glibc's malloc.h
_REUSED_BYTES = 32 * 2**20


def start() -> int:
    """Run the command in ``sys.argv`` and return the exit status. Only the exit may follow."""
    tune()
    status = main()
    gc.freeze()  # as it ends, the interpreter would search every object for cycles
    return status


def tune() -> None:
    # Importing SciPy makes objects that all stay alive, so searching them for cycles is time lost.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # glibc hands each freed array back to the system, and the next one pays a fault for every page.
    if sys.platform == "linux":
        with suppress(OSError, AttributeError):
            mallopt = ctypes.CDLL(None).mallopt
            mallopt(_M_MMAP_THRESHOLD, _REUSED_BYTES)
            mallopt(_M_TRIM_THRESHOLD, 4 * _REUSED_BYTES)

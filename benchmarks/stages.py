"""The seconds that each stage of one command takes, found by sampling its stack.

Usage: python benchmarks/stages.py adjust POINTS OBSERVATIONS --out FOLDER
"""

from __future__ import annotations

import json
import signal
import sys
import time
from collections import Counter
from types import FrameType

import checkout  # noqa: F401

# A sample belongs to the first stage that has a file on the stack.
STAGES = {
    "imports": ("<frozen importlib",),
    "ordering": ("core/solver/structure.py:analyse",),
    "solving": ("core/solver/cholesky.py:solve",),
    "factorising": ("core/solver/cholesky.py",),
    "inverse": ("core/solver/inverse.py",),
    "report": ("core/report/",),
    "writing": ("core/formats/folder.py",),
    "reading": ("core/formats/",),
    "starting values": ("core/network/approximate/",),
    "tests": ("core/quality/", "core/diagnosis/"),
    "tables": ("core/results/",),
    "models": ("core/network/",),
    "other": ("",),
}


class Sampler:
    def __init__(self) -> None:
        self.seconds: Counter[str] = Counter()
        self.last = time.perf_counter()

    def __call__(self, _: int, frame: FrameType | None) -> None:
        # Python delivers a signal only after a compiled call returns, so a sample weighs the time passed.
        stack = ""
        while frame:
            stack += f"{frame.f_code.co_filename}:{frame.f_code.co_name} "
            frame = frame.f_back
        stage = next(stage for stage, marks in STAGES.items() if any(mark in stack for mark in marks))
        now = time.perf_counter()
        self.seconds[stage] += now - self.last
        self.last = now


def sample(arguments: list[str]) -> int:
    signal.signal(signal.SIGALRM, sampler := Sampler())
    signal.setitimer(signal.ITIMER_REAL, 0.002, 0.002)
    try:
        from netadjust.core.cli.main import main

        status = main(arguments)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
    print(json.dumps({stage: round(sampler.seconds[stage], 3) for stage in STAGES}))
    return status


if __name__ == "__main__":
    sys.exit(sample(sys.argv[1:]))

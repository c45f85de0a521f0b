"""Wall time and peak memory of whole processes, on Linux and macOS."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

# A run this long is not repeated: the noise is small beside it.
LONG_SECONDS = 10.0
# Every program runs as installed: on all cores, and with Python's bytecode kept.
_UNSET = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS", "PYTHONDONTWRITEBYTECODE")


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # peak resident memory, in units of 2**20 bytes


class RunFailed(Exception):
    pass


def use_default_environment() -> None:
    for name in _UNSET:
        os.environ.pop(name, None)


def measure(commands: Sequence[Sequence[object]], folder: Path, repeats: int = 1) -> Cost:
    """Run commands one after the other in ``folder``; of several rounds, the quickest counts."""
    rounds: list[Cost] = []
    while not rounds or (len(rounds) < repeats and rounds[0].seconds < LONG_SECONDS):
        costs = [_once(command, folder) for command in commands]
        rounds.append(Cost(sum(cost.seconds for cost in costs), max(cost.megabytes for cost in costs)))
    return min(rounds)


def _once(command: Sequence[object], folder: Path) -> Cost:
    # A child's peak memory starts from its parent's, so a small process in between starts it.
    launcher = [sys.executable, "-S", __file__, *map(str, command)]
    done = subprocess.run(launcher, cwd=folder, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode:
        raise RunFailed(f"{Path(str(command[0])).name} failed: {done.stderr.strip()[-400:]}")
    return Cost(*map(float, done.stdout.split()))


def _launch(command: list[str]) -> None:
    began = time.perf_counter()
    child = os.posix_spawnp(command[0], command, os.environ, file_actions=[(os.POSIX_SPAWN_DUP2, 2, 1)])
    _, status, usage = os.wait4(child, 0)
    print(time.perf_counter() - began, usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10))
    if status:
        sys.exit(f"(exit code {os.waitstatus_to_exitcode(status)})")


if __name__ == "__main__":
    _launch(sys.argv[1:])

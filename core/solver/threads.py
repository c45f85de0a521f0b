"""Threads for numpy's work, and keeping OpenBLAS to one thread on small matrices.

There, waking the others costs more than the work. The thread count belongs to the process, so it is
put back when the last user here has finished. Any other BLAS is left alone.
"""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import numpy as np
import scipy.linalg

# Some tens of milliseconds of work, which repay the threads even on a busy machine.
THREADED_FLOPS = 5e8

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


class Pool(NamedTuple):
    """The threads of one OpenBLAS library. The numpy and SciPy wheels each bring their own."""

    get_count: Any
    set_count: Any


_lock = threading.Lock()
_users = 0
_counts_before: list[int] = []


@cache
def pools() -> list[Pool]:
    found = {}
    for path, prefix, suffix in product(_libraries(), ("", "scipy_"), ("", "64_")):
        with suppress(OSError, AttributeError):
            library = ctypes.CDLL(path)
            pool = Pool(*(library[f"{prefix}openblas_{verb}_num_threads{suffix}"] for verb in ("get", "set")))
            found[ctypes.cast(pool.set_count, ctypes.c_void_p).value] = pool
    return list(found.values())


def _libraries() -> list[str]:
    """Libraries, all loaded already, through which the functions of OpenBLAS may be reached."""
    if sys.platform == "win32":
        # Windows does not look for a symbol in the libraries that a library links to.
        packages = [Path(package.__file__ or "").parent for package in (np, scipy)]
        folders = [each for path in packages for each in (path / ".libs", path.with_suffix(".libs"))]
        return [str(path) for folder in folders for path in folder.glob("*openblas*.dll")]
    names = ("numpy.linalg._umath_linalg", "scipy.linalg._fblas")
    return [path for name in names if (path := getattr(sys.modules.get(name), "__file__", None))]


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """A context or decorator for a run of small dense operations. It may nest, and span threads."""
    global _users
    with _lock:
        if not _users:
            _counts_before[:] = [pool.get_count() for pool in pools()]
        _users += 1
        _set_counts(single=True)
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            _set_counts(single=_users > 0)


@contextmanager
def blas_threads_for(flops: float) -> Iterator[None]:
    """Within :func:`one_blas_thread`, give the threads back to a step that is large enough."""
    if flops < THREADED_FLOPS:
        yield
        return
    with one_blas_thread():
        with _lock:
            _set_counts(single=False)
        yield


def in_pairs(work: Callable[[Item], Outcome], items: Sequence[Item]) -> Iterator[tuple[Item, Outcome]]:
    """Each item with its result, two at a time: numpy works on long arrays without the interpreter's lock."""
    with ThreadPoolExecutor(1) as helper:
        for first, second in zip(items[::2], items[1::2]):
            beside = helper.submit(work, second)
            yield first, work(first)
            yield second, beside.result()
    if len(items) % 2:
        yield items[-1], work(items[-1])


def _set_counts(single: bool) -> None:
    for pool, count in zip(pools(), _counts_before):
        pool.set_count(1 if single else count)

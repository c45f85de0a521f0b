"""How long work reports its progress and learns that it is cancelled."""

from __future__ import annotations

from .errors import Cancelled
from .messages import tr


class Progress:
    """Silent and never cancelled; a subclass overrides :meth:`show` and :meth:`is_cancelled`."""

    def show(self, fraction: float, stage: str) -> None:
        """Display the share done, 0 to 1. An empty ``stage`` means that the stage is unchanged."""

    def is_cancelled(self) -> bool:
        return False

    def step(self, fraction: float, stage: str = "") -> None:
        """Report from the work, at least once a second; raises :class:`Cancelled` when asked to stop."""
        if self.is_cancelled():
            raise Cancelled(tr("Cancelled."))
        self.show(fraction, stage)

    def part(self, start: float, end: float) -> Progress:
        """The progress of a subtask that fills this one from ``start`` to ``end``."""
        return _Part(self, start, end)


class _Part(Progress):
    def __init__(self, whole: Progress, start: float, end: float) -> None:
        self._whole, self._start, self._span = whole, start, end - start

    def show(self, fraction: float, stage: str) -> None:
        self._whole.show(self._start + self._span * fraction, stage)

    def is_cancelled(self) -> bool:
        return self._whole.is_cancelled()


SILENT = Progress()

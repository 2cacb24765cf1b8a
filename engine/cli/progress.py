"""A progress bar on a terminal's standard error, once a run has lasted long enough to need one."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import Any, TypeVar

_T = TypeVar("_T")
_PATIENCE = 0.5


class Progress:
    def __init__(self, inputs: int) -> None:
        self._total = inputs
        self._started = time.monotonic()
        self._bar: Any = None

    def expect(self, count: int) -> None:
        """One input has turned out to hold this many facilities."""
        self._total += count - 1

    def track(self, results: Iterable[_T]) -> Iterator[_T]:
        watched = sys.stderr.isatty()
        for done, result in enumerate(results, 1):
            if self._bar is not None:
                self._bar.total = max(self._total, done)
                self._bar.update()
            elif watched and time.monotonic() - self._started > _PATIENCE:
                from tqdm import tqdm

                self._bar = tqdm(total=max(self._total, done), initial=done, unit=" sites", leave=False)
            yield result

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()

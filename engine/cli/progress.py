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
        self._pages: Any = None

    def expect(self, count: int) -> None:
        """One input has turned out to hold this many facilities."""
        self._total += count - 1

    def _is_wanted(self) -> bool:
        return time.monotonic() - self._started > _PATIENCE and sys.stderr.isatty()

    def turned(self, done: int, total: int) -> None:
        """One more page of a PDF has been read."""
        if self._pages is None and done < total and self._is_wanted():
            from tqdm import tqdm

            self._pages = tqdm(total=total, initial=done, unit=" pages", leave=False)
        elif self._pages is not None:
            self._pages.update()
            if done == total:
                self._pages.close()
                self._pages = None

    def track(self, results: Iterable[_T]) -> Iterator[_T]:
        for done, result in enumerate(results, 1):
            if self._bar is not None:
                self._bar.total = max(self._total, done)
                self._bar.update()
            elif self._is_wanted():
                from tqdm import tqdm

                self._bar = tqdm(total=max(self._total, done), initial=done, unit=" sites", leave=False)
            yield result

    def close(self) -> None:
        for bar in (self._pages, self._bar):
            if bar is not None:
                bar.close()

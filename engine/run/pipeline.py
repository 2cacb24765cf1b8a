"""Checking and rendering a batch in order, in this process or across several."""

import gc
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice
from typing import TYPE_CHECKING

from ..model.problems import NOWHERE, Problem, own_fault
from ..read.binding.draft import Draft
from .batch import Rendered, Rendering, render
from .checking import Checker, Settings
from .discovery import Input

if TYPE_CHECKING:
    from concurrent.futures import Future

Work = list[Input | Draft | Problem]
Done = list[Rendered | Problem]
_CHUNK = 32
#: Below this many facilities, starting other processes costs more than it saves.
_WORTH_SHARING = 10 * _CHUNK
_MOST_JOBS_BY_DEFAULT = 8
#: A larger file may hold many facilities, so it is read here and they are shared out.
_SMALL_FILE = 64 * 1024
#: Worksheets are released as they are finished with, so there is little for the collector to find.
_COLLECT_AFTER = 100_000


def _do(checker: Checker, renderings: Sequence[Rendering], work: Work) -> Done:
    done: Done = []
    for result in checker.check_all(work):
        try:
            done.append(result if isinstance(result, Problem) else render(result, renderings))
        except Exception as error:
            done.append(own_fault(result.path, result.location, error))
    return done


_worker: tuple[Checker, Sequence[Rendering]]


def _end_with_parent() -> None:
    """Exit when the parent does.

    A cancelled CI job kills only the parent, and a worker left waiting would hold the job's log open.
    """
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(2)


def _start_worker(settings: Settings, renderings: Sequence[Rendering]) -> None:
    from threading import Thread

    global _worker
    Thread(target=_end_with_parent, daemon=True).start()
    # Ctrl-C reaches the whole group, and it is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _worker = Checker(settings), renderings
    gc.set_threshold(_COLLECT_AFTER)


def _do_in_worker(work: Work) -> Done:
    return _do(*_worker, work)


def _is_small(each: Input) -> bool:
    with suppress(OSError, ValueError):
        return each.content is None and os.path.getsize(each.path) <= _SMALL_FILE
    return True


def _chunks(
    inputs: Sequence[Input | Problem], checker: Checker, expect: Callable[[int], None]
) -> Iterator[Work]:
    def items() -> Iterator[Input | Draft | Problem]:
        for each in inputs:
            if isinstance(each, Problem) or (len(inputs) > _CHUNK and _is_small(each)):
                yield each
            else:
                yield from checker.read(each, expect)

    stream = items()
    while chunk := list(islice(stream, _CHUNK)):
        yield chunk


def _shared(
    chunks: Iterable[Work], checker: Checker, renderings: Sequence[Rendering], jobs: int
) -> Iterator[Done]:
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    from . import interrupts

    # Where workers are forked, this keeps their collectors from copying every page that they inherit.
    gc.freeze()
    try:
        with interrupts.deferred():
            pool = ProcessPoolExecutor(
                jobs, initializer=_start_worker, initargs=(checker.settings, renderings)
            )
    except OSError:
        # A pool's locks are files in shared memory, which a container may have filled or left out.
        yield from (_do(checker, renderings, chunk) for chunk in chunks)
        return
    waiting: deque[Future[Done]] = deque()
    try:
        for chunk in chunks:
            with interrupts.starting_workers():
                waiting.append(pool.submit(_do_in_worker, chunk))
            if len(waiting) > 3 * jobs:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenExecutor:
        yield [
            Problem("--jobs", NOWHERE, "A worker process died, so the rest was not checked. Try --jobs 1.")
        ]
    finally:
        with interrupts.deferred():
            pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def results(
    inputs: Sequence[Input | Problem],
    checker: Checker,
    renderings: Sequence[Rendering],
    jobs: int | None,
    expect: Callable[[int], None],
) -> Iterator[Rendered | Problem]:
    """With `jobs` left to choose, a small run stays in this process."""
    chunks = _chunks(inputs, checker, expect)
    first = list(islice(chunks, _WORTH_SHARING // _CHUNK + 1)) if jobs != 1 else []
    if jobs is None:
        jobs = min(_cores(), _MOST_JOBS_BY_DEFAULT) if sum(map(len, first)) > _WORTH_SHARING else 1
    every = chain(first, chunks)
    if jobs > 1 and first[1:]:
        done = _shared(every, checker, renderings, jobs)
    else:
        done = (_do(checker, renderings, chunk) for chunk in every)
    for each in done:
        yield from each

"""Shares batches of jobs among processes.

A worker is a fresh interpreter that reads its work from a pipe. So it ends when its parent does, however that
happens, and unlike multiprocessing it neither copies the caller's threads nor runs the caller's script again.
"""

import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, suppress
from queue import SimpleQueue
from typing import Any, Self, TypeVar

from engine.planning.catalogue import Catalogue
from engine.results import Job
from guardspec.errors import JobError
from guardspec.tuning import collect_garbage_seldom

T = TypeVar("T")
Task = Callable[[Catalogue, Job], T]

# Ctrl-C reaches the whole process group, and is the parent's to report.
_START = (
    "import signal, sys; signal.signal(signal.SIGINT, signal.SIG_IGN); sys.path[:] = sys.argv[1:]; "
    f"from {__name__} import serve; serve()"
)
_PLANS_PER_SYSTEM = 4_500  # like runs come together, so old plans are seldom wanted again


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Workers:
    """With a count of 1, the work is done in this process, unless it is to be kept `apart`."""

    def __init__(self, catalogue: Catalogue, count: int, *, apart: bool = False) -> None:
        self._catalogue = catalogue
        self._count = count
        self._here = count == 1 and not apart
        self._idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()
        self._cleanup = ExitStack()

    def __enter__(self) -> Self:
        if not self._here:
            with ExitStack() as cleanup:
                self._threads = cleanup.enter_context(ThreadPoolExecutor(self._count))
                for process in [self._start(cleanup) for _ in range(self._count)]:
                    self._idle.put(process)
                    _ask(process, (self._catalogue.content, self._catalogue.version))
                self._cleanup = cleanup.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._cleanup.close()

    def _start(self, cleanup: ExitStack) -> subprocess.Popen[bytes]:
        try:
            process = subprocess.Popen(
                [sys.executable, "-P", "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
            )
        except OSError as error:
            raise JobError("workers", f"cannot start a worker ({error.strerror}); ask for 1 worker") from None
        cleanup.callback(_stop, process)
        return process

    def map(self, task: Task[T], batches: Iterable[list[Job]]) -> Iterator[list[T]]:
        """Each batch's results, in order. Only a few batches are held at a time."""
        if self._here:
            yield from ([task(self._catalogue, job) for job in batch] for batch in batches)
            return
        pending: deque[Future[list[T]]] = deque()
        for batch in batches:
            pending.append(self._threads.submit(self._lend, task, batch))
            if len(pending) > 4 * self._count:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()

    def _lend(self, task: Task[T], batch: list[Job]) -> list[T]:
        process = self._idle.get()
        try:
            return list(_ask(process, (task, batch)))
        finally:
            self._idle.put(process)


def _ask(process: subprocess.Popen[bytes], message: object) -> Any:
    assert process.stdin is not None and process.stdout is not None
    try:
        pickle.dump(message, process.stdin)
        process.stdin.flush()
        return pickle.load(process.stdout)
    except (OSError, EOFError, ValueError, pickle.UnpicklingError):
        raise JobError("workers", "a worker stopped, perhaps for want of memory; ask for fewer workers") from None


def _stop(process: subprocess.Popen[bytes]) -> None:
    process.kill()
    with suppress(OSError), process:  # closes its pipes and waits for it
        pass


def serve() -> None:
    """A worker's life: take the catalogue, then answer batches until a pipe closes."""
    requests, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
        content, version = pickle.load(requests)
        catalogue = Catalogue(content, version, _PLANS_PER_SYSTEM)
        collect_garbage_seldom()
        answer: list[Any] = []
        while True:
            pickle.dump(answer, answers)
            answers.flush()
            task, batch = pickle.load(requests)
            answer = [task(catalogue, job) for job in batch]
    os._exit(0)  # an orderly exit would try again to flush the broken pipe

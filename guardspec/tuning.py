"""Settings for a process that guardspec owns. A program that imports guardspec keeps its own."""

import gc
import sys
from contextlib import suppress

_M_ARENA_MAX = -8


def collect_garbage_seldom() -> None:
    """Plans live long and results hold almost no cycles, so Python's usual collections only cause pauses."""
    gc.set_threshold(500_000, 20, 20)


def share_one_heap() -> None:
    """glibc gives each thread a heap, and keeps what it frees. Python's threads take turns anyway."""
    if sys.platform == "linux":
        import ctypes

        with suppress(OSError, AttributeError):
            ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)

"""Running one replicate against the clock.

A thread cannot be stopped, so a test that may pass its time limit runs in a child process, which
the operating system ends when it has used that much CPU time. Other programs on the machine do not
count against the limit.
"""

import atexit
import contextlib
import os
import pickle
import select
import signal
import subprocess
import sys
import threading
import time
import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

from numba import cloudpickle

from pyblitz.execution.threads import POLL_SECONDS, stop_if_abandoned
from pyblitz.experiments.common.cells import Cell
from pyblitz.experiments.common.methods import Method

WARM_UP_SECONDS = 180.0  # Room to compile, however short the limit is.
BLAS_THREADS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS")
_CAN_LIMIT = hasattr(signal, "setitimer")
_SERVE = f"import sys; sys.path[:] = sys.argv[1:]; import {__name__} as child; child.serve()"

_warm: set[tuple[Method, str]] = set()
_one_at_a_time = threading.Lock()  # A user's test may not be thread-safe.
_idle: list["subprocess.Popen[bytes]"] = []


class Replicate(NamedTuple):
    """`value` is None after an error, which `problem` describes, or at the time limit."""

    value: Any
    cpu_seconds: float
    wall_seconds: float
    problem: str = ""


class Call(NamedTuple):
    cell: Cell
    method: Method
    data: Any
    seed: int
    limit: float | None


def measure(call: Call) -> Replicate:
    """Run here if the test is known to be fast or cannot be sent away, else in a child."""
    if _CAN_LIMIT and (call.limit is not None or not call.method.fast):
        try:
            message = cloudpickle.dumps(call)
        except (pickle.PicklingError, TypeError):
            pass
        else:
            return _ask_child(message, call.limit)
    with contextlib.nullcontext() if call.method.fast else _one_at_a_time:
        return _timed(call, time.thread_time, lambda seconds: None)


def _timed(call: Call, clock: Callable[[], float], alarm: Callable[[float], object]) -> Replicate:
    if (call.method, call.cell.key) not in _warm:
        alarm(max(call.limit, WARM_UP_SECONDS) if call.limit else 0)
        with contextlib.suppress(Exception):  # The replicate itself will show any error.
            call.cell.warm_up(call.method)
        _warm.add((call.method, call.cell.key))
    value, problem = None, ""
    alarm(call.limit or 0)
    cpu, wall = clock(), time.perf_counter()
    try:
        value = call.cell.apply(call.method, call.data, call.seed)
    except Exception as error:
        problem = f"{type(error).__name__}: {error}"
    cpu, wall = clock() - cpu, time.perf_counter() - wall
    alarm(0)
    return Replicate(value, round(cpu, 7), round(wall, 7), problem)


def _ask_child(message: bytes, limit: float | None) -> Replicate:
    try:
        child = _idle.pop()
    except IndexError:
        child = _start_child()
    assert child.stdin and child.stdout
    start = time.perf_counter()
    try:
        child.stdin.write(message)
        child.stdin.flush()
        while not select.select([child.stdout], [], [], POLL_SECONDS)[0]:
            stop_if_abandoned()
        reply: Replicate = pickle.load(child.stdout)
    except (EOFError, BrokenPipeError):
        code = child.wait()
        _stop(child)
        if limit and code == -signal.SIGPROF:
            return Replicate(None, limit, time.perf_counter() - start)
        return Replicate(None, 0, 0, f"its process ended with exit code {code}")
    except BaseException:
        _stop(child)
        raise
    _idle.append(child)
    return reply


def _start_child() -> "subprocess.Popen[bytes]":
    return subprocess.Popen(
        [sys.executable, "-c", _SERVE, *sys.path],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={**os.environ, **dict.fromkeys(BLAS_THREADS, "1")},
    )


def _stop(child: "subprocess.Popen[bytes]") -> None:
    child.kill()
    with contextlib.suppress(BrokenPipeError), child:  # Closes the pipes and waits.
        pass


@atexit.register
def stop_children() -> None:
    with contextlib.suppress(IndexError):
        while True:
            _stop(_idle.pop())


def serve() -> None:
    """The child's side: answer calls until the parent closes the pipe."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)  # A test that prints must not write into the replies.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    warnings.simplefilter("ignore")
    alarm = lambda seconds: signal.setitimer(signal.ITIMER_PROF, seconds)  # noqa: E731
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            replies.write(pickle.dumps(_timed(pickle.load(requests), time.process_time, alarm)))
            sys.stdout.flush()
            replies.flush()
    os._exit(0)

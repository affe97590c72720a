"""Holding a run or an offloaded task to its limits of time and memory."""

import threading
import time
from collections.abc import Callable
from functools import partial

from jobs.compute import STARTUP_SECONDS, ComputeProcess, Died, _Work
from service._offloading import Done, OffloadedTask
from service.errors import Problem
from service.runs._execution import Stage
from service.runs.computing import Outcome
from service.settings import Settings

_LESS = "Ask for less, with variable, shock, start, end or fewer steps; or send a smaller file"


def watch(
    process: ComputeProcess,
    work: _Work,
    over_limit: Callable[[float, float], Problem | None],
    stopping: threading.Event,
    wanted: Callable[[float], bool] = lambda progress: True,
    staged: Callable[[Stage], None] = lambda stage: None,
) -> Outcome | Done | Problem | None:
    """How the work ended; None if it was stopped or is no longer `wanted`. Raises `Died`.

    `over_limit` judges seconds and megabytes. Neither it nor `wanted` may wait for anything, least
    of all the database, or the limits would wait too.
    """
    process.begin(work)
    started, progress = time.monotonic() + STARTUP_SECONDS, 0.0
    while True:
        report = process.poll(0.05)
        if isinstance(report, Outcome | Done | Problem):
            return report
        if isinstance(report, str):
            staged(report)
        elif report is not None:
            started, progress = min(started, time.monotonic()), max(progress, report)
        if stopping.is_set():
            process.close()
            return None
        problem = over_limit(time.monotonic() - started, process.megabytes())
        if problem or not wanted(progress):
            process.replace()
            return problem


def supervised(
    process: ComputeProcess, task: OffloadedTask, settings: Settings, stopping: threading.Event
) -> Done | Problem:
    """The process is ready for the next task afterwards, whatever became of this one."""
    if stopping.is_set():
        return _stopped()
    try:
        over_limit = partial(_over_limit, settings, task)
        ending = watch(process, (task, settings), over_limit, stopping)
    except Died:
        if stopping.is_set():
            process.close()
            return _stopped()
        process.replace()
        detail = "The process that computed this died. Try again, and check the memory."
        return Problem.of(503, "process_lost", detail)
    assert not isinstance(ending, Outcome)
    return _stopped() if ending is None else ending


def _stopped() -> Problem:
    return Problem.of(503, "stopping", "The service is stopping. Try again shortly.")


def _over_limit(
    settings: Settings, task: OffloadedTask, seconds: float, megabytes: float
) -> Problem | None:
    most, setting, less = settings.answer_seconds, "ANSWER_SECONDS", _LESS
    if task.lane == "feeds":  # its series' own deadlines can add up to more than an answer's
        most, setting, less = settings.run_seconds, "RUN_SECONDS", "Fetch fewer or smaller files"
    if seconds > most:
        detail = f"This passed the time limit of {most:g} seconds. {less}"
        return Problem.of(422, "time_limit", f"{detail}; or raise SHOCKWELL_{setting}.")
    if megabytes > settings.answer_megabytes:
        detail = f"This passed the memory limit of {settings.answer_megabytes} MB. {less}"
        return Problem.of(422, "memory_limit", f"{detail}; or raise SHOCKWELL_ANSWER_MEGABYTES.")
    return None

"""The supervised processes in which an API has its offloaded tasks done."""

import logging
import threading
from collections import deque
from concurrent.futures import Future
from dataclasses import dataclass, field

from jobs._processes.supervision import supervised
from jobs.compute import ComputeProcess
from service._offloading import Done, OffloadedTask
from service.errors import Problem, TooMany
from service.settings import Settings

log = logging.getLogger(__name__)


@dataclass(frozen=True, eq=False)
class _Ticket:
    task: OffloadedTask
    outcome: Future[Done | Problem] = field(default_factory=Future)


class Pool:
    """Callers take turns. A process starts when it is first needed, and then stays warm."""

    def __init__(self, settings: Settings, processes: int) -> None:
        self._settings, self._most = settings, processes
        self._changed, self._stopping = threading.Condition(), threading.Event()
        self._waiting: dict[str, deque[_Ticket]] = {}
        """By caller, the one whose turn is next first."""
        self._shared: dict[str, _Ticket] = {}
        self._threads: list[threading.Thread] = []
        self._open = 0
        """Tickets that are waiting or in hand."""

    def submit(self, task: OffloadedTask, caller: str) -> Future[Done | Problem]:
        with self._changed:
            if task.is_shared and task.name in self._shared:
                return self._shared[task.name].outcome
            most, own = self._settings.answer_queue, len(self._waiting.get(caller, ()))
            if self._open >= 2 * most or own >= most:
                detail = (
                    f"{self._open} requests are waiting to be computed, {own} of them yours. Ask "
                    "fewer at once, or raise SHOCKWELL_ANSWER_QUEUE."
                )
                raise TooMany("too_many_questions", detail, 5)
            ticket, self._open = _Ticket(task), self._open + 1
            ticket.outcome.set_running_or_notify_cancel()  # one who hangs up cancels nobody's
            self._waiting.setdefault(caller, deque()).append(ticket)
            if task.is_shared:
                self._shared[task.name] = ticket
            self.start(self._open)
            self._changed.notify()
            return ticket.outcome

    def start(self, processes: int = 1) -> None:
        with self._changed:
            while len(self._threads) < min(processes, self._most):
                self._threads.append(threading.Thread(target=self._serve, daemon=True))
                self._threads[-1].start()

    def close(self) -> None:
        self._stopping.set()
        with self._changed:
            self._changed.notify_all()
        for thread in self._threads:
            thread.join()

    def turn_away(self, outcome: Future[Done | Problem]) -> None:
        """End a wait that has lasted too long. An offloaded task that is in hand goes on."""
        with self._changed:
            for caller, tickets in self._waiting.items():
                if ticket := next((one for one in tickets if one.outcome is outcome), None):
                    tickets.remove(ticket)
                    if not tickets:
                        del self._waiting[caller]
                    detail = "The service is busy, and did not get to this. Try again shortly."
                    return self._end(ticket, Problem.of(503, "busy", detail))
        return None

    def _serve(self) -> None:
        process = _started()
        try:
            while ticket := self._next():
                process = process or _started()
                self._end(ticket, self._outcome(process, ticket))
                del ticket  # which may hold an upload, or a large reply
        finally:
            if process:
                process.close()

    def _outcome(self, process: ComputeProcess | None, ticket: _Ticket) -> Done | Problem:
        try:
            if process:
                return supervised(process, ticket.task, self._settings, self._stopping)
        except Exception:
            log.exception("An offloaded task could not be handed over")
        return Problem.of(503, "busy", "No process could be started for this. Try again.")

    def _end(self, ticket: _Ticket, outcome: Done | Problem) -> None:
        with self._changed:
            self._open -= 1
            self._shared.pop(ticket.task.name, None)
        ticket.outcome.set_result(outcome)

    def _next(self) -> _Ticket | None:
        with self._changed:
            self._changed.wait_for(lambda: self._waiting or self._stopping.is_set())
            if not self._waiting:
                return None
            caller = next(iter(self._waiting))
            tickets = self._waiting.pop(caller)
            ticket = tickets.popleft()
            if tickets:
                self._waiting[caller] = tickets
            return ticket


def _started() -> ComputeProcess | None:
    try:
        return ComputeProcess(1)
    except OSError:
        log.exception("A process could not be started")
        return None

"""Routes that wait for their offloaded tasks, holding no thread meanwhile."""

import asyncio
from collections.abc import Callable, Coroutine
from typing import Any

from fastapi import Request, Response
from fastapi.routing import APIRoute

from api.uploads import _discard
from service._offloading import Deferred, Done, OffloadedTask, deferring
from service._requests import caller
from service.errors import Problem


class DeferringRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def patiently(request: Request) -> Response:
            pools = request.app.state.pools
            caller.set(request.scope["caller"])  # a request's task has a context of its own
            if request.method == "POST" and request.url.path.endswith(("/runs", "/studies")):
                pools["answers"].start()  # so that it is warm when the results are asked for
            with deferring() as outcomes:
                try:
                    while True:
                        try:
                            return await handle(request)
                        except Deferred as deferred:
                            task = deferred.task
                        outcomes[task.name] = await _outcome(request, task)
                finally:
                    _discard(request)

        return patiently


async def _outcome(request: Request, task: OffloadedTask) -> Done | Problem:
    pool, settings = request.app.state.pools[task.lane], request.app.state.db.settings
    outcome = pool.submit(task, request.scope["caller"])
    loop = asyncio.get_running_loop()
    patience = loop.call_later(settings.answer_seconds, pool.turn_away, outcome)
    try:
        return await asyncio.wrap_future(outcome)
    finally:
        patience.cancel()

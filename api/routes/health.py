from functools import lru_cache

from fastapi import APIRouter, Request
from fastapi.responses import PlainTextResponse
from prometheus_client import generate_latest

from api.inputs import Broker, Db
from api.problems import documented
from service import __version__
from service.schema import Reply
from service.storage._probes import Room

router = APIRouter(tags=["operations"], responses=documented())
_room = lru_cache(maxsize=1)(Room)


class Health(Reply):
    status: str = "ok"
    """`ok`. A service that is not ready answers with a problem instead."""
    version: str = __version__
    """Of Shockwell."""


@router.get("/healthz")
async def get_health() -> Health:
    """The process is alive."""
    return Health()


@router.get("/readyz")
def get_readiness(db: Db, queues: Broker) -> Health:
    """The database has this release's schema and room on its disk; the broker answers. Or 503."""
    db.check()
    _room(db).check()
    queues.check()
    return Health()


@router.get("/metrics", response_class=PlainTextResponse)
def get_metrics(request: Request) -> PlainTextResponse:
    """For Prometheus: the queue, run times, failures, each model's staleness, and webhooks."""
    content = generate_latest(request.app.state.registry)
    return PlainTextResponse(content, media_type="text/plain; version=0.0.4")

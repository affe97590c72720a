from fastapi import APIRouter

from api.inputs import Broker, Db
from api.problems import documented
from service import __version__
from service.schema import Reply

router = APIRouter(tags=["operations"], responses=documented())


class Health(Reply):
    status: str = "ok"
    version: str = __version__


@router.get("/healthz")
async def get_health() -> Health:
    """The process is alive."""
    return Health()


@router.get("/readyz")
def get_readiness(db: Db, queues: Broker) -> Health:
    """The database answers and has this release's schema, and the broker answers. Else 503."""
    db.check()
    queues.check()
    return Health()

from fastapi import APIRouter, Response

from api._http.offloading import DeferringRoute
from api.inputs import Broker, Db, Named
from api.problems import documented
from api.routes.datasets import VERSIONED, versioned
from service.datasets.records import Dataset
from service.feeds import refresh
from service.feeds.definition import Feed

router = APIRouter(
    prefix="/v1/datasets/{name}",
    tags=["datasets"],
    responses=documented(404),
    route_class=DeferringRoute,
)


@router.put("/feed", status_code=201, responses={200: {"model": Feed, "description": "Replaced."}})
def put_feed(db: Db, name: Named, feed: Feed, response: Response) -> Feed:
    """Declare columns as outside series. The dataset need not exist yet; nothing is fetched."""
    response.status_code = 201 if refresh.declare(db, name, feed) else 200
    return feed


@router.get("/feed")
def get_feed(db: Db, name: Named) -> Feed:
    """The declared series."""
    return refresh.get(db, name)


@router.delete("/feed", status_code=204)
def delete_feed(db: Db, name: Named) -> None:
    """Stop refreshing. The data stay."""
    refresh.remove(db, name)


@router.post("/refresh", **VERSIONED)
def refresh_dataset(db: Db, queues: Broker, name: Named, response: Response) -> Dataset:
    """Fetch every declared series now. If one fails, the reply is a 502 and nothing changes."""
    return versioned(refresh.refresh(db, name), queues, response)

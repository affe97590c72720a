from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Query, Response

from api._http.offloading import DeferringRoute
from api.inputs import Broker, Conditional, Db, Named
from api.problems import documented
from api.routes.datasets import _INJECTED, VERSIONED, versioned
from service._conditional import ALWAYS, DIGEST_HEADER, entity_tag, hidden_digest
from service._offloading import run_in_subprocess
from service.datasets.records import Dataset, Observations
from service.errors import Problem
from service.feeds import refresh
from service.feeds.definition import Feed
from service.schema import Reply

router = APIRouter(
    prefix="/v1/datasets/{name}",
    tags=["datasets"],
    responses=documented(404),
    route_class=DeferringRoute,
)


class FeedState(Reply):
    error: Problem | None
    """Null if the feed works. Else why its last scheduled refresh failed, or `feed_untried` if no
    refresh has worked since it was saved."""


@router.put(
    "/feed",
    status_code=201,
    responses={200: {"model": Feed, "description": "Replaced, or a dry run."}, **documented(412)},
)
def put_feed(
    db: Db,
    name: Named,
    feed: Feed,
    response: Response,
    dry_run: Annotated[bool, Query(description="Check it, and store nothing.")] = False,
    expected: Conditional = ALWAYS,
) -> Feed:
    """Declare columns as outside series. The dataset need not exist yet; nothing is fetched."""
    is_new = refresh.declare(db, name, feed, expected, dry_run)
    response.status_code = 201 if is_new and not dry_run else 200
    if not dry_run:
        _tag(response, feed.model_dump(mode="json"))
    return feed


@router.get("/feed")
def get_feed(db: Db, name: Named, response: Response = _INJECTED) -> Feed:
    """The declared series."""
    definition = refresh._stored(db, name).definition
    if response is not None:
        _tag(response, definition)
    return Feed.model_validate(definition)


@router.get("/feed/state")
def get_feed_state(db: Db, name: Named) -> FeedState:
    """Whether the feed is known to work."""
    return FeedState(error=refresh._stored(db, name).error)


@router.post("/feed/trial", response_model=Observations)
def try_feed(db: Db, name: Named, feed: Feed) -> Response:
    """Fetch this feed, and give the dataset as its refresh would leave it. Stores nothing."""
    work = partial(refresh._tried, name=name, feed=feed)
    content = run_in_subprocess(db, work, "trial", lane="feeds")
    return Response(content, media_type="application/json")


@router.delete("/feed", status_code=204, responses=documented(412))
def delete_feed(db: Db, name: Named, expected: Conditional = ALWAYS) -> None:
    """Stop refreshing. The data stay."""
    refresh.remove(db, name, expected)


@router.post("/refresh", **VERSIONED)
def refresh_dataset(
    db: Db, queues: Broker, name: Named, response: Response, expected: Conditional = ALWAYS
) -> Dataset:
    """Fetch every declared series now. If one fails, the reply is a 502 and nothing changes."""
    return versioned(refresh.refresh(db, name, expected), queues, response)


def _tag(response: Response, definition: dict[str, Any]) -> None:
    tag = entity_tag(definition)
    response.headers.update({"ETag": tag, DIGEST_HEADER: hidden_digest(tag, definition)})

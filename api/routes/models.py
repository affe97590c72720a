from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Response

from api._http.offloading import DeferringRoute
from api.inputs import Broker, Db, Idempotency, Named, Paged, Wait
from api.problems import documented
from api.routes.results import BINARY, _named, result_routes
from api.routes.runs import ACCEPTED, accepted
from service._offloading import run_in_subprocess
from service.models import latest, records, triggers
from service.models._gates import acceptance
from service.models._scoring import track_record
from service.models.definition import ModelDefinition
from service.models.records import Model
from service.results.formats import MEDIA_TYPES
from service.runs.records import Run, RunFilter, newest
from service.schema import Page
from service.webhooks import deliveries
from service.webhooks.deliveries import Delivery

router = APIRouter(
    prefix="/v1/models", tags=["models"], responses=documented(404), route_class=DeferringRoute
)


@router.put(
    "/{name}", status_code=201, responses={200: {"model": Model, "description": "Replaced."}}
)
def put_model(db: Db, name: Named, definition: ModelDefinition, response: Response) -> Model:
    """Save a model, after checking its spec against today's data. This starts no run.

    Changed gates judge its existing runs again.
    """
    model, is_new = records.save(db, name, definition)
    response.status_code = 201 if is_new else 200
    return model


@router.get("")
def list_models(db: Db, paging: Paged) -> Page[Model]:
    """Models, by name."""
    return records.listed(db, paging)


@router.get("/{name}")
def get_model(db: Db, name: Named) -> Model:
    """A model's definition and its next slot."""
    return records.get(db, name)


@router.delete("/{name}", status_code=204)
def delete_model(db: Db, name: Named) -> None:
    """Delete a model and its deliveries. Its runs stay."""
    records.remove(db, name)


@router.post("/{name}/pause")
def pause_model(db: Db, name: Named) -> Model:
    """Stop the schedule and `on_new_data`."""
    return records.set_paused(db, name, True)


@router.post("/{name}/resume")
def resume_model(db: Db, name: Named) -> Model:
    """Go on from the next slot or version. Those that passed while paused are not made up."""
    return records.set_paused(db, name, False)


@router.post("/{name}/runs", **ACCEPTED)
async def run_model(
    db: Db, queues: Broker, name: Named, key: Idempotency, wait: Wait, response: Response
) -> Run:
    """Run now, on the dataset as it stands."""
    return await accepted(lambda: triggers.run_now(db, name, key), db, queues, wait, response)


@router.get("/{name}/runs")
def list_model_runs(db: Db, name: Named, paging: Paged) -> Page[Run]:
    """The model's runs, newest first."""
    return newest(db, RunFilter(model=records.get(db, name).name, **paging.model_dump()))


@router.post("/{name}/runs/{id}/accept", responses=documented(409))
def accept_model_run(db: Db, name: Named, id: Named) -> Run:
    """Overrule the gates that hold a run. It becomes `latest`, unless a good run is newer."""
    return acceptance.accept(db, name, id)


@router.get("/{name}/latest")
def get_latest(db: Db, name: Named, response: Response = None) -> latest.Latest:  # type: ignore[assignment]
    """The newest run that succeeded and passed the gates, and how stale it is."""
    _named(response or Response(), db, found := latest.latest(db, name))
    return found


@router.get(
    "/{name}/track-record",
    response_model=track_record.TrackRecord,
    responses={200: {"content": {MEDIA_TYPES[x]: BINARY for x in ("csv", "svg", "png")}}}
    | documented(409),
)
def get_track_record(
    db: Db, name: Named, asked: Annotated[track_record.TrackRecordQuery, Query()]
) -> Response:
    """The forecasts that it published, against the outcomes now known and beside no change."""
    work = partial(track_record.answer, name=records.get(db, name).name, asked=asked)
    content = run_in_subprocess(db, work, "track record")
    return Response(content, media_type=MEDIA_TYPES[asked.format])


@router.get("/{name}/deliveries")
def list_deliveries(db: Db, name: Named, paging: Paged) -> Page[Delivery]:
    """The webhook's deliveries, newest first."""
    return deliveries.listed(db, records.get(db, name).name, paging)


@router.get("/{name}/deliveries/{id}")
def get_delivery(db: Db, name: Named, id: Named) -> Delivery:
    """A delivery and its attempts."""
    return deliveries.get(db, name, id)


@router.post("/{name}/deliveries/{id}/retry")
def retry_delivery(db: Db, name: Named, id: Named) -> Delivery:
    """Send it again now, to the model's present URL."""
    return deliveries.retry(db, name, id)


@router.delete("/{name}/deliveries/{id}", status_code=204)
def delete_delivery(db: Db, name: Named, id: Named) -> None:
    """Forget a delivery, and stop trying."""
    deliveries.remove(db, name, id)


def _latest(db: Db, name: Named) -> latest.Latest:
    return latest.latest(db, name)


results = result_routes("/v1/models/{name}/latest", _latest, "latest", "latest results")

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Response

from api._http.as_of import DECLARED, AsOf
from api._http.offloading import DeferringRoute
from api.inputs import Broker, Conditional, Db, Idempotency, Named, Paged, Wait
from api.problems import documented
from api.routes.datasets import _INJECTED
from api.routes.results import BINARY, _named, result_routes
from api.routes.runs import ACCEPTED, accepted
from service._conditional import ALWAYS, DIGEST_HEADER
from service._offloading import run_in_subprocess
from service.models import latest, records, triggers
from service.models._gates import acceptance
from service.models._record import history, pins
from service.models._scoring import track_record
from service.models.definition import ModelDefinition
from service.models.records import Model
from service.results.formats import MEDIA_TYPES
from service.runs._publishing import Publication
from service.runs.records import Run, RunFilter, newest
from service.schema import Page
from service.webhooks import deliveries
from service.webhooks.deliveries import Delivery

router = APIRouter(
    prefix="/v1/models", tags=["models"], responses=documented(404), route_class=DeferringRoute
)


@router.put(
    "/{name}",
    status_code=201,
    responses={200: {"model": Model, "description": "Replaced."}, **documented(412)},
)
def put_model(
    db: Db,
    name: Named,
    definition: ModelDefinition,
    response: Response,
    dry_run: bool = False,
    expected: Conditional = ALWAYS,
) -> Model:
    """Save a model, after checking its spec against today's data. This starts no run.

    Changed gates judge its runs of this spec again. `dry_run` saves nothing, answers 200, and says
    in `warnings` whether `latest` would move or vanish.
    """
    model, is_new = records.save(db, name, definition, dry_run, expected)
    response.status_code = 201 if is_new and not dry_run else 200
    return model if dry_run else _tagged(model, response)


@router.get("")
def list_models(db: Db, paging: Paged) -> Page[Model]:
    """Models, by name."""
    return records.listed(db, paging)


@router.get("/{name}")
def get_model(db: Db, name: Named, response: Response = _INJECTED) -> Model:
    """A model's definition and its next slot."""
    return _tagged(records.get(db, name), response)


@router.delete("/{name}", status_code=204, responses=documented(412))
def delete_model(db: Db, name: Named, expected: Conditional = ALWAYS) -> None:
    """Delete a model and its deliveries. Its runs and its publications stay."""
    records.remove(db, name, expected)


@router.post("/{name}/pause", responses=documented(412))
def pause_model(
    db: Db, name: Named, response: Response = _INJECTED, expected: Conditional = ALWAYS
) -> Model:
    """Stop the schedule and `on_new_data`."""
    return _tagged(records.set_paused(db, name, True, expected), response)


@router.post("/{name}/resume", responses=documented(412))
def resume_model(
    db: Db, name: Named, response: Response = _INJECTED, expected: Conditional = ALWAYS
) -> Model:
    """Go on from the next slot or version. Those that passed while paused are not made up."""
    return _tagged(records.set_paused(db, name, False, expected), response)


@router.post("/{name}/runs", **ACCEPTED)
async def run_model(
    db: Db,
    queues: Broker,
    name: Named,
    key: Idempotency,
    wait: Wait,
    response: Response,
    expected: Conditional = ALWAYS,
) -> Run:
    """Run now, on the dataset as it stands."""
    return await accepted(
        lambda: triggers.run_now(db, name, key, expected), db, queues, wait, response
    )


@router.get("/{name}/runs")
def list_model_runs(db: Db, name: Named, paging: Paged) -> Page[Run]:
    """The model's runs, newest first."""
    return newest(db, RunFilter(model=records.get(db, name).name, **paging.model_dump()))


@router.post("/{name}/runs/{id}/accept", responses=documented(409, 412))
def accept_model_run(db: Db, name: Named, id: Named, expected: Conditional = ALWAYS) -> Run:
    """Overrule the gates that hold a run. It becomes `latest`, unless a good run is newer."""
    return acceptance.accept(db, name, id, expected)


@router.get("/{name}/latest", **DECLARED)
def get_latest(db: Db, name: Named, response: Response = None, as_of: AsOf = None) -> latest.Latest:  # type: ignore[assignment]
    """The pinned run, or else the newest that succeeded and passed the gates; and its staleness."""
    _named(response or Response(), db, found := _latest(db, name, as_of))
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


@router.get("/{name}/publications")
def list_publications(db: Db, name: Named, paging: Paged) -> Page[Publication]:
    """Every move of `latest`, newest first. They outlive their runs, and the model too."""
    return history.listed(db, name, paging)


@router.put("/{name}/pin", responses=documented(409, 412))
def pin_model(db: Db, name: Named, pin: pins.Pin, expected: Conditional = ALWAYS) -> latest.Latest:
    """Hold `latest` on one good run, while newer ones go on being made."""
    pins.pin(db, name, pin.run, expected)
    return latest.latest(db, name)


@router.delete("/{name}/pin", status_code=204, responses=documented(412))
def unpin_model(db: Db, name: Named, expected: Conditional = ALWAYS) -> None:
    """Let `latest` be the newest good run again."""
    pins.unpin(db, name, expected)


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


def _tagged(model: Model, response: Response | None) -> Model:
    if response is not None:
        response.headers.update({"ETag": model._tag, DIGEST_HEADER: model._digest})
    return model


def _latest(db: Db, name: Named, as_of: AsOf) -> latest.Latest:
    return history.latest_at(db, name, as_of) if as_of else latest.latest(db, name)


results = result_routes(
    "/v1/models/{name}/latest", _latest, "latest", "latest results", has_past=True
)

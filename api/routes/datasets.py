from datetime import datetime
from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Path, Query, Response

from api._http.as_of import DECLARED, AsOf
from api._http.offloading import DeferringRoute
from api.inputs import Broker, Conditional, Db, Named, Paged
from api.problems import documented
from api.uploads import Upload
from jobs.queues import Queues
from service._conditional import ALWAYS
from service._offloading import run_in_subprocess
from service.datasets import diagnostics, records, uploads
from service.datasets._transfer import csv_export, intake
from service.datasets._versions import past, withdrawal
from service.datasets.records import Dataset, Observations
from service.errors import Invalid
from service.families.svar.spec import SvarSpec
from service.results.diagnostics import Diagnostics
from service.results.formats import MEDIA_TYPES
from service.schema import Page

router = APIRouter(
    prefix="/v1/datasets", tags=["datasets"], responses=documented(404), route_class=DeferringRoute
)

Options = Annotated[intake.UploadQuery, Query()]
Version = Annotated[int | None, Query(ge=1, lt=2**31, description="By default, the newest.")]
Entity = Annotated[str | None, Query(max_length=200, description="Of a panel, only its rows.")]
VERSIONED: dict[str, Any] = {
    "status_code": 201,
    "response_description": "A new version.",
    "responses": {
        200: {"model": Dataset, "description": "Nothing changed."},
        **documented(412, 413),
    },
}
_OneVersion = Annotated[
    int | None, Query(ge=1, lt=2**31, description="Withdraw this version, and delete nothing.")
]
_INJECTED: Any = None
"""The default of a dependency that follows optional parameters."""
_FILE = {"type": "string", "format": "binary"}
_CSV: dict[int | str, dict[str, Any]] = {200: {"content": {"text/csv": {"schema": _FILE}}}}
_BODIES = {
    "application/octet-stream": {"schema": _FILE},
    "multipart/form-data": {"schema": {"type": "object", "properties": {"file": _FILE}}},
}
_UNSTORED = {"model": Dataset, "description": "Nothing changed, or it was a dry run."}
UPLOAD: dict[str, Any] = VERSIONED | {
    "responses": VERSIONED["responses"] | {200: _UNSTORED},
    "openapi_extra": {"requestBody": {"required": True, "content": _BODIES}},
}


@router.put("/{name}", **UPLOAD)
def put_dataset(
    db: Db,
    queues: Broker,
    name: Named,
    file: Upload,
    options: Options,
    response: Response,
    expected: Conditional = ALWAYS,
) -> Dataset:
    """Upload a whole dataset. The body is the file, and its format is told from its content."""
    stored = intake.stored(db, uploads.replace, name, file, options, expected)
    return versioned(stored, queues, response)


@router.patch("/{name}", **UPLOAD)
def patch_dataset(
    db: Db,
    queues: Broker,
    name: Named,
    file: Upload,
    options: Options,
    response: Response,
    expected: Conditional = ALWAYS,
) -> Dataset:
    """Merge new or revised rows and columns by entity and date. Empty cells change nothing."""
    stored = intake.stored(db, uploads.amend, name, file, options, expected)
    return versioned(stored, queues, response)


@router.get("")
def list_datasets(db: Db, paging: Paged) -> Page[Dataset]:
    """The newest version of each dataset, by name."""
    return records.newest(db, paging)


@router.get("/{name}", **DECLARED)
def get_dataset(
    db: Db, name: Named, version: Version = None, as_of: AsOf = None, response: Response = _INJECTED
) -> Dataset:
    """One version's frequency, span and columns."""
    found = records.get(db, name, _chosen(db, name, version, as_of))
    if response is not None:
        response.headers["ETag"] = records._tag(found)
    return found.model_copy(update={"withdrawn_at": None}) if as_of else found


@router.get("/{name}/versions")
def list_dataset_versions(db: Db, name: Named, paging: Paged) -> Page[Dataset]:
    """Every version, newest first. One that was withdrawn has `withdrawn_at`."""
    return records.history(db, name, paging)


@router.delete(
    "/{name}/versions/{n}",
    status_code=204,
    name="withdraw_dataset_version",
    responses=documented(409, 412),
)
def _withdraw(
    db: Db,
    queues: Broker,
    name: Named,
    n: Annotated[int, Path(ge=1, lt=2**31)],
    expected: Conditional = ALWAYS,
) -> None:
    """Take one version out of use. It can still be read, and its number is never used again."""
    queues.send(withdrawal.withdraw(db, name, n, expected))


@router.get("/{name}/observations", response_model=Observations, responses=_CSV, **DECLARED)
def get_observations(
    db: Db,
    name: Named,
    version: Version = None,
    entity: Entity = None,
    format: Literal["json", "csv"] = "json",
    as_of: AsOf = None,
) -> Observations | Response:
    """The numbers as they were read. Either format uploads again unchanged."""
    version = _chosen(db, name, version, as_of)
    if not records._is_light(db, f"{name}@{version or ''}"):
        work = partial(
            intake.observations, name=name, version=version, entity=entity, format=format
        )
        return Response(run_in_subprocess(db, work, "observations"), media_type=MEDIA_TYPES[format])
    found = records.observations(db, name, version, entity)
    return (
        Response(csv_export.written(found), media_type=MEDIA_TYPES["csv"])
        if format == "csv"
        else found
    )


@router.get("/{name}/diagnostics", response_model=Diagnostics, responses=_CSV)
def diagnose_columns(
    db: Db, name: Named, asked: Annotated[diagnostics.ColumnsQuery, Query()]
) -> Response:
    """A run's diagnostics before any run, on the columns that `variable` names, or on all."""
    work = partial(diagnostics.of_columns, name=name, query=asked)
    return Response(
        run_in_subprocess(db, work, "diagnostics"), media_type=MEDIA_TYPES[asked.format]
    )


@router.post("/{name}/diagnostics", response_model=Diagnostics, responses=_CSV)
def diagnose_spec(
    db: Db,
    name: Named,
    spec: SvarSpec,
    asked: Annotated[diagnostics.VersionQuery, Query()],
) -> Response:
    """The same for an `svar` spec, with its formulas and deterministic terms. Stores nothing."""
    content = run_in_subprocess(
        db, partial(diagnostics.of_spec, name=name, spec=spec, query=asked), "diagnostics"
    )
    return Response(content, media_type=MEDIA_TYPES[asked.format])


@router.delete("/{name}", status_code=204, responses=documented(409, 412))
def delete_dataset(
    db: Db,
    name: Named,
    force: bool = False,
    version: _OneVersion = None,
    queues: Broker = _INJECTED,
    expected: Conditional = ALWAYS,
) -> None:
    """Delete every version. Refused while runs or models use it, unless `force` deletes them."""
    if version is None:
        records.remove(db, name, force, expected)
    else:
        _withdraw(db, queues, name, version, expected)


def _chosen(db: Db, name: str, version: int | None, as_of: datetime | None) -> int | None:
    if version and as_of:
        raise Invalid("invalid_request", "version and as_of each choose a version. Give only one.")
    return past.version_at(db, name, as_of) if as_of else version


def versioned(stored: uploads.Stored, queues: Queues, response: Response) -> Dataset:
    queues.send(stored.run_ids)
    dataset = stored.dataset
    response.status_code = 201 if stored.is_new else 200
    if not dataset.preview:
        response.headers["Location"] = f"{router.prefix}/{dataset.name}?version={dataset.version}"
        response.headers["ETag"] = records._tag(dataset)
    return dataset

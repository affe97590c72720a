from typing import Annotated, Any

from fastapi import APIRouter, Query, Response

from api.inputs import Broker, Db, Named, Paged
from api.problems import documented
from api.uploads import Upload
from jobs.queues import Queues
from service.datasets import diagnostics, records, uploads
from service.datasets.records import Dataset, Observations
from service.families.svar.spec import SvarSpec
from service.files import ReadOptions
from service.results.diagnostics import Diagnostics
from service.results.formats import MEDIA_TYPES
from service.schema import Page

router = APIRouter(prefix="/v1/datasets", tags=["datasets"], responses=documented(404))

Options = Annotated[ReadOptions, Query()]
Version = Annotated[int | None, Query(ge=1, lt=2**31, description="By default, the newest.")]
Entity = Annotated[str | None, Query(max_length=200, description="Of a panel, only its rows.")]
VERSIONED: dict[str, Any] = {
    "status_code": 201,
    "response_description": "A new version.",
    "responses": {200: {"model": Dataset, "description": "Nothing changed."}, **documented(413)},
}
_FILE = {"type": "string", "format": "binary"}
_CSV: dict[int | str, dict[str, Any]] = {200: {"content": {"text/csv": {"schema": _FILE}}}}
_BODIES = {
    "application/octet-stream": {"schema": _FILE},
    "multipart/form-data": {"schema": {"type": "object", "properties": {"file": _FILE}}},
}
UPLOAD: dict[str, Any] = VERSIONED | {
    "openapi_extra": {"requestBody": {"required": True, "content": _BODIES}}
}


@router.put("/{name}", **UPLOAD)
def put_dataset(
    db: Db, queues: Broker, name: Named, file: Upload, options: Options, response: Response
) -> Dataset:
    """Upload a whole dataset. The body is the file, and its format is told from its content."""
    return versioned(uploads.replace(db, name, file, options), queues, response)


@router.patch("/{name}", **UPLOAD)
def patch_dataset(
    db: Db, queues: Broker, name: Named, file: Upload, options: Options, response: Response
) -> Dataset:
    """Merge new or revised rows and columns by entity and date. Empty cells change nothing."""
    return versioned(uploads.amend(db, name, file, options), queues, response)


@router.get("")
def list_datasets(db: Db, paging: Paged) -> Page[Dataset]:
    """The newest version of each dataset, by name."""
    return records.newest(db, paging)


@router.get("/{name}")
def get_dataset(db: Db, name: Named, version: Version = None) -> Dataset:
    """One version's frequency, span and columns."""
    return records.get(db, name, version)


@router.get("/{name}/versions")
def list_dataset_versions(db: Db, name: Named, paging: Paged) -> Page[Dataset]:
    """Every version, newest first."""
    return records.history(db, name, paging)


@router.get("/{name}/observations")
def get_observations(
    db: Db, name: Named, version: Version = None, entity: Entity = None
) -> Observations:
    """The numbers as they were read."""
    return records.observations(db, name, version, entity)


@router.get("/{name}/diagnostics", response_model=Diagnostics, responses=_CSV)
def diagnose_columns(
    db: Db, name: Named, asked: Annotated[diagnostics.ColumnsQuery, Query()]
) -> Response:
    """A run's diagnostics before any run, on the columns that `variable` names, or on all."""
    return Response(diagnostics.of_columns(db, name, asked), media_type=MEDIA_TYPES[asked.format])


@router.post("/{name}/diagnostics", response_model=Diagnostics, responses=_CSV)
def diagnose_spec(
    db: Db,
    name: Named,
    spec: SvarSpec,
    asked: Annotated[diagnostics.VersionQuery, Query()],
) -> Response:
    """The same for an `svar` spec, with its formulas and deterministic terms. Stores nothing."""
    content = diagnostics.of_spec(db, name, spec, asked)
    return Response(content, media_type=MEDIA_TYPES[asked.format])


@router.delete("/{name}", status_code=204, responses=documented(409))
def delete_dataset(db: Db, name: Named, force: bool = False) -> None:
    """Delete every version. Refused while runs or models use it, unless `force` deletes them."""
    records.remove(db, name, force)


def versioned(stored: uploads.Stored, queues: Queues, response: Response) -> Dataset:
    queues.send(stored.run_ids)
    dataset = stored.dataset
    response.status_code = 201 if stored.is_new else 200
    response.headers["Location"] = f"{router.prefix}/{dataset.name}?version={dataset.version}"
    return dataset

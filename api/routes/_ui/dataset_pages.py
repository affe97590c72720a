"""A dataset's page, and the forms that add a row to it and withdraw a version."""

from functools import partial
from typing import Annotated, Any

from fastapi import Query, Request, Response

from api.inputs import Broker, Db, Named
from api.routes._ui import shared
from api.routes.datasets import Version
from service._offloading import run_in_subprocess
from service.datasets import records, uploads
from service.datasets._transfer import intake
from service.datasets._versions import withdrawal
from service.errors import ServiceError
from service.pages._forms import faults, row_form
from service.pages._views import series
from service.storage.database import Database
from service.storage.idempotency import fingerprint

router = shared.router()
Skip = Annotated[int, Query(ge=0)]


@router.get("/datasets/{name}")
def dataset_page(
    request: Request,
    db: Db,
    name: Named,
    version: Version = None,
    skip: Skip = 0,
    unchanged: bool = False,
) -> Response:
    return _shown(request, db, name, version, skip, unchanged=unchanged)


@router.post("/datasets/{name}/withdraw")
def withdraw(
    request: Request,
    db: Db,
    queues: Broker,
    name: Named,
    version: Annotated[int, Query(ge=1, lt=2**31)],
) -> Response:
    try:
        queues.send(withdrawal.withdraw(db, name, version))
    except ServiceError as error:
        return _shown(request, db, name, version, 0, error.status, refusal=error.problem.detail)
    return shared.see(f"/ui/datasets/{name}?version={version}")


@router.get("/datasets/{name}/row")
def row_page(request: Request, db: Db, name: Named, skip: Skip = 0) -> Response:
    dataset = records.get(db, name)
    return _row_form(request, db, dataset, skip, {"date": row_form.next_date(dataset)})


@router.post("/datasets/{name}/row")
def add_row(
    request: Request, db: Db, queues: Broker, name: Named, form: shared.Typed, skip: Skip = 0
) -> Response:
    """Nothing is stored until its notes have been shown, for these very values."""
    dataset = records.get(db, name)
    again = partial(_row_form, request, db, dataset, skip, form)
    if isinstance(file := row_form.as_file(dataset, form), dict):
        return again(422, errors=file)
    digest = fingerprint(file.hex())
    options = intake.UploadQuery(
        frequency=dataset.frequency,
        decimal=".",
        dry_run=form.get("store") != digest,
    )
    try:
        stored = intake.stored(db, uploads.amend, name, file, options)
    except ServiceError as error:
        return again(error.status, errors=faults.located(error, {}, "date"))
    if stored.dataset.preview:
        return again(checked=stored.dataset, digest=digest, notes=row_form.notes(stored.dataset))
    queues.send(stored.run_ids)
    return shared.see(f"/ui/datasets/{name}")


def _row_form(
    request: Request,
    db: Database,
    dataset: records.Dataset,
    skip: int,
    form: dict[str, str],
    status: int = 200,
    **more: Any,
) -> Response:
    values = {"form": form, "errors": {}, "checked": None, "skip": skip} | more
    return shared.shown(request, "row", status, None, **_series(db, dataset, skip), **values)


def _shown(
    request: Request,
    db: Database,
    name: str,
    version: int | None,
    skip: int,
    status: int = 200,
    **more: Any,
) -> Response:
    values = {"unchanged": False, "refusal": "", "newest": records.get(db, name).version} | more
    values |= _series(db, records.get(db, name, version), skip)
    values["reference"] = f"{name}@{version}" if version else name
    return shared.shown(request, "dataset", status, None, **values)


def _series(db: Database, dataset: records.Dataset, skip: int) -> dict[str, Any]:
    columns = dataset.columns[skip : skip + series.PER_PAGE]
    names = [column.name for column in columns]
    work = partial(series.drawings, name=dataset.name, version=dataset.version, columns=names)
    is_light = records._is_light(db, f"{dataset.name}@{dataset.version}")
    return {
        "dataset": dataset,
        "columns": columns,
        "drawings": work(db) if is_light else run_in_subprocess(db, work, "drawings"),
        "shown": skip + len(columns),
        "series": series,
    }

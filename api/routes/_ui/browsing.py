"""Pages for lists, datasets and studies."""

import re
from functools import partial
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Query, Request, Response
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from api import uploads as bodies
from api.inputs import Broker, Db, Named
from api.routes._ui import shared
from api.routes.datasets import Version
from service._offloading import run_in_subprocess
from service.datasets import records, uploads
from service.datasets._transfer import intake
from service.errors import Invalid, ServiceError, TooLarge, parse
from service.pages import front
from service.pages._forms import upload_form
from service.pages._views import series
from service.schema import RESOURCE_NAME, Paging
from service.storage.database import Database
from service.studies import records as studies

router = shared.router()


class _Listing(Paging):
    name: str = ""
    """To begin the form with."""


@router.get("")
def overview_page(request: Request, db: Db, after: Annotated[front._Cursors, Query()]) -> Response:
    return shared.html(front._overview(db, after, shared.beginner(request)))


@router.get("/studies/{id}")
def study_page(request: Request, db: Db, id: Named) -> Response:
    study = studies.get(db, id)
    return shared.shown(request, "study_progress", study=study)


@router.get("/datasets")
def datasets_page(request: Request, db: Db, query: Annotated[_Listing, Query()]) -> Response:
    return _listed(request, db, query, {"name": query.name})


@router.get("/datasets/{name}")
def dataset_page(
    request: Request,
    db: Db,
    name: Named,
    version: Version = None,
    skip: Annotated[int, Query(ge=0)] = 0,
) -> Response:
    dataset = records.get(db, name, version)
    columns = dataset.columns[skip : skip + series.PER_PAGE]
    names = [column.name for column in columns]
    work = partial(series.drawings, name=name, version=dataset.version, columns=names)
    is_light = records._is_light(db, f"{name}@{dataset.version}")
    return shared.shown(
        request,
        "dataset",
        dataset=dataset,
        reference=f"{name}@{version}" if version else name,
        columns=columns,
        drawings=work(db) if is_light else run_in_subprocess(db, work, "drawings"),
        shown=skip + len(columns),
        series=series,
    )


async def _form(request: Request) -> dict[str, str] | ServiceError:
    """The fields that were filled in. Read once, though the route may run twice."""
    if "fields" not in request.scope:
        try:
            with bodies._spooling():
                request.scope["fields"] = await _read(request)
        except (Invalid, TooLarge) as error:
            request.scope["fields"] = error
    return request.scope["fields"]


async def _read(request: Request) -> dict[str, str]:
    try:
        parser = MultiPartParser(
            request.headers, bodies._chunks(request), max_files=1, max_fields=100
        )
        form = await parser.parse()
    except (MultiPartException, ValueError, KeyError):
        raise Invalid("invalid_upload", "The form cannot be read. Send it again.") from None
    try:
        fields = {name: text for name, text in form.items() if isinstance(text, str) and text}
        if isinstance(file := form.get("file"), UploadFile) and file.filename:
            await bodies._keep(request, bodies._pieces(file))
        return fields
    finally:
        await form.close()


@router.post("/datasets")
def upload_page(
    request: Request,
    db: Db,
    queues: Broker,
    fields: Annotated[object, Depends(_form)],
) -> Response:
    if not isinstance(fields, dict):
        assert isinstance(fields, ServiceError)
        return _listed(request, db, Paging(), {}, fields)
    try:
        stored = _store(db, dict(fields), request.scope.get("upload"))
    except ServiceError as error:
        if error.problem.status not in (413, 422):
            raise
        return _listed(request, db, Paging(), fields, error)
    if stored.dataset.preview:
        return _listed(request, db, Paging(), fields, checked=stored.dataset)
    queues.send(stored.run_ids)
    return shared.see(f"/ui/datasets/{stored.dataset.name}")


def _store(db: Database, fields: dict[str, str], file: bytes | Path | None) -> uploads.Stored:
    if not re.fullmatch(RESOURCE_NAME, name := fields.pop("name", "").strip()):
        detail = "name: use a short name of letters, digits, - and _, such as gas-monthly."
        raise Invalid("invalid_request", detail)
    options = parse(intake.UploadQuery, fields)
    if file is None:
        raise Invalid("invalid_upload", "Choose a file.")
    return intake.stored(db, uploads.replace, name, file, options)


def _listed(
    request: Request,
    db: Database,
    paging: Paging,
    given: dict[str, str],
    error: ServiceError | None = None,
    checked: records.Dataset | None = None,
) -> Response:
    return shared.shown(
        request,
        "datasets",
        status=error.problem.status if error else 200,
        datasets=records.newest(db, paging),
        options=upload_form.options(),
        given=given,
        refusal=error.problem.detail if error else "",
        blamed=upload_form.blamed(error.problem.detail) if error else [],
        checked=checked,
    )

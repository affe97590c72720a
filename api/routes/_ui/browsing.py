"""Pages for lists, uploads and studies."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Query, Request, Response
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from api import uploads as bodies
from api.inputs import Broker, Db, Named
from api.routes._ui import shared
from service.datasets import records, uploads
from service.datasets._transfer import intake
from service.errors import Invalid, NotFound, ServiceError, TooLarge, parse
from service.pages import front
from service.pages._forms import upload_form
from service.schema import RESOURCE_NAME, Paging
from service.storage.database import Database
from service.studies import records as studies

router = shared.router()


class _Listing(Paging):
    name: str = ""
    """To begin the form with, and with the options that this dataset was read with."""


@router.get("")
def overview_page(request: Request, db: Db, after: Annotated[front._Cursors, Query()]) -> Response:
    return shared.html(front._overview(db, after, shared.beginner(request)))


@router.get("/studies/{id}")
def study_page(request: Request, db: Db, id: Named) -> Response:
    study = studies.get(db, id)
    return shared.shown(request, "study_progress", study=study)


@router.get("/datasets")
def datasets_page(request: Request, db: Db, query: Annotated[_Listing, Query()]) -> Response:
    given = {"name": query.name}
    if re.fullmatch(RESOURCE_NAME, query.name):
        with suppress(NotFound):
            read_with = records.get(db, query.name).read_with or {}
            given |= {option: str(value) for option, value in read_with.items()}
    return _listed(request, db, query, given)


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
        return _listed(request, db, Paging(), fields, error)
    if stored.dataset.preview:
        return _listed(request, db, Paging(), fields, checked=stored.dataset)
    queues.send(stored.run_ids)
    return shared.see(
        f"/ui/datasets/{stored.dataset.name}{'?unchanged=true' * (not stored.is_new)}"
    )


def _store(db: Database, fields: dict[str, str], file: bytes | Path | None) -> uploads.Stored:
    name = shared.resource_name(fields.pop("name", ""))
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
        errors=upload_form.at_fault(error) if error else {},
        advised=upload_form.advised(error) if error else [],
        checked=checked,
    )

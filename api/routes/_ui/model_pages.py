"""A model's page with its buttons, and the form that saves a model."""

from typing import Annotated, Any, Literal

from fastapi import Query, Request, Response

from api.inputs import Broker, Db, Named
from api.routes._ui import shared
from service._conditional import Precondition
from service.errors import Invalid, PreconditionFailed, ServiceError, parse
from service.models import records as models
from service.models import triggers
from service.models._gates import acceptance
from service.models._record import pins
from service.models.definition import ModelDefinition
from service.pages._forms import faults, model_form
from service.pages._views import model_page
from service.runs import records as runs
from service.schema import _name_and_version
from service.storage.database import Database

router = shared.router()
Action = Literal["run", "pause", "resume", "accept", "pin", "unpin"]
_TAKEN = "A model of this name exists. Choose another name."
_CHANGED = (
    "Someone changed this model after the form was opened, so nothing was saved. Look at it, and "
    "save again to put these settings in place of theirs."
)


@router.get("/models/{name}")
def model(
    request: Request, db: Db, name: Named, after: Annotated[model_page.Cursors, Query()]
) -> Response:
    values = model_page.values(db, name, after)
    headers = {} if all(run.finished for run in values["runs"].items) else {"Refresh": "3"}
    return shared.shown(request, "model", 200, headers, refusal="", **values)


@router.get("/runs/{id}/save")
def new_model_form(request: Request, db: Db, id: Named) -> Response:
    run = runs.get(db, id)
    form = model_form.fields({"on_new_data": bool(run.dataset)})
    return _form(request, form, _of_run(run), run=run)


@router.post("/runs/{id}/save")
def save_model(request: Request, db: Db, queues: Broker, id: Named, form: shared.Typed) -> Response:
    kept = _of_run(run := runs.get(db, id))
    given, name = model_form.read(form, kept), ""
    errors = given if isinstance(given, dict) else {}
    try:
        name = shared.resource_name(form.get("name", ""))
        if not isinstance(given, dict):
            _save_new(db, name, given)
    except ServiceError as error:
        errors |= model_form.at_fault(error)
    if errors:
        return _form(request, form, kept, errors, run=run)
    return _act(request, db, queues, name, "run", form)


def _save_new(db: Database, name: str, given: ModelDefinition) -> None:
    """The second of a double click finds what the first saved."""
    try:
        models.save(db, name, given, expected=Precondition(none_match=("*",)))
    except PreconditionFailed:
        stored = parse(ModelDefinition, models.get(db, name).model_dump(mode="json"))
        if stored.model_dump(exclude={"paused"}) != given.model_dump(exclude={"paused"}):
            raise Invalid("invalid_request", f"name: {_TAKEN}") from None


@router.get("/models/{name}/settings")
def settings_form(request: Request, db: Db, name: Named) -> Response:
    found = models.get(db, name)
    form = model_form.fields(kept := found.model_dump(mode="json"))
    return _form(request, form, kept, model=found)


@router.post("/models/{name}/settings")
def save_settings(request: Request, db: Db, name: Named, form: shared.Typed) -> Response:
    """Settings that would change what the model serves are saved only once that has been said."""
    found = models.get(db, name)
    given = model_form.read(form, kept := found.model_dump(mode="json", exclude={"paused"}))
    if isinstance(given, dict):
        return _form(request, form, kept, given, model=found)
    expected = Precondition(match=(form.get("tag", ""),))
    try:
        tried, _ = models.save(db, name, given, dry_run=True, expected=expected)
        moves = [x.code for x in tried.warnings if x.code.startswith("latest_would")]
        if moves and form.get("confirmed") != moves[0]:
            return _form(request, form, kept, model=found, consequence=moves[0])
        models.save(db, name, given, expected=expected)
    except PreconditionFailed:
        if model_form.fields(given.model_dump(mode="json")) != model_form.fields(kept):
            return _form(request, form, kept, {faults.WHOLE: _CHANGED}, model=found)
    except ServiceError as error:
        return _form(request, form, kept, model_form.at_fault(error), model=found)
    return shared.see(f"/ui/models/{name}")


@router.post("/models/{name}/{action}")
def act(
    request: Request, db: Db, queues: Broker, name: Named, action: Action, form: shared.Typed
) -> Response:
    return _act(request, db, queues, name, action, form)


def _act(
    request: Request, db: Database, queues: Broker, name: str, action: Action, form: dict[str, str]
) -> Response:
    try:
        if action == "run":
            key = shared.once(request, form.get("token", ""), name)
            run_id, is_new = triggers.run_now(db, name, key)
            queues.send([run_id] * is_new)
        elif action in ("pause", "resume"):
            models.set_paused(db, name, action == "pause")
        elif action == "unpin":
            pins.unpin(db, name)
        else:
            change = pins.pin if action == "pin" else acceptance.accept
            change(db, name, parse(pins.Pin, {"run": form.get("run")}).run)
    except ServiceError as error:
        values = model_page.values(db, name, model_page.Cursors())
        refusal = error.problem.detail
        return shared.shown(request, "model", error.status, None, refusal=refusal, **values)
    return shared.see(f"/ui/models/{name}")


def _of_run(run: runs.Run) -> dict[str, Any]:
    """A model follows its dataset, and so names no version."""
    dataset = _name_and_version(run.dataset)[0] if run.dataset else None
    return {"dataset": dataset, "spec": run.spec, "seed": run.seed}


def _form(
    request: Request,
    form: dict[str, str],
    kept: dict[str, Any],
    errors: faults.Faults | None = None,
    **more: Any,
) -> Response:
    values: dict[str, Any] = {"run": None, "model": None, "consequence": ""} | more
    values |= {"form": form, "kept": kept, "errors": errors or {}}
    return shared.shown(request, "model_form", 422 if errors else 200, None, **values)

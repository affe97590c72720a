"""Pages that start a run: from a template, from an earlier run, or from the snapshot."""

from dataclasses import dataclass, field
from typing import Annotated

from fastapi import Form, Request, Response

from api.inputs import Broker, Db
from api.routes._ui import shared
from service._snapshot import BALANCE, DAILY, MONTHLY, content
from service._snapshot import spec as shipped_spec
from service.datasets import records as datasets
from service.datasets import uploads
from service.errors import Invalid, NotFound, ServiceError, TooLarge, parse
from service.files import ReadOptions
from service.pages._forms import faults, matching, templates
from service.runs import records, submission
from service.schema import Paging, ResourceName, Strict, _name_and_version
from service.storage.database import Database

router = shared.router()
Text = Annotated[str, Form()]
Texts = Annotated[list[str], Form(default_factory=list)]
SNAPSHOT = {"us-gas-snapshot": MONTHLY, "us-gas-daily-snapshot": DAILY}


class _Chosen(Strict):
    """Names from a form, which are checked before the database sees them."""

    dataset: datasets.Reference | None = None
    run: ResourceName | None = None


@dataclass(frozen=True)
class _Draft:
    """What the editor holds."""

    dataset: str
    spec: str
    seed: str = ""
    matches: dict[str, str] = field(default_factory=dict)


@router.get("/new")
def start(
    request: Request, db: Db, dataset: str = "", template: str = "", run: str = ""
) -> Response:
    if template.startswith("run:"):
        run = template.removeprefix("run:")
    if run:
        parse(_Chosen, {"run": run})
        earlier = records.get(db, run)
        spec = templates.as_written(earlier.spec)
        return _editor(
            request, db, _Draft(dataset or earlier.dataset or "", spec, str(earlier.seed))
        )
    if dataset and template:
        return _editor(request, db, _Draft(dataset, templates.template(template)))
    stored = datasets.newest(db, Paging(limit=500)).items
    names = [found.name for found in stored]
    if not template and (first := _dataset(db, dataset) if dataset else next(iter(stored), None)):
        present = {column.name for column in first.columns}
        template = templates.suited(first.frequency, bool(first.entity), present)
    return shared.shown(
        request,
        "choose",
        dataset=dataset,
        chosen=template,
        datasets=[dataset, *names] if dataset and dataset not in names else names,
        templates=templates.TEMPLATES,
        runs=records.newest(db, records.RunFilter(limit=30)).items,
    )


@router.post("/new")
def submit(
    request: Request,
    db: Db,
    queues: Broker,
    wanted: Texts,
    column: Texts,
    dataset: Text = "",
    spec: Text = "",
    seed: Text = "",
    action: Text = "",
    token: Text = "",
) -> Response:
    draft = _Draft(dataset, spec, seed, matches := dict(zip(wanted, column, strict=False)))
    try:
        if errors := matching.twice(spec, matches):
            return _editor(request, db, draft, errors, 422)
        columns = _dataset(db, dataset).columns if dataset else []
        if action == "match":
            written = matching.written(spec, matches, columns)
            return _editor(request, db, _Draft(dataset, written, seed))
        fitted = matching.fitted(spec, matches, columns)
        given = {"dataset": dataset or None, "spec": fitted, "seed": seed.strip() or None}
        asked = parse(submission.RunRequest, given)
        run_id, is_new = submission.submit(db, asked, shared.once(request, token, given))
    except ServiceError as error:
        otherwise = "spec" if isinstance(error, Invalid | TooLarge) else faults.WHOLE
        errors = faults.located(error, faults.same_names("seed", "dataset", "spec"), otherwise)
        is_unmatched = error.problem.code == "unknown_column"
        return _editor(request, db, draft, errors, error.status, is_unmatched)
    queues.send([run_id] * is_new)
    return shared.see(f"/ui/runs/{run_id}")


@router.post("/snapshot")
def explain_snapshot(request: Request, db: Db, queues: Broker, token: Text = "") -> Response:
    """A dataset of the same name is left as it is, since rows may have been added to it."""
    for name, file in SNAPSHOT.items():
        try:
            datasets.get(db, name)
        except NotFound:
            uploads.replace(db, name, content(file), ReadOptions())
    given = {"dataset": next(iter(SNAPSHOT)), "spec": shipped_spec(BALANCE), "seed": 1}
    asked = parse(submission.RunRequest, given)
    run_id, is_new = submission.submit(db, asked, shared.once(request, token, "snapshot"))
    queues.send([run_id] * is_new)
    return shared.see(f"/ui/runs/{run_id}")


def _dataset(db: Database, reference: str) -> datasets.Dataset:
    parse(_Chosen, {"dataset": reference})
    return datasets._referred(db, reference)


def _editor(
    request: Request,
    db: Database,
    draft: _Draft,
    errors: faults.Faults | None = None,
    status: int = 200,
    is_unmatched: bool = False,
) -> Response:
    try:
        chosen_data = _dataset(db, draft.dataset) if draft.dataset else None
        newest = chosen_data and datasets.get(db, _name_and_version(draft.dataset)[0])
    except (Invalid, NotFound):
        if not errors:
            raise
        chosen_data = newest = None  # deleted meanwhile, and the error says so
    columns = chosen_data.columns if chosen_data else []
    chosen, errors = _menus(draft, {column.name for column in columns}), dict(errors or {})
    if is_unmatched and (lacking := [name for name, match in chosen.items() if not match]):
        said = "The dataset has no column of this name. Choose one."
        errors = {matching.field(name): said for name in lacking}
    values = {"draft": draft, "data": chosen_data, "newest": newest, "errors": errors}
    return shared.shown(request, "new", status, None, columns=columns, chosen=chosen, **values)


def _menus(draft: _Draft, present: set[str]) -> dict[str, str]:
    """By column of the spec, its match. One that a person chose outlasts any slip in the spec."""
    try:
        wanted = templates.columns(templates.read(draft.spec))
        wanted += [name for name, match in draft.matches.items() if match and match != name]
    except (Invalid, TooLarge):
        wanted = list(draft.matches)
    offered = templates.menus(list(dict.fromkeys(wanted)), present)
    return {x: draft.matches.get(x) or (x if x in present else "") for x in offered}

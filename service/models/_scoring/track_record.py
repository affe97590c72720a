"""A model's track record, from its publications and its dataset."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from sqlalchemy import select

from service._forecasting.track_record import Published, TrackRecord, headline_levels, scored
from service._runtime.numerics import querying
from service.charts._wording import PERIODS
from service.charts.subject import Subject
from service.datasets import records as datasets
from service.datasets.records import resolve
from service.errors import Conflict
from service.families._stored import stored_spec
from service.families.registry import FAMILIES, outline_of
from service.models import records
from service.results.forecast import Forecast
from service.results.formats import render
from service.results.queries import ChartQuery
from service.runs.records import Run
from service.schema import _name_and_version
from service.storage.database import Database
from service.storage.tables import publications


class TrackRecordQuery(ChartQuery):
    by_origin: bool = False
    """For a CSV: a row for each forecast's errors, in place of the scores."""


def of_model(db: Database, name: str) -> TrackRecord:
    """Against the newest version of its dataset, even if the model is held to an older one."""
    model = records.get(db, name)
    dataset = _name_and_version(model.dataset)[0] if model.dataset else None
    return _scored(db, _forecasts(db, name, None), model.spec, dataset)


def before_run(db: Database, run: Run) -> TrackRecord | None:
    """As it stood when the run ended, so that its report never changes. None without outcomes."""
    forecasts = _forecasts(db, run.model, run.finished_at) if run.model else []
    found = _scored(db, [x for x in forecasts if x.run != run.id], run.spec, run.dataset)
    return found if found.scores else None


def answer(db: Database, name: str, asked: TrackRecordQuery) -> bytes:
    found = of_model(db, name)
    found._by_origin = asked.by_origin
    if asked.format in ("json", "csv"):
        return render(found, asked.format)
    if not found.scores:
        raise Conflict("no_outcomes", f"{found.warnings[-1].detail} There is nothing to draw.")
    from service.charts.render import chart

    model = records.get(db, name)
    outline, score = outline_of(stored_spec(model.spec)), found.scores[0]
    frequency = outline.frequency or datasets._referred(db, str(found.dataset)).frequency
    subject = Subject(
        "backtest",
        asked.title or "Track record of the published forecasts",
        asked,
        shocks=[],
        units={},
        labels=outline.labels.variables,
        model_units={score.variable: score.unit or ""},
        period=PERIODS[frequency],
        source=asked.source or outline.source,
    )
    return chart(found, subject, asked.format)


def _forecasts(db: Database, name: str, until: datetime | None) -> list[Published]:
    """Oldest first, and each run's once."""
    row = publications.c
    query = select(row.run_id, row.at, row.forecast).where(
        row.model == name, row.forecast.is_not(None)
    )
    query = query.where(row.at <= until) if until else query
    found: dict[str, Published] = {}
    with db.read() as connection:
        for run_id, at, forecast in connection.execute(query.order_by(row.number)):
            if run_id not in found:
                found[run_id] = Published(run_id, at, Forecast.model_validate(forecast))
    return list(found.values())


def _scored(
    db: Database, forecasts: list[Published], given: dict[str, Any], dataset: str | None
) -> TrackRecord:
    """The outcomes are the spec's headline, so only forecasts of that can be scored."""
    if not (forecasts and dataset):
        return scored([], {}, None)
    spec = stored_spec(given)
    name, version, table = resolve(db, dataset, or_withdrawn=True)
    family, headline = FAMILIES[spec.kind], outline_of(spec).headline
    read_outcomes = family.outcomes or (headline_levels if family.forecaster else None)
    outcomes: Mapping[str, float] = {}
    if (
        table
        and read_outcomes
        and headline == forecasts[-1].reply.series[0].variable
        and "forecast" in family.results(spec)
    ):
        with querying():
            outcomes = read_outcomes(spec, table)
    return scored(forecasts, outcomes, f"{name}@{version}")

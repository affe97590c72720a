"""What a stored run's report and workbook are made from, besides the run itself."""

from dataclasses import dataclass
from typing import Any

from service._report.settings import ReportQuery
from service.datasets import records as datasets
from service.errors import NotFound
from service.families.family import Fitted
from service.models import latest
from service.models import records as models
from service.models._scoring import track_record
from service.pages._sections.links import embedded
from service.pages._sections.what_next import OtherForecast
from service.pages._views import health
from service.results.catalogue import REPORT
from service.revisions.revision import revision
from service.runs import answers, records
from service.runs._judging import held_caution
from service.runs.records import Run
from service.schema import _name_and_version
from service.storage.database import Database


def caution(run: Run) -> str:
    """Why a run's figures should not be relied on, if there is a reason."""
    if run.data_withdrawn_at:
        return (
            f"This run's data, {run.dataset}, were withdrawn on {run.data_withdrawn_at:%Y-%m-%d}. "
            "Do not rely on its figures."
        )
    if run.accepted or not run.failed_gates:
        return ""
    return held_caution(run.failed_gates)


def overtaken(db: Database, run: Run) -> str:
    """For the run that a model serves: that a newer one did not pass."""
    for later in health.newer_held(db, run):
        fate = "failed" if later.status == "failed" else "is held by a gate"
        start = "Newer data are held back. " * (later.dataset != run.dataset)
        data = f" on {later.dataset}" if later.dataset else ""
        return f"{start}A later run{data} {fate}, so this is still the model's newest good report."
    return ""


@dataclass(frozen=True)
class ServedReport:
    db: Database
    run: Run
    asked: ReportQuery
    previous: str | None
    other: Run | None
    """The run that `forecast_from` names."""
    banner: str

    @staticmethod
    def of(db: Database, run_id: str, given: ReportQuery | None) -> "ServedReport":
        run, given = records.get(db, run_id), given or ReportQuery()
        asked = given.over(models._report_settings(db, run.model) if run.model else None)
        try:
            other = _named(db, asked.forecast_from) if asked.forecast_from else None
        except NotFound:
            if given.forecast_from:
                raise
            other = None  # a model's own report must not fail with the other model
        banner = caution(run) or overtaken(db, run)
        return ServedReport(db, run, asked, latest.previous_id(db, run), other, banner)

    @property
    def key(self) -> list[Any]:
        """All that can change its content."""
        gates = [gate.detail for gate in self.run.failed_gates]
        other = self.other and [self.other.id, caution(self.other)]
        return [self.asked.model_dump(), self.previous, gates, self.banner, other]

    def fitted(self) -> Fitted[Any]:
        fitted = answers.fitted(self.db, self.run.id, REPORT)
        fitted.summary.warnings += self.run.failed_gates
        return fitted

    def origin(self) -> dict[str, Any]:
        """The fields of an `Origin`."""
        db, run = self.db, self.run
        assert run.finished_at is not None
        facts = {"Run": run.id, "Estimated by": f"Shockwell {run.software_version}"}
        facts["Finished"] = f"{run.finished_at:%Y-%m-%d %H:%M} UTC"
        if run.dataset:
            facts["Dataset"] = run.dataset
            facts["Its SHA-256"] = datasets.get(db, *_name_and_version(run.dataset)).sha256
        if self.other:
            facts["Forecast's run"] = self.other.id
        return {
            "title": run.model or run.dataset or run.kind,
            "facts": facts,
            "revision": revision(db, run.id, self.previous) if self.previous else None,
            "link": embedded,
            "_held": self.banner,
            "_asked": self.asked,
            "_date": run.finished_at.date(),
            "_other": self._other_forecast(),
            "_track_record": track_record.before_run(db, run),
        }

    def _other_forecast(self) -> OtherForecast | None:
        name, other = self.asked.forecast_from, self.other
        if not (name and other):
            return OtherForecast(name, None) if name else None
        fitted = answers.fitted(self.db, other.id, REPORT)
        return OtherForecast(name, fitted, other.dataset or "", caution(other))


def _named(db: Database, name: str) -> Run:
    """A run by its id, or else a model's latest."""
    try:
        return records.get(db, name)
    except NotFound:
        pass
    try:
        return records.get(db, latest.latest_id(db, name))
    except NotFound as error:
        detail = f"forecast_from: no run has the id '{name}'. {error.problem.detail}"
        raise NotFound(error.problem.code, detail) from None

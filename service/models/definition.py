"""What a caller says about a saved model."""

from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from typing import Self
from zoneinfo import ZoneInfo

from cronsim import CronSim, CronSimError
from pydantic import Field, model_validator

from service.example import SPEC
from service.results.summary import Summary
from service.runs.submission import RunRequest
from service.schema import Name, Notice, Strict, exemplified
from service.webhooks.targets import Webhook


class Schedule(Strict):
    cron: str = Field(max_length=200, examples=["0 6 5 * *"])
    """Five fields, or six with seconds first. `L` is the month's last day."""
    timezone: str = Field("UTC", pattern=r"^[A-Za-z0-9_+/-]{1,64}$", examples=["America/Chicago"])

    def after(self, moment: datetime) -> datetime | None:
        slots = CronSim(self.cron, moment.astimezone(ZoneInfo(self.timezone)))
        return next((slot.astimezone(UTC) for slot in slots if slot > moment), None)

    def at_or_before(self, moment: datetime) -> datetime:
        start = moment.astimezone(ZoneInfo(self.timezone)) + timedelta(microseconds=1)
        return next(CronSim(self.cron, start, reverse=True), moment).astimezone(UTC)

    @model_validator(mode="after")
    def _fires(self) -> Self:
        try:
            ZoneInfo(self.timezone)
        except (KeyError, ValueError, OSError):
            raise ValueError(f"timezone '{self.timezone}' is not an IANA name like UTC") from None
        try:
            if self.after(datetime.now(UTC)) is None:
                raise CronSimError("it never fires")
        except (CronSimError, ValueError) as error:
            raise ValueError(f"cron: {error}; write it like '0 6 5 * *'") from None
        return self


class Range(Strict):
    min: float | None = None
    max: float | None = None


class Gates(Strict):
    """What a run must pass to become `latest`."""

    statistics: dict[str, Range] = Field(
        {}, max_length=100, examples=[{"effective_draws": {"min": 300}}]
    )
    """Bounds on the summary's statistics. One that the run lacks fails."""
    warnings: list[Name] = Field([], max_length=100, examples=[["explosive_draws"]])
    """Codes of warnings that the run must not carry."""

    def failures(self, summary: Summary) -> Iterator[Notice]:
        for name, bounds in self.statistics.items():
            if (value := summary.statistics.get(name)) is None:
                detail = f"The run has no {name}. Its statistics: {', '.join(summary.statistics)}."
                yield Notice(code="statistic_missing", detail=detail)
            elif bounds.min is not None and value < bounds.min:
                yield Notice(code="below_min", detail=f"{name} is {value:g}, below {bounds.min:g}.")
            elif bounds.max is not None and value > bounds.max:
                yield Notice(code="above_max", detail=f"{name} is {value:g}, above {bounds.max:g}.")
        yield from (warning for warning in summary.warnings if warning.code in self.warnings)


class ModelDefinition(RunRequest):
    """A run that repeats. An omitted seed is chosen once, and then kept."""

    model_config = exemplified(
        {"dataset": "simulated-gas", "spec": SPEC, "schedule": {"cron": "0 6 5 * *"}}
    )

    schedule: Schedule | None = None
    on_new_data: bool = False
    """Run on every new version of the dataset."""
    gates: Gates = Gates()
    webhook: Webhook | None = None
    paused: bool | None = None
    """Stops the schedule and `on_new_data`. If omitted, it stays as it is."""

    @model_validator(mode="after")
    def _can_get_new_data(self) -> Self:
        if self.on_new_data and (self.dataset is None or "@" in self.dataset):
            raise ValueError("on_new_data needs a dataset that is named without a version")
        return self

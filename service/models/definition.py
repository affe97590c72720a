"""What a caller says about a saved model."""

from datetime import UTC, datetime, timedelta
from typing import Any, Self
from zoneinfo import ZoneInfo

from cronsim import CronSim, CronSimError
from pydantic import Field, model_validator

from service._report.settings import ReportSettings
from service.example import SPEC
from service.runs._judging import Gates
from service.runs._judging import Range as Range
from service.runs.submission import RunRequest
from service.schema import Strict, exemplified, sparse
from service.webhooks.targets import Webhook

_READ_ONLY = (
    "name",
    "next_slot_at",
    "last_slot_at",
    "created_at",
    "retry_at",
    "slot_attempts",
    "refresh_error",
    "pinned_run",
)


class Schedule(Strict):
    cron: str = Field(max_length=200, examples=["0 6 5 * *"])
    """Five fields, or six with seconds first. `L` is the month's last day."""
    timezone: str = Field("UTC", pattern=r"^[A-Za-z0-9_+/-]{1,64}$", examples=["America/Chicago"])
    """The IANA zone in which `cron` is read."""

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


class ModelDefinition(RunRequest):
    """A run that repeats. An omitted seed is chosen once, and then kept.

    A model that was read can be sent back: the fields that only a reply has are ignored.
    """

    model_config = exemplified(
        {"dataset": "simulated-gas", "spec": SPEC, "schedule": {"cron": "0 6 5 * *"}}
    )

    schedule: Schedule | None = None
    """When to refresh the feed and run. Null for no timed runs."""
    on_new_data: bool = False
    """Run on every new version of the dataset."""
    gates: Gates = Gates()
    """What a run must pass to become `latest`."""
    webhook: Webhook | None = None
    """Where to post word of each finished run."""
    report: ReportSettings | None = sparse()
    """The defaults of its runs' reports."""
    paused: bool | None = None
    """Stops the schedule and `on_new_data`. If omitted, it stays as it is."""

    @model_validator(mode="before")
    @classmethod
    def _without_state(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        kept = {key: value for key, value in given.items() if key not in _READ_ONLY}
        warnings = kept.get("warnings")
        if isinstance(warnings, list) and all(isinstance(x, dict) for x in warnings):
            del kept["warnings"]  # a list of codes is a misplaced gate, and is refused
        return kept

    @model_validator(mode="after")
    def _can_get_new_data(self) -> Self:
        if self.on_new_data and (self.dataset is None or "@" in self.dataset):
            raise ValueError("on_new_data needs a dataset that is named without a version")
        return self

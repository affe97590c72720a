"""What a reader may ask of a report."""

from typing import Self

from pydantic import ConfigDict, Field, model_validator

from service.data.calendar import DateText
from service.results.forecast import Number
from service.schema import ResourceName, Strict


class ReportSettings(Strict):
    periods: int | None = Field(None, ge=1, le=100_000)
    """The length of the window that it explains first. By default the newest period."""
    steps: int | None = Field(None, ge=1, le=120)
    """How far the outlook goes past the newest value. By default a year of months."""
    above: list[Number] = Field([], max_length=5)
    """Add to the outlook the chance of lying above this, in the headline's unit. Repeatable."""
    forecast_from: ResourceName | None = None
    """A model's name or a run's id, whose forecast the outlook shows in place of the run's own."""


class ReportQuery(ReportSettings):
    model_config = ConfigDict(extra="ignore")  # as a report always has; a header names them

    start: DateText | None = None
    """The date that the window is measured from, in place of `periods`."""
    end: DateText | None = None
    """The window's last date. By default the newest at which the headline is published."""

    @model_validator(mode="after")
    def _has_one_length(self) -> Self:
        if self.start and self.periods:
            raise ValueError("give start or periods, not both")
        return self

    def over(self, defaults: ReportSettings | None) -> "ReportQuery":
        """With a saved model's settings wherever this is silent."""
        usual = defaults.model_dump(exclude_defaults=True) if defaults else {}
        if self.start:
            usual.pop("periods", None)
        return ReportQuery(**usual | self.model_dump(exclude_defaults=True))

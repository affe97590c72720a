"""What a model may ask of its runs."""

from collections.abc import Iterator
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from service.data._conventions import in_full
from service.errors import choices
from service.results.summary import Summary
from service.schema import Name, Notice, Strict, _unless_empty, sparse

_MAX_SLIP = 30.0


class _Spelt(Strict):
    @model_validator(mode="before")
    @classmethod
    def _knows_each_field(cls, given: Any) -> Any:
        for name in given if isinstance(given, dict) else ():
            if name not in cls.model_fields:
                raise ValueError(f"unknown field '{name}'. {choices(name, cls.model_fields)[:-1]}")
        return given


class Range(_Spelt):
    min: float | None = None
    """A statistic below this fails."""
    max: float | None = None
    """A statistic above this fails."""


class ColumnGate(_Spelt):
    min: float | None = sparse()
    """A new or revised value below this fails."""
    max: float | None = sparse()
    """A new or revised value above this fails."""
    max_age_days: Annotated[int, Field(ge=0, le=36_500)] | None = sparse()
    """The most days from the end of the newest value's period to the day that the run is queued."""

    @model_validator(mode="after")
    def _is_ordered(self) -> Self:
        if self.min is not None and self.max is not None and self.min > self.max:
            raise ValueError(
                f"min ({in_full(self.min)}) is above max ({in_full(self.max)}); swap them"
            )
        return self


class Gates(_Spelt):
    """What a run must pass to become `latest`."""

    statistics: dict[str, Range] = Field(
        {}, max_length=100, examples=[{"effective_draws": {"min": 300}}]
    )
    """Bounds on the summary's statistics. One that the run lacks fails."""
    warnings: list[Name] = Field([], max_length=100, examples=[["explosive_draws"]])
    """Codes of warnings that the run must not carry."""
    max_surprise: float | None = Field(30.0, ge=3)
    """The most standard deviations by which a new or revised row may miss what the model expects.
    Null switches this off."""
    max_slip: float | None = Field(_MAX_SLIP, gt=1)
    """A new or revised value fails if it is so many times larger or smaller than any in its
    column's history. Null switches this off."""
    decimal_point: bool | None = sparse()
    """Whether a new or revised value fails if its decimal point seems to have moved. If omitted,
    it does unless `max_slip` has been changed."""
    columns: dict[Name, ColumnGate] = _unless_empty()
    """By column that the spec reads, bounds on its new values and on the age of its newest."""

    @property
    def _holds_moved_points(self) -> bool:
        return self.max_slip == _MAX_SLIP if self.decimal_point is None else self.decimal_point

    @property
    def _on_data(self) -> tuple[object, ...]:
        """The gates that read a run's data. Each is false while it is off."""
        return self.max_surprise, self.max_slip, self._holds_moved_points, self.columns

    def failures(self, summary: Summary) -> Iterator[Notice]:
        for name, bounds in self.statistics.items():
            if (value := summary.statistics.get(name)) is None:
                detail = f"The run has no {name}. Its statistics: {', '.join(summary.statistics)}."
                yield Notice(code="statistic_missing", detail=detail)
            elif bounds.min is not None and value < bounds.min:
                yield Notice(
                    code="below_min",
                    detail=f"{name} is {in_full(value)}, below {in_full(bounds.min)}.",
                )
            elif bounds.max is not None and value > bounds.max:
                yield Notice(
                    code="above_max",
                    detail=f"{name} is {in_full(value)}, above {in_full(bounds.max)}.",
                )
        barred = set(self.warnings)
        if "high_persistence" in barred:
            barred.add("explosive_draws")  # which a run carries in its place
        yield from (warning for warning in summary.warnings if warning.code in barred)


def held_caution(failures: list[Notice]) -> str:
    causes = " ".join(gate.detail for gate in failures)
    return f"This run is held, as it failed a gate. Do not rely on its figures. {causes}"

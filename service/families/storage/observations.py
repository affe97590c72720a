"""From a dataset's levels to what the storage model observes."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from core.errors import TooFewObservations
from core.storage.uncertainty import means
from core.var.regression import require_varying
from service.data.sample import Sample, Variable, select
from service.data.table import Table
from service.errors import Invalid
from service.families.storage.spec import StorageSeries, StorageSpec
from service.schema import Notice

FEWEST_ROWS, FEW_ROWS, MOST_ROWS = 36, 100, 3_000
MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]
OBSERVED = ["spot", "futures", "stocks", "production"]


@dataclass(frozen=True)
class Observations:
    sample: Sample
    logs: Floats
    """[1 + T, 4]: the two prices, closing stocks over production, and production."""
    dummies: dict[str, Floats]
    """Each [T + 1]: for opening stocks, from the sample's second row to the period after it."""

    @property
    def raw(self) -> Floats:
        """[T, 4]: spot, futures, opening stocks and growth."""
        return np.column_stack([self.logs[1:, :2], self.logs[:-1, 2], np.diff(self.logs[:, 3])])

    @property
    def seasons(self) -> Floats:
        """[T + 1, dummies]"""
        return np.reshape(list(self.dummies.values()), (-1, len(self.logs))).T

    @property
    def columns(self) -> Floats:
        columns = np.zeros((*self.raw.shape, 1 + len(self.dummies)))
        columns[..., 0], columns[:, 2, 1:] = self.raw - means(self.raw), self.seasons[:-1]
        return columns

    def reported(self, dummies: Floats) -> tuple[Floats, Floats]:
        """Both [T, VARIABLES]: the deterministic part, and the data."""
        spot, futures, stocks, _ = means(self.raw)
        futures = spot if np.isnan(self.logs[1:, 1]).all() else futures
        fixed = np.tile([spot, futures, 0, stocks, 0], (len(self.raw), 1))
        fixed[:, 3] += self.seasons[1:] @ dummies
        data = np.full(fixed.shape, np.nan)
        data[:, [0, 1, 3]] = self.logs[1:, :3]
        return fixed, data


def observe(spec: StorageSpec, series: StorageSeries, table: Table | None) -> Observations:
    given = {x: Variable(name=x, formula=text) for x, text in series.model_dump().items() if text}
    sample = select(table, [v for x, v in given.items() if x != "futures"], spec.sample)
    levels = np.full((len(sample.dates), 4), np.nan)
    levels[:, [x in given for x in OBSERVED]] = sample.values(list(given.values()), holes=True)
    for row, column in np.argwhere(levels <= 0)[:1]:
        raise Invalid(
            "undefined_value",
            f"series.{OBSERVED[column]} is {levels[row, column]:g} at "
            f"{sample.calendar.label(sample.dates[row])}. Give positive levels, for the model "
            "takes their logs; or blank that value, or move the sample.",
        )
    logs = np.log(levels)
    logs[:, 2] -= logs[:, 3]
    found = Observations(sample, logs, _dummies(sample) if spec.seasonal else {})
    _require_enough(found)
    missing = dict(zip(OBSERVED, np.isnan(levels).sum(axis=0), strict=True))
    gaps = [f"{missing[name]} of {name}" for name in given if missing[name]]
    if gaps:
        detail = f"Values are missing: {', '.join(gaps)}. The filter steps over them."
        sample.warnings.append(Notice(code="missing_observations", detail=detail))
    if len(logs) < FEW_ROWS:
        detail = f"{len(logs)} rows say little about persistence. Use more, or fix parameters."
        sample.warnings.append(Notice(code="short_sample", detail=detail))
    return found


def _dummies(sample: Sample) -> dict[str, Floats]:
    calendar = sample.calendar
    season, monthly = calendar.season(calendar.shift(sample.dates, 1)), calendar.seasons == 12
    names = MONTHS if monthly else [f"{calendar.noun}{k + 1}" for k in range(calendar.seasons)]
    return {f"dummy.{x}": 1.0 * (season == k) for k, x in enumerate(names) if k != 2 * monthly}


def _require_enough(found: Observations) -> None:
    raw = found.raw
    if len(raw) > MOST_ROWS:
        detail = f"The sample has {len(raw):,} rows, and the limit is {MOST_ROWS:,}. Shorten it."
        raise Invalid("limit_exceeded", detail)
    for i in (0, 2, 3):
        if (pairs := np.isfinite(np.diff(raw[:, i])).sum()) < FEWEST_ROWS:
            raise TooFewObservations(
                f"series.{OBSERVED[i]} gives {pairs} changes from one period to the next, and the "
                f"model needs {FEWEST_ROWS}. Use a longer sample."
            )
        require_varying(raw[np.isfinite(raw[:, i]), i, None], [f"series.{OBSERVED[i]}"])
    for name, dummy in found.dummies.items():
        if not dummy[:-1][np.isfinite(raw[:, 2])].any():
            raise TooFewObservations(f"No stocks are observed for {name}. Set seasonal to false.")

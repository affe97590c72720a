"""The diagnostics of a VAR, at its least-squares estimate."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from core.arrays import Floats
from core.diagnostics import breaks, residuals, unit_roots
from core.diagnostics._statistics import granger
from core.var import selection
from core.var.models import ReducedForms
from core.var.regression import Regression
from service.data.calendar import Calendar, Days
from service.results._replies import Residuals
from service.results.diagnostics import Battery, Check, Checks, DiagnosticsQuery, skipped
from service.schema import Notice

Found = Iterator[Check | Notice]
FEWEST_ROWS = 20


@dataclass(frozen=True)
class VarChecks:
    names: Sequence[str]
    regression: Regression
    calendar: Calendar
    dates: Days
    """Initial lags included."""
    max_lags: int | None
    _mean: ReducedForms | None = None
    """The posterior's, where the rows are too few for least squares."""

    def battery(self) -> Battery:
        checks = {
            ("adf", "kpss"): self._unit_roots,
            ("johansen_trace", "johansen_max_eigenvalue"): self._cointegration,
            ("aic", "bic", "hq"): self._lags,
            **self.of_residuals(),
            ("companion_root",): self._roots,
            ("bai_perron",): self._breaks,
            ("granger",): self._causes,
        }
        for tests in checks if self._mean else ():
            if tests[0] not in ("adf", "companion_root", "bai_perron"):
                checks[tests] = partial(self._unfitted, tests)
        return Battery(self.names, checks)

    def _unfitted(self, tests: Sequence[str], query: DiagnosticsQuery) -> Found:
        rows, regressors = self.regression.regressors.shape
        why = f"{rows} rows are too few for least squares on {regressors} regressors"
        yield skipped(", ".join(tests), why)

    def of_residuals(self) -> Checks:
        normality = "skewness", "kurtosis", "dagostino", "anscombe_glynn", "jarque_bera"
        return {
            ("breusch_godfrey", "edgerton_shukur"): self._autocorrelation,
            normality: self._normality,
            ("arch",): self._arch,
        }

    def _each(self, columns: Floats) -> Iterator[tuple[str, Floats]]:
        if len(columns) < FEWEST_ROWS:
            raise ValueError(f"{len(columns)} rows, fewer than {FEWEST_ROWS}")
        return zip(self.names, columns.T, strict=True)

    def _unit_roots(self, query: DiagnosticsQuery) -> Found:
        usable = [lags for lags in query.adf_lags if 2 * lags + 10 < len(self.regression.data)]
        for many in sorted(set(query.adf_lags) - set(usable)):
            yield skipped(f"ADF at {many} lags", "the sample is too short")
        for name, level in self._each(self.regression.data):
            for series, x in (("level", level), ("difference", np.diff(level))):
                for case in unit_roots.CASES:
                    about = {"series": series, "deterministic": case}
                    for lags in usable if query.adf_lags else [None]:
                        yield Check.of("adf", name, unit_roots.adf(x, case, lags), **about)
                    if case != "none":
                        yield Check.of("kpss", name, unit_roots.kpss(x, case), **about)

    def _cointegration(self, query: DiagnosticsQuery) -> Found:
        if not 2 <= len(self.names) <= unit_roots.MOST_COINTEGRATED:
            yield skipped("Johansen's tests", "they need 2 to 12 variables")
            return
        for case in unit_roots.CASES:
            found = unit_roots.johansen(self.regression.data, self.regression.lags, case)
            for name, outcomes in found.items():
                for rank, outcome in enumerate(outcomes):
                    yield Check.of(f"johansen_{name}", None, outcome, rank=rank, deterministic=case)

    def _lags(self, query: DiagnosticsQuery) -> Found:
        data, fixed = self.regression.data, self.regression.fixed
        usual = selection.usual_most(
            len(data), data.shape[1], fixed.shape[1], self.calendar._long_spell
        )
        most = max(self.max_lags or usual, self.regression.lags)
        if len(data) - most < (most + 1) * data.shape[1] + fixed.shape[1]:
            yield skipped("aic, bic, hq", f"the sample is too short for {most} lags")
            return
        for name, values in selection.criteria(data, fixed, most).items():
            for lags, value in enumerate(values):
                yield Check(name=name, statistic=value, lags=lags, selected=lags == values.argmin())

    def _autocorrelation(self, query: DiagnosticsQuery) -> Found:
        for lags in query.test_lags:
            if self.regression.degrees_of_freedom <= (lags + 1) * len(self.names):
                yield skipped(f"Breusch-Godfrey at {lags} lags", "the sample is too short")
                continue
            lm, f = residuals.breusch_godfrey(
                self.regression.regressors, self.regression.fit.residuals, lags
            )
            yield Check.of("breusch_godfrey", None, lm, series="residual")
            yield Check.of("edgerton_shukur", None, f, series="residual")

    def _normality(self, query: DiagnosticsQuery) -> Found:
        for name, x in self._each(self.regression.fit.residuals):
            for test, outcome in residuals.normality(x).items():
                yield Check.of(test, name, outcome, series="residual")

    def _arch(self, query: DiagnosticsQuery) -> Found:
        for lags in query.test_lags:
            if len(self.regression.fit.residuals) <= 3 * lags + 1:
                yield skipped(f"ARCH at {lags} lags", "the sample is too short")
                continue
            for name, x in self._each(self.regression.fit.residuals):
                outcome = residuals.arch(x, lags)
                yield Check.of("arch", name, outcome, series="residual")

    def _causes(self, query: DiagnosticsQuery) -> Found:
        for cause, name in enumerate(self.names):
            others = [i for i in range(len(self.names)) if i != cause]
            for effects in [[i] for i in others] + [others] * (len(others) > 1):
                outcome = granger(self.regression, cause, effects)
                effect = self.names[effects[0]] if len(effects) == 1 else None
                yield Check.of("granger", effect, outcome, cause=name, series="level")

    def _residuals(self) -> Residuals:
        if self._mean:
            errors = self._mean.residuals()[0]
            return Residuals(self.names, self.calendar, self.dates, errors, "posterior_mean")
        return Residuals(self.names, self.calendar, self.dates, self.regression.fit.residuals)

    def _roots(self, query: DiagnosticsQuery) -> Found:
        form = self._mean or ReducedForms.estimate(self.regression)
        note = "At the posterior mean" if self._mean else None
        moduli = np.sort(np.abs(np.linalg.eigvals(form.companion()[0])))[::-1]
        for rank, modulus in enumerate(moduli, start=1):
            yield Check(name="companion_root", statistic=modulus, rank=rank, note=note)

    def _breaks(self, query: DiagnosticsQuery) -> Found:
        for name, level in self._each(self.regression.data):
            for series, x in (("difference", np.diff(level)), ("level", level)):
                found, dates = breaks.bai_perron(x), self.calendar.labels(self.dates[-len(x) :])
                chosen = int(np.cumprod([fit.p_value < 0.05 for fit in found]).sum())
                for fit in found:
                    spans = zip(fit.ends, fit.margins, strict=True)
                    yield Check(
                        name="bai_perron",
                        variable=name,
                        series=series,
                        statistic=fit.statistic,
                        p_value=fit.p_value,
                        dates=[dates[end] for end in fit.ends],
                        intervals=[
                            [dates[max(end - margin, 0)], dates[min(end + margin, len(x) - 1)]]
                            for end, margin in spans
                        ],
                        selected=len(fit.ends) == chosen,
                    )

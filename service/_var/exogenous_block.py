"""A spec's exogenous block: its regression, its diagnostics, and the test that it holds."""

from dataclasses import dataclass, replace

from core.diagnostics._statistics import granger
from core.var._block import BlockRegression
from core.var.regression import Regression
from service._modelling.checks import Found, VarChecks
from service._var.protocols import Identified
from service._var.spec import EngineSpec
from service.results.diagnostics import Check, DiagnosticsQuery
from service.schema import Notice

REJECTED = 0.01


def restricted(spec: EngineSpec, regression: Regression) -> Regression:
    if not spec.exogenous_block:
        return regression
    size = len(spec.exogenous_block)
    return BlockRegression(regression.data, regression.fixed, regression.lags, size)


def tested(spec: EngineSpec, regression: BlockRegression, identified: Identified) -> Identified:
    test, warnings = _test(regression), list(identified.warnings)
    if test.p_value is not None and test.p_value < REJECTED:
        detail = (
            f"The other variables' lags help to predict {', '.join(spec.exogenous_block)} (p = "
            f"{test.p_value:.2g}), which exogenous_block forbids. They may stand in for an outside "
            "cause that the block lacks, such as world activity: add it. The test also rejects too "
            "often when series trend or their volatility varies."
        )
        warnings.append(Notice(code="block_not_exogenous", detail=detail))
    statistics = {"exogenous_block_f": test.statistic, "exogenous_block_p_value": test.p_value}
    return replace(identified, warnings=warnings, statistics=identified.statistics | statistics)


def _test(regression: BlockRegression) -> Check:
    every, size = list(range(regression.data.shape[1])), regression.size
    return Check.of("granger", None, granger(regression.free, every[size:], every[:size]))


@dataclass(frozen=True)
class BlockChecks(VarChecks):
    """Tests that add or drop regressors are made on the VAR without the restriction."""

    regression: BlockRegression

    @property
    def _free(self) -> VarChecks:
        return VarChecks(self.names, self.regression.free, self.calendar, self.dates, self.max_lags)

    def _autocorrelation(self, query: DiagnosticsQuery) -> Found:
        return self._free._autocorrelation(query)

    def _causes(self, query: DiagnosticsQuery) -> Found:
        return self._free._causes(query)

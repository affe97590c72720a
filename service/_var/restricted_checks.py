"""The diagnostics of a VAR whose lags are restricted."""

from dataclasses import dataclass

from core.var._block import BlockRegression
from core.var._cointegration import CointegratedRegression
from service._modelling.checks import Found, VarChecks
from service.results.diagnostics import DiagnosticsQuery


@dataclass(frozen=True)
class RestrictedChecks(VarChecks):
    """Tests that add or drop regressors are made on the VAR without the restriction."""

    regression: BlockRegression | CointegratedRegression

    @property
    def _free(self) -> VarChecks:
        return VarChecks(self.names, self.regression.free, self.calendar, self.dates, self.max_lags)

    def _autocorrelation(self, query: DiagnosticsQuery) -> Found:
        return self._free._autocorrelation(query)

    def _causes(self, query: DiagnosticsQuery) -> Found:
        return self._free._causes(query)

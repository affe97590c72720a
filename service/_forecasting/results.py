"""The results that follow from a kind's forecaster."""

from typing import Any

from service._forecasting.backtest import backtest
from service._forecasting.forecast import forecast
from service._forecasting.protocols import LinearForecaster
from service._forecasting.scenario import scenario
from service._modelling.run import Results, through


def forecast_results(forecaster: Any) -> Results[Any]:
    """`forecaster` is a class of `Forecaster`, made from a finished run."""
    scenarios = {"scenarios": scenario} if issubclass(forecaster, LinearForecaster) else {}
    return through(forecaster, forecast=forecast, **scenarios, backtest=backtest)

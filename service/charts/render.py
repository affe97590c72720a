"""Choosing the chart that suits a reply."""

from typing import Any

from service.charts import attribution, curves, overlay
from service.charts._kinds import backtest, histograms, lags, outlook, priors, volatility
from service.charts._wording.words import cautions
from service.charts.canvas import Canvas, styled
from service.charts.subject import Subject
from service.errors import Invalid
from service.results._replies import Priors
from service.results.attribution import Attribution
from service.results.curves import Curves
from service.results.forecast import Backtest, Forecast


def chart(reply: Any, subject: Subject, format: str) -> bytes:
    """`reply` is curves, an attribution, a backtest or priors, or a study's comparison of one."""
    entries = getattr(reply, "variations", None)
    results = {e.name: e.result for e in entries if e.result} if entries else {"": reply}
    warnings = cautions(reply.warnings)
    if isinstance(next(iter(results.values())), Attribution):
        results, left_out = _in_one_unit(results, subject)
        warnings = [*left_out, *warnings]
    with styled():
        return _drawn(reply, results, subject).saved(format, warnings, subject.source)


def _drawn(reply: Any, results: dict[str, Any], subject: Subject) -> Canvas:
    """`results` are a comparison's by variation, or the reply itself under no name."""
    first = next(iter(results.values()))
    if getattr(subject.query, "histogram", None):
        if first is not reply:
            raise Invalid("invalid_request", "histogram: chart each of a study's runs apart.")
        return histograms.draw(reply, subject)
    if isinstance(first, Backtest):
        return backtest.draw(results, subject)
    if isinstance(first, Priors):
        return priors.draw(results, subject)
    if isinstance(reply, Forecast):
        return outlook.draw(reply, subject)
    if isinstance(first, Attribution):
        return attribution.draw(results, subject)
    if isinstance(reply, Curves) and subject.result == "lag_distribution":
        return lags.draw(reply, subject)
    if isinstance(reply, Curves) and subject.result == "volatility":
        return volatility.draw(reply, subject)
    if isinstance(reply, Curves):
        return curves.draw(reply, subject)
    return overlay.draw(results, subject)


def _in_one_unit(results: dict[str, Any], subject: Subject) -> tuple[dict[str, Any], list[str]]:
    """The variations in the first one's unit, and a caution that names the others."""
    scales = {name: subject._scale(one.unit) for name, one in results.items()}
    first = next(iter(scales.values()))
    alike = {name: one for name, one in results.items() if scales[name] == first}
    others = [f"{k} (in {x or 'its own units'})" for k, x in scales.items() if k not in alike]
    return alike, [f"Not drawn, as their units differ: {', '.join(others)}."] * bool(others)

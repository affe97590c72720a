"""What a cointegrated run says of its relations: estimates, tests and warnings."""

from collections.abc import Iterator
from dataclasses import replace

from scipy import special

from core.diagnostics.unit_roots import MOST_COINTEGRATED
from core.var._cointegration import CointegratedRegression
from service._modelling.design import Design
from service._var import capabilities
from service._var.capabilities import Capability
from service._var.estimators.conjugate import MANY_REGRESSORS
from service._var.options.inference import Bayes, Ols
from service._var.protocols import Drawn, Statistics
from service._var.spec import EngineSpec
from service.results.summary import Parameter
from service.schema import Notice

REJECTED = 0.01
SLOW = 60
"""Below this T x (1 - root), bands for responses are too narrow."""


def described(spec: EngineSpec, design: Design, drawn: Drawn) -> Drawn:
    """`drawn`, whose warning of persistence gives way to one about the relations."""
    model = design.regression
    assert isinstance(model, CointegratedRegression)
    statistics, warnings = _tests(design, model)
    warnings += [x for x in drawn.warnings if x.code != "high_persistence"]
    return replace(
        drawn,
        parameters=dict(_parameters(spec.names, model)),
        statistics=drawn.statistics | statistics,
        warnings=[*warnings, *_narrow_bands(spec, model, design._largest_root)],
    )


def _parameters(names: list[str], model: CointegratedRegression) -> Iterator[tuple[str, Parameter]]:
    fit, r = model.estimate, model.rank
    errors = model.relation_errors() if model.stated is None else None
    for j in range(r):
        for i, name in enumerate(names):
            se = None if errors is None or i < r else errors[i - r, j]
            yield f"relation{j + 1}.{name}", Parameter(estimate=fit.relations[i, j], se=se)
        for i, name in enumerate(names):
            found = Parameter(estimate=fit.adjustments[i, j], se=fit.adjustment_errors[i, j])
            yield f"{name}.adjustment{j + 1}", found


def _tests(design: Design, model: CointegratedRegression) -> tuple[Statistics, list[Notice]]:
    from statsmodels.tsa.coint_tables import c_sjt

    n, r, warnings = len(model.units), model.rank, []
    trace, critical = float(model.traces()[r - 1]), None
    if n - r < MOST_COINTEGRATED:
        order = 1 if "trend" in design.regressors else 0 if "constant" in design.regressors else -1
        critical = float(c_sjt(n - r + 1, order)[1])
    statistics: Statistics = {"rank_trace": trace, "rank_trace_critical": critical}
    if critical and trace < critical:
        detail = (
            f"The data do not show {'a long-run relation' if r == 1 else f'{r} long-run relations'}"
            f": Johansen's trace statistic is {trace:.1f}, short of the {critical:.1f} that would "
            "reject fewer at 5%. So a gap may never close, and forecasts may mislead. "
            f"Compare with {'a VAR in differences' if r == 1 else 'a lower cointegration.rank'}."
        )
        warnings.append(Notice(code="weak_cointegration", detail=detail))
    if model.stated is not None:
        p_value = float(special.chdtrc(r * (n - r), model.stated_ratio()))
        statistics["relations_p_value"] = p_value
        if p_value < REJECTED:
            detail = (
                f"The data reject the stated long-run weights (p = {p_value:.2g}). Leave "
                "cointegration.relations out to estimate them."
            )
            warnings.append(Notice(code="relations_rejected", detail=detail))
    return statistics, warnings


def _narrow_bands(spec: EngineSpec, model: CointegratedRegression, root: float) -> Iterator[Notice]:
    periods, is_bayes = len(model.fixed), isinstance(spec.inference, Bayes)
    if model.stated is None:
        detail = (
            "The standard errors of the long-run weights and adjustments are asymptotic, and "
            "somewhat too small: on 300 simulated rows, 90% intervals held the truth 85% of the "
            "time. To test weights that you expect, state them in cointegration.relations."
        )
        yield Notice(code="rough_errors", detail=detail)
    if is_bayes and model.stated is None:
        detail = (
            "The bands take the estimated long-run weights as certain, so they are too narrow at "
            "long horizons. Set inference.method to bootstrap, which estimates them again in each "
            "replication, or state cointegration.relations."
        )
        yield Notice(code="relations_held_fixed", detail=detail)
    if periods * (1 - root) < SLOW and not isinstance(spec.inference, Ols):
        detail = (
            f"Apart from the common trends, the largest root is {root:.3f}, and {periods} rows "
            "understate such persistence: gaps close too fast, and the bands often miss at long "
            "horizons. Read short horizons, or use a longer sample."
        )
        yield Notice(code="high_persistence", detail=detail)
    is_moved = getattr(spec.inference, "interval", None) == "median_centred"
    if is_moved and not capabilities.needs(spec, Capability.PAIRED_ROWS):
        detail = (
            "With cointegration and median_centred, 90% bands for responses held the truth 82 to "
            "89% of the time in simulations. Set inference.interval to percentile."
        )
        yield Notice(code="narrow_late_bands", detail=detail)
    if not is_bayes and model.terms > MANY_REGRESSORS * periods:
        detail = (
            f"Maximum likelihood counts all {periods} rows as degrees of freedom, though "
            f"{model.terms} go on the regressors, so shocks and bands are about "
            f"{1 - (1 - model.terms / periods) ** 0.5:.0%} too small. Use fewer lags."
        )
        yield Notice(code="many_regressors", detail=detail)

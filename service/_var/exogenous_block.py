"""A spec's exogenous block: the test that it holds."""

from collections.abc import Iterator
from dataclasses import replace

from core.diagnostics._statistics import granger
from core.var._block import BlockRegression
from service._var import capabilities
from service._var.options.inference import Bootstrap
from service._var.protocols import Identified
from service._var.spec import EngineSpec
from service.results.diagnostics import Check
from service.schema import Notice

REJECTED = 0.01


def tested(spec: EngineSpec, regression: BlockRegression, identified: Identified) -> Identified:
    test, warnings = _test(regression), [*identified.warnings, *_narrow_bands(spec)]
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


def _narrow_bands(spec: EngineSpec) -> Iterator[Notice]:
    """Fewer coefficients leave less noise in late responses, and so their bias shows."""
    if isinstance(spec.inference, Bootstrap) and not spec.inference.bias_correction:
        remedy = "Set inference.bias_correction to true"
    elif "minnesota" in capabilities.chosen(spec):
        remedy = "Compare with the flat prior, whose bands kept their level"
    else:
        return
    detail = (
        "With exogenous_block and these settings, 90% bands for responses held the truth about "
        f"86% of the time in simulations, and least often at late horizons. {remedy}."
    )
    yield Notice(code="narrow_late_bands", detail=detail)


def _test(regression: BlockRegression) -> Check:
    every, size = list(range(regression.data.shape[1])), regression.size
    return Check.of("granger", None, granger(regression.free, every[size:], every[:size]))

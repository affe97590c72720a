"""The identifications, by their `method`."""

from core.arrays import Floats
from core.var._block import BlockRegression
from service._modelling.design import Design
from service._var import exogenous_block
from service._var.identification import equations, instrument, long_run, regimes, restrictions
from service._var.protocols import Identification, Identified
from service._var.spec import EngineSpec

IDENTIFICATIONS: dict[str, type[Identification]] = {
    "recursive": restrictions.ByOrder,
    "restrictions": restrictions.ByRestrictions,
    "long_run": long_run.ByLongRun,
    "max_share": long_run.ByMaxShare,
    "instrument": instrument.ByInstrument,
    "heteroskedasticity": regimes.ByRegimes,
    "equations": equations.ByEquations,
}


def identification_for(spec: EngineSpec) -> Identification:
    return IDENTIFICATIONS[spec.identification.method](spec)


def identify(spec: EngineSpec, design: Design, volatility: Floats) -> Identified:
    """Shocks are numbered with the named ones first. `volatility` [T] is theirs."""
    spec.identification.sizes(spec.shocks, spec.names)
    identified = identification_for(spec).identify(design, volatility)
    if isinstance(design.regression, BlockRegression):
        return exogenous_block.tested(spec, design.regression, identified)
    return identified

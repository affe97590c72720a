"""The identifications, by their `method`."""

from core.arrays import Floats
from service._modelling.design import Design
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
    return identification_for(spec).identify(design, volatility)

"""From a spec's identification to the scheme that the sampler runs."""

from service.families.common.design import Design
from service.families.common.instrument import Instrument
from service.families.svar.external import by_instrument, by_regimes
from service.families.svar.identified import Identified
from service.families.svar.restrictions import by_restrictions
from service.families.svar.spec import SvarSpec
from service.families.svar.spec_identification import Heteroskedasticity


def identify(spec: SvarSpec, design: Design) -> Identified:
    """Shocks are numbered with the named ones first."""
    given = spec.identification
    given.sizes(spec.shocks, spec.names)
    if isinstance(given, Instrument):
        return by_instrument(spec, given, design)
    if isinstance(given, Heteroskedasticity):
        return by_regimes(spec, given, design)
    return by_restrictions(spec, given)

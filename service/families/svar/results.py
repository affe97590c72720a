"""The results of an SVAR run."""

from service.families.family import Results, through
from service.families.svar.spec import SvarSpec
from service.families.svar.storage import structure
from service.results import history, responses


def results(spec: SvarSpec) -> Results[SvarSpec]:
    return through(
        structure,
        irf=responses.irf,
        fevd=responses.fevd,
        decomposition=history.decomposition,
        shocks=history.shocks,
    )

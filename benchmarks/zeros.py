"""The general-zero sampler against the published algorithm in plain NumPy, on the gas model."""

import numpy as np

from benchmarks.measure import figure, job, run, seconds
from benchmarks.support import plain_zeros
from benchmarks.support.models import changed, table
from benchmarks.support.shared import shared, shared_json
from core.parallel import Effort
from core.structural.bands import effective_size
from core.var.sampling import sample
from service.families.registry import SPECS
from service.families.svar.estimation import prepare

PLAIN_DRAWS = 3_000


def main():
    spec, data = shared_json("specs/gas.json"), shared("data/us_gas.csv").read_bytes()
    # Without the bounds, so that the plain version finds enough draws to be timed.
    spec = changed(spec, identification__sampler="general", inference={"method": "bayes"})
    signs = changed(spec, identification__restrictions=[])
    given, found = prepare(SPECS.validate_python(signs), table(data)), {}
    scheme, lags = given.identified.scheme, spec["lags"]

    def ours():
        found["ours"] = sample(given.posterior.draw, scheme, given.plan, Effort(1)).effective_draws

    def plain():
        rng, logs = np.random.default_rng(1), []
        forms = given.posterior.draw(rng, PLAIN_DRAWS)
        for b, covariance in zip(forms.coefficients, forms.covariance, strict=True):
            impact = plain_zeros.draw(scheme.zeros, b, lags, covariance, rng)
            impact *= np.sign(impact[[0, 3, 3, 3], range(4)])
            values = [(r, plain_zeros.value(r.terms, b, lags, impact)) for r in scheme.restrictions]
            if all(r.lower <= x[r.shock] <= r.upper for r, x in values):
                logs.append(plain_zeros.log_weight(scheme.zeros, b, lags, impact))
        found["plain"] = effective_size(np.exp(logs - np.max(logs)))

    slow, fast = seconds(plain, 1), seconds(ours)
    figure("Plain NumPy, effective draws a second", found["plain"] / slow)
    figure("Shockwell on one thread", found["ours"] / fast)
    figure("  ratio", found["ours"] / fast / (found["plain"] / slow), at_least=20)
    job(spec, data, 1000)


if __name__ == "__main__":
    run(main)

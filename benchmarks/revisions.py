"""How often a revision finds news between two runs that differ only in their seed."""

import itertools

from benchmarks.measure import figure, run
from benchmarks.support.models import Fit, changed
from benchmarks.support.var_designs import INSTRUMENT, REGIMES, SIGNS, SPEC, Design
from service.revisions.moves import _between, _compared

SEEDS = 20
BAYES = {"method": "bayes", "draws": 400}
CORRECTED = SPEC["inference"] | {"bias_correction": True}
FIVAR = changed(SPEC, kind="fivar", lags=1, inference__draws=5)
SCHEMES = {
    "bayes": changed(SPEC, inference=BAYES),
    "bayes, Minnesota": changed(SPEC, inference=BAYES | {"prior": {"type": "minnesota"}}),
    "bayes, instrument": changed(SPEC, inference=BAYES, identification=INSTRUMENT),
    "bayes, signs": changed(SPEC, inference=BAYES, identification=SIGNS),
    "ols, signs": changed(SPEC, inference={"method": "ols"}, identification=SIGNS),
    "residual": SPEC,
    "wild": changed(SPEC, inference__scheme="wild"),
    "blocks, instrument": changed(SPEC, identification=INSTRUMENT),
    "blocks, regimes, hall": changed(SPEC, identification=REGIMES, inference__interval="hall"),
    "bias_correction": changed(SPEC, inference=CORRECTED),
    "bootstrap, signs": changed(SPEC, identification=SIGNS, inference__interval="median_centred"),
    "bias_correction, signs": changed(SPEC, inference=CORRECTED, identification=SIGNS),
    "fivar": FIVAR,
}


def main():
    data = Design(periods=200, root=0.95, loud=3).data(0)
    for name, spec in SCHEMES.items():
        runs = [_compared(Fit(spec, data, seed, threads=1).fitted) for seed in range(SEEDS)]
        pairs = list(itertools.combinations(runs, 2))
        news = sum(any(move.news for move in _between(*pair)) for pair in pairs)
        figure(f"News in {len(pairs)} pairs of seeds: {name}", news)


if __name__ == "__main__":
    run(main)

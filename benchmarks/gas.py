"""The main job: the gas spec's five million rotations."""

import itertools
import json
from pathlib import Path

import numpy as np

from benchmarks.measure import deployment, figure, first_answer, peak_memory, race, run, seconds
from benchmarks.support.models import changed, table
from benchmarks.support.shared import shared, shared_json
from core.parallel import Effort
from core.var.sampling import sample
from service.families.registry import SPECS
from service.families.svar.estimation import prepare

QUERIES = [
    *("irf?estimator=absolute_loss", "fevd", "shocks", "decomposition", "diagnostics"),
    "attribution?variable=price&start=2008-06&end=2012-04&group=activity,demand",
    "counterfactual?shock=demand&start=2008-07",
    "elasticity?response=rigs&per=price",
]
THIS_MONTH = "attribution?variable=price&basis=news&units=original"
EXAMPLE = Path(__file__).parents[1] / "examples/gas.json"
ORDERS = list(itertools.permutations(range(3)))


def numpy_sampler(forms, rotations, rng):
    """Batched QR of the free 3 x 3 block, then the gas restrictions on each signed column order."""
    kept = []
    for covariance, later in zip(forms.covariance, forms.moving_average(2, 6), strict=True):
        factor = np.linalg.cholesky(covariance)[1:, 1:]
        drawn = factor @ np.linalg.qr(rng.standard_normal((rotations, 3, 3))).Q
        drawn *= np.sign(drawn[:, 2:])
        for order in ORDERS:
            impact = drawn[:, :, order]
            production, industry, price = impact.swapaxes(0, 1)
            passed = ((production * [-1, 1, 1] > 0) & (industry * [-1, 1, -1] > 0)).all(axis=1)
            passed &= (production / price <= 0.065)[:, 1:].all(axis=1) & (industry[:, 2] >= -0.004)
            impact = impact[passed]
            kept.append(impact[(impact[:, :, 1] @ later[:, 1:].T > 0).all(axis=1)])
    return np.concatenate(kept)


def main():
    spec, data = shared_json("specs/gas.json"), shared("data/us_gas.csv").read_bytes()
    ready, rng = prepare(SPECS.validate_python(spec), table(data)), np.random.default_rng(0)
    forms = ready.posterior.draw(rng, 50)
    tenth, ours = race(
        lambda: numpy_sampler(forms, 10_000, rng),
        lambda: sample(ready.posterior.draw, ready.identified.scheme, ready.plan, Effort(1)),
    )
    baseline = 10 * tenth
    figure("Batched NumPy QR, million rotations a second", 5 / baseline)
    figure("Shockwell on one core, million rotations a second", 5 / ours)
    figure("  ratio", baseline / ours, at_least=20)
    figure("  NumPy's acceptance rate, %", len(numpy_sampler(forms, 10_000, rng)) / 5000)
    with deployment() as deployed:
        api, seeds = deployed.start(), itertools.count()
        api.upload(data, "gas")

        def job(spec):
            path = api.estimate("gas", spec, next(seeds))
            api.json(f"{path}/irf")
            return path

        with peak_memory(deployed.server.pid) as peak:
            whole = seconds(lambda: job(spec))
        figure("Warm job from POST to the IRF in hand, seconds", whole)
        figure("  NumPy's sampling alone over that", baseline / whole, at_least=5)
        figure("  peak MB, server and compute process", peak.megabytes, at_most=1000)
        figure("  stored MB", len(api.get(f"{job(spec)}/draws").content) / 1e6, at_most=25)
        paths = [job(spec) for _ in range(4)]
        for query in QUERIES:
            fresh = iter(paths)
            first = seconds(
                lambda q=query, fresh=fresh: api.get(f"{next(fresh)}/{q}").raise_for_status(), 3
            )
            again = seconds(lambda q=query: api.get(f"{paths[0]}/{q}"))
            name = f"{query.partition('?')[0]} ({1000 * again:.0f} ms when repeated)"
            figure(f"  time over the job's: {name}", first / whole, at_most=1)
        with peak_memory(deployed.server.pid) as peak:
            larger = seconds(lambda: job(changed(spec, inference__draws=5000)), 2)
        figure("Ten times the draws: times as long", larger / whole, at_most=10)
        figure("  peak MB", peak.megabytes, at_most=2000)
        live, paths = shared_json("specs/gas-live.json"), []
        whole = seconds(lambda: paths.append(job(live)), 4)
        first = seconds(lambda: api.get(f"{paths.pop()}/{THIS_MONTH}").raise_for_status(), 3)
        figure("Live spec: a first attribution's time over the job's", first / whole, at_most=1)
        example = json.loads(EXAMPLE.read_text())
        whole = seconds(lambda: job(example))
        figure("The gas example's warm job, seconds", whole)
        for query, most in (("report", 4), ("decomposition", 1)):
            first = first_answer(api, lambda: job(example), query)
            figure(f"  the first {query}'s time over that", first / whole, at_most=most)


if __name__ == "__main__":
    run(main)

"""The slice sampler against accept-reject, on tight and on large sign restrictions."""

import json
import time
from dataclasses import replace

import numpy as np

from benchmarks.measure import deployment, figure, peak_memory, run
from benchmarks.support.models import Fit, table
from benchmarks.support.shared import ROOT, shared
from benchmarks.support.tight import factored, signed
from core._mcmc.slice_sampler import Slicer
from core.parallel import Effort
from core.var.sampling import sample
from service.families.registry import SPECS
from service.families.svar.estimation import prepare

BATCH, BATCHES = 500, 1200


def rate(work, plan):
    """Effective draws a CPU second, on one thread, after a short run to compile."""
    work(replace(plan, target=10, budget=1_000_000))
    started = time.process_time()
    return work(plan).effective_draws / (time.process_time() - started)


def sliced(given, target):
    slicer = Slicer(given.posterior, given.identified.scheme)
    return rate(lambda plan: slicer.sample(plan, Effort(1))[0], replace(given.plan, target=target))


def column_search(spec, posterior):
    """Candidates a CPU second, and how many gave every shock a column (Chan, Matthes and Yu).

    A batch shares one reduced form, which flatters its speed.
    """
    cells = np.array(list(spec["identification"]["impact"].values()))
    signs, rng = (cells == "+") * 1.0 - (cells == "-"), np.random.default_rng(1)
    found, started = 0, time.process_time()
    for factor in np.linalg.cholesky(posterior.draw(rng, BATCHES).covariance):
        impacts = factor @ np.linalg.qr(rng.standard_normal((BATCH, *factor.shape))).Q
        fits = np.abs(signs.T @ np.sign(impacts)) == np.abs(signs).sum(axis=0)[:, None]
        found += fits.any(axis=2).all(axis=1).sum()
    return BATCH * BATCHES / (time.process_time() - started), found


def kilian_and_murphy():
    spec = json.loads((ROOT / "examples/oil-inventories.json").read_text())
    given = prepare(SPECS.validate_python(spec), table(shared("data/oil_km2014.csv").read_bytes()))
    scheme, short = given.identified.scheme, replace(given.plan, target=100)
    slow = rate(lambda plan: sample(given.posterior.draw, scheme, plan, Effort(1)), short)
    figure("Kilian and Murphy by accept-reject, effective draws a CPU second", slow)
    figure("  by chains", fast := sliced(given, 1000))
    figure("  ratio", fast / slow, at_least=8)


def twenty():
    fit = Fit(*signed(20, 8, 12)[:2])
    effective = fit.statistics["effective_draws"]
    figure("20 variables, 96 signs, default limits: effective draws", effective, at_least=200)
    figure("  R-hat", fit.statistics["r_hat"], at_most=1.05)


def thirty_five():
    """The noise makes about one candidate in 8,000 usable, as in the published model."""
    spec, data, _ = factored(35, 8, 13, noise=2)
    given = prepare(SPECS.validate_python(spec), table(data))
    speed, found = column_search(spec, given.posterior)
    slow = speed * found / (BATCH * BATCHES)  # each find is taken as a whole effective draw
    figure("35 variables, 104 signs: NumPy column search, candidates a second", speed)
    figure(f"  usable among {BATCH * BATCHES:,}", found)
    figure("  so draws a CPU second", slow)
    figure("  by chains, effective draws a CPU second", fast := sliced(given, 2000))
    figure("  ratio", fast / slow, at_least=20)
    with deployment() as deployed:
        api = deployed.start()
        name = api.upload(data.to_csv(index=False).encode())
        with peak_memory(deployed.server.pid) as peak:
            started, path = time.perf_counter(), api.submit(name, spec)
            while api.json(path)["status"] in ("queued", "running"):
                time.sleep(0.5)
            api.json(f"{path}/irf")
    figure(
        "  job at the default target, to the irf in hand, seconds", time.perf_counter() - started
    )
    figure("  peak MB, server and compute process", peak.megabytes, at_most=2000)


def main():
    kilian_and_murphy()
    twenty()
    thirty_five()


if __name__ == "__main__":
    run(main)

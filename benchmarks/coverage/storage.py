"""Storage: a simulated monthly commodity, with every shock large enough to detect."""

import numpy as np

from benchmarks.coverage._held import by_bands, by_errors, tally
from benchmarks.support.models import Fit
from benchmarks.support.storable import MARKET, SPEC, TRUTH, levels
from core.storage.model import SHOCKS

REGULAR = {"rho_persistent": 0.9, "rho_news": 0.5, "sd_news": 0.01, "delta": 0.05}
REGULAR |= {"rho_temporary": 0.4, "sd_temporary": 0.015, "sd_inventory_error": 0.012}
ALL = [name for name in TRUTH if name not in ("beta", "gamma", "phi")]
FEW = ["rho_persistent", "sd_persistent", "sd_temporary", "sd_growth"]
HESSIAN, BOOTSTRAP = {"method": "hessian", "draws": 100}, {"method": "bootstrap", "draws": 50}
DESIGNS = [
    (400, REGULAR, FEW, HESSIAN, MARKET.stocks, 80),
    (400, REGULAR, FEW, BOOTSTRAP, MARKET.stocks, 25),
    (400, REGULAR, FEW, HESSIAN, None, 80),
    (400, REGULAR, ALL, HESSIAN, None, 60),
    (335, {}, ALL, HESSIAN, None, 20),
]
"""Months, changes to the truth, free parameters, inference, steady-state stocks and samples."""
QUICK = SPEC | {"starts": 1, "seasonal": False, "horizon": 12}


def true_shocks(rows, seed, changes):
    space = MARKET.state_space(np.array(list((TRUTH | changes).values())))
    course = space.simulate(np.zeros((rows + 1, 4)), np.random.default_rng(seed))[0]
    return {(None, name): row[1:-1] for name, row in zip(SHOCKS, course.shocks.T, strict=True)}


def outcome(periods, changes, free, inference, stocks, seed):
    truth = TRUTH | changes
    solved = Fit({"kind": "storage", "fixed": truth, "horizon": 12}, None).ask("irf")
    responses = {(s["variable"], s["shock"]): np.array(s["point"]) for s in solved["series"]}
    fixed = {name: value for name, value in truth.items() if name not in free}
    spec = QUICK | {"fixed": fixed, "initial": truth, "inference": inference}
    spec["steady_state"] = {"stocks": stocks}
    fit, name = Fit(spec, levels(periods, seed, **changes), seed, 1), inference["method"]
    return fit.warnings, {
        f"`storage` `{name}` standard errors": by_errors(fit, truth),
        f"`storage` `{name}` responses": by_bands(fit, "irf", responses),
        f"`storage` `{name}` shocks": by_bands(fit, "shocks", true_shocks(periods, seed, changes)),
    }


def rows(samples):
    for *settings, usual in DESIGNS:
        periods, changes, free, inference, stocks = settings
        design = f"{periods} months, ρ = {(TRUTH | changes)['rho_persistent']}, {len(free)} free"
        outcomes = (outcome(*settings, seed) for seed in range(samples or usual))
        design += ", stocks given" if stocks else ""
        regular = stocks and inference is HESSIAN
        yield from tally(design, outcomes, "" if regular else "rough_errors")

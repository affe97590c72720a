"""A cointegrated VAR's bands: three variables and one relation, on 300 rows."""

from benchmarks.coverage._held import by_bands, by_errors, tally
from benchmarks.support import cointegrated as design
from benchmarks.support.models import Fit, table

SAMPLES = 400
CASES = [
    ("residual bootstrap", "estimated relation", ""),
    ("residual bootstrap", "estimated relation, `long_run`", ""),
    ("residual bootstrap", "stated relation", ""),
    ("flat prior", "stated relation", ""),
    ("flat prior", "estimated relation", "relations_held_fixed"),
    ("residual bootstrap", "estimated relation, slow adjustment", "high_persistence"),
    ("flat prior", "stated relation, slow adjustment", "high_persistence"),
]


def held(method, case, warning, seed):
    """By the warning that they should carry: the codes found, and the shares held by band."""
    speed, names = 0.25 if "slow" in case else 1, design.NAMES
    inference = {"method": "bayes" if "prior" in method else "bootstrap", "draws": 300}
    spec, true = design.SPEC | {"inference": inference}, design.responses(speed=speed)
    if "stated" in case:
        spec["cointegration"] = design.STATED
    if "long_run" in case:
        spec["identification"], true = {"method": "long_run"}, design.permanent_first()
    data = design.simulated(300, seed, speed)
    fit = Fit(spec, table(data), seed, threads=1)
    truth = {(x, y): true[:, i, j] for i, x in enumerate(names) for j, y in enumerate(names)}
    found = {warning: (fit.warnings, {f"SVAR, {method}, pointwise": by_bands(fit, "irf", truth)})}
    if (method, case) == CASES[0][:2]:
        weights = {f"relation1.{x}": design.RELATION[i, 0] for i, x in enumerate(names)}
        speeds = {f"{x}.adjustment1": design.ADJUSTMENT[i, 0] for i, x in enumerate(names)}
        share = by_errors(fit, weights | speeds)
        found["rough_errors"] = fit.warnings, {"SVAR, relations and adjustments": share}
        gap = data[list(names)].to_numpy()[2:] @ design.RELATION[:, 0]
        share = by_bands(fit, "gap", {("a", "relation1"): gap - gap.mean()})
        codes = [x["code"] for x in fit.ask("gap")["warnings"]]
        found["wide_bands"] = codes, {"SVAR, `gap`": share}
    return found


def rows(samples):
    for case in CASES:
        outcomes = [held(*case, seed) for seed in range(samples or SAMPLES)]
        for warning in outcomes[0]:
            yield from tally(f"Cointegration, {case[1]}", [x[warning] for x in outcomes], warning)

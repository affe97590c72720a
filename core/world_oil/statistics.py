"""The numbers that the paper reports of a solved economy."""

from itertools import combinations

from core.equilibrium import moments
from core.equilibrium.models import Solved
from core.equilibrium.moments import Moment
from core.equilibrium.system import Values
from core.world_oil.calibration import if_competitive, surplus
from core.world_oil.model import active_shocks

MATCHED = {
    "dp": "price",
    "diN": "non_opec_investment",
    "diO": "opec_investment",
    "dqN": "non_opec_production",
    "dqO": "opec_production",
}
OTHERS = {
    "dy": "output",
    "dq": "production",
    "di": "investment",
    "dRN": "non_opec_reserves",
    "dRO": "opec_reserves",
    "dcN": "non_opec_average_cost",
    "dcO": "opec_average_cost",
}
TARGETED = [
    *(f"std_{x}" for x in MATCHED),
    *(f"corr_{x}_{y}" for x, y in combinations(MATCHED, 2)),
    *(f"ac1_{x}" for x in MATCHED),
]
UNTARGETED = [
    *(f"std_{x}" for x in OTHERS),
    *("corr_dp_dRN", "corr_dp_dRO", "corr_dp_dq", "corr_di_dq"),
]


def moment(name: str, variables: list[str]) -> Moment:
    kind, *series = name.split("_")
    columns = [variables.index((MATCHED | OTHERS)[x]) for x in series]
    return Moment(kind, columns[0], columns[-1])  # type: ignore[arg-type]


def describe(steady: Values, model: Solved, variables: list[str]) -> dict[str, float]:
    names = TARGETED + UNTARGETED
    values = moments.population(model, [moment(name, variables) for name in names])
    found = dict(zip(names, values, strict=True))
    total = moments.of_changes(model)[0].diagonal()
    for j, shock in enumerate(active_shocks(steady)):
        own = moments.of_changes(model, slice(j, j + 1))[0].diagonal()
        for x, name in (MATCHED | OTHERS).items():
            i = variables.index(name)
            found[f"variance_share.{x}.{shock}"] = own[i] / total[i] if total[i] else float("nan")
    found["opec_share"] = (steady["q_O"] + steady.get("q_D", 0)) / steady["O"]
    investment = sum(steady.get(f"I_{j}", 0) for j in "ODNF")
    found["investment_over_revenue"] = investment / (steady["p"] * steady["O"])
    # Lucas's measure: half the risk aversion times the variance of the log surplus, which is
    # that of the log of marginal utility over gamma squared.
    i = variables.index("marginal_utility")
    cost = moments.covariances(model)[0][i, i] / (2 * steady["gamma"])
    found["cycle_cost_pct"] = 100 * cost * surplus(steady) / steady["C"]
    shown = ["p", "Y", "O", "K", "N", "C", "M"]
    shown += [f"{x}_{j}" for j in "ODNF" for x in ("q", "theta", "R", "X", "I", "mu1", "mu2")]
    return found | {f"steady_state.{x}": steady[x] for x in shown if x in steady}


def compare(before: Values, after: Values, without: Values, with_: Values) -> dict[str, float]:
    """What fracking changes, from the two steady states and their descriptions."""
    taking = if_competitive(before), if_competitive(after)
    found = {}
    for name, x in (("price", "p"), ("output", "Y"), ("production", "O")):
        found[f"{name}_change_pct"] = 100 * (after[x] / before[x] - 1)
        found[f"{name}_change_if_competitive_pct"] = 100 * (taking[1][x] / taking[0][x] - 1)
    for name in ("std_dp", "std_dq", "std_dy"):
        found[f"{name}_change_pct"] = 100 * (with_[name] / without[name] - 1)
    level = 100 * (surplus(after) - surplus(before)) / before["C"]
    cycle = without["cycle_cost_pct"] - with_["cycle_cost_pct"]
    welfare = {"welfare_level_pct": level, "welfare_cycle_pct": cycle, "welfare_pct": level + cycle}
    return found | welfare

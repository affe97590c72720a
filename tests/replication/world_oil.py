import numpy as np

from benchmarks.support.models import Fit, series
from benchmarks.support.oil_variants import VARIANTS
from benchmarks.support.shared import shared_json
from core.world_oil.statistics import TARGETED
from tests.replication import fit

TITLE = "World oil equilibrium (Bornstein, Krusell and Rebelo 2021)"
PRINTED = "`world-oil-study.json`"
ESTIMATED = "`world-oil-gmm-study.json`"
FIELDS = "With your own fields, as the paper's are proprietary: "
VARIATIONS = [
    (15, "a competitive OPEC", "competitive"),
    (17, "deviating members", "deviating_members"),
    (19, "supply shocks outside OPEC", "non_opec_supply"),
    (21, "investment cost shocks", "investment_costs"),
    (23, "investment cost shocks outside OPEC", "non_opec_investment_cost"),
    (25, "production cost shocks", "production_cost"),
]
CONTENTS = [
    (
        "Tables 1 and 3",
        "Shares, production and fields by group; firms' investment and the price",
        FIELDS + "`panel-description.json`, `description` ([panels](panel.md))",
    ),
    ("Table 2", "The convexity of costs", FIELDS + "`panel.json` ([panels](panel.md))"),
    (
        "Table 4",
        "Data and model moments",
        f"`world-oil.json`, `summary`; at the printed parameters, {PRINTED}, `benchmark`",
    ),
    ("Table 5", "GMM estimates", "`world-oil.json`, `summary`"),
    ("Tables 6 and 7", "Sources of identification", "`world-oil.json`, `sensitivity`"),
    (
        "Tables 8, 13 and 14",
        "Price elasticities of extraction rates and of numbers of fields",
        FIELDS + "the variants of `panel.json` in [panels](panel.md)",
    ),
    (
        "Table 9",
        "Prices and reserves",
        f"{PRINTED}, `corr_dp_dRO` and `corr_dp_dRN` of `benchmark` and `no_lag`",
    ),
    (
        "Table 10",
        "The volatility of average costs",
        f"{PRINTED}, `std_dcO` and `std_dcN` of `benchmark` and `linear_costs`",
    ),
    ("Table 11", "Fracking in the long run", f"{PRINTED}, `fracking_*_pct` of `benchmark`"),
    ("Table 12", "Variance decomposition", f"{PRINTED}, `variance_share.*` of `benchmark`"),
    *(
        (
            f"Tables {table} and {table + 1}",
            f"Estimates and moments with {what}",
            f"{ESTIMATED}, `{name}`; at the printed parameters, the same in {PRINTED}",
        )
        for table, what, name in VARIATIONS
    ),
    (
        "Figure 1",
        "Lags from investment to production",
        FIELDS + "`panel-description.json`, `lag_distribution?format=png`",
    ),
    ("Figure 2", "US rigs and the oil price", "None: it plots raw series that no model uses"),
    (
        "Figure 3",
        "Investment and reserves with and without a lag",
        "`world-oil-lag-study.json`, `irf?shock=demand&format=png`",
    ),
    *(
        (
            f"Figure {figure}",
            f"Responses to a {shock} shock",
            f"`world-oil.json`, `irf?shock={shock}&format=png`, and again with "
            "`&estimator=with_fracking`",
        )
        for figure, shock in ((4, "demand"), (5, "supply"))
    ),
    (
        "Figure 6",
        "Fracking's share by decade",
        "`world-oil.json`, `transition?variable=fracking_share&format=png`, by year. Rystad's "
        "forecasts are proprietary; give your own as `target_shares`",
    ),
    ("Figure 7", "The transition", "`world-oil.json`, `transition?format=png`"),
    ("Section 3.6", "The model's supply elasticity", f"{PRINTED}, `supply_elasticity.non_opec`"),
    (
        "Footnotes 8, 11, 16 and 17",
        "OPEC's own lag, costs with royalties, falling costs, other initial multipliers",
        f"{PRINTED}: `opec_lag` (also in {ESTIMATED}), `royalties`, `falling_cost`, "
        "`final_multipliers`",
    ),
]


def solved(**parameters):
    return Fit({"kind": "world_oil", "parameters": parameters}, None).statistics


def untargeted(found):
    yield (
        "The supply elasticity in simulated data, section 3.6",
        [0.28],
        [found["supply_elasticity.non_opec"]],
        ".2f",
        f"Yes, for the fringe; OPEC's is {found['supply_elasticity.opec']:.2f}",
    )
    reserves, costs = ("corr_dp_dRO", "corr_dp_dRN"), ("std_dcO", "std_dcN")
    for what, names, other, printed, verdict in (
        ("Table 9, then with λ = 1", reserves, {"lambda": 1}, [0.1, -0.12, 0.68, 0.38], "Yes"),
        ("Table 10, then with η = 1", costs, {"eta": 1}, [0.4, 0.12, 0, 0], "Yes, as the limit"),
    ):
        ours = [one[name] for one in (found, solved(**other)) for name in names]
        yield f"OPEC and the fringe in {what}", printed, ours, ".2f", verdict
    shares = [
        100 * found[f"{world}variance_share.{x}.demand"]
        for world in ("", "with_fracking.")
        for x in ("dp", "di", "dq")
    ]
    what = "Demand's share of price, investment and production, then with fracking, Table 12, %"
    yield what, [39, 99.9, 42.8, 98.4, 99.99, 99.1], shares, ".1f", "Nearly"
    own = solved(lambda_O=0.06)
    gap = max(abs(own[name] - found[name]) for name in TARGETED)
    what = "The most that OPEC's own λ of 0.06 moves a moment, footnote 8"
    yield what, "very similar", [gap], ".3f", "Yes"


def footnotes_on_the_transition(run):
    def prices(one):
        return np.array(series(one.ask("transition"), "price")["point"])

    final = fit("world-oil", None, fracking__transition={"initial_multipliers": "final"})
    yield (
        "The price's undershooting with inherited, then final multipliers, footnotes 17-18, points",
        "much weaker",
        [path[-1] - path.min() for path in map(prices, (run, final))],
        ".1f",
        "In kind. We found no path whose initial multipliers equal its own first ones, as the "
        "footnote has it; those of the final steady state have the property that it states",
    )


def worst_moment(name, spec, printed, verdict):
    moments = Fit(spec, None).statistics
    ours = [moments[x] for x in TARGETED]
    gaps = np.abs(np.subtract(ours, printed))
    worst = gaps.argmax()
    what = (
        f"Tables {name}: the worst moment, `{TARGETED[worst]}` (median gap {np.median(gaps):.3f})"
    )
    return what, [printed[worst]], [ours[worst]], ".2f", verdict


def rows():
    paper, run = shared_json("reference/world-oil.json")["paper"], fit("world-oil", None)
    found, table11 = run.statistics, paper["table11_fracking"]
    gap = max(abs(found[name] - x) for name, x in paper["table4_model_moments"].items())
    yield (
        "Largest gap to the 20 moments of Table 4",
        "",
        [gap],
        ".3f",
        "Yes, with productivity inside the CES power",
    )
    printed = paper["table5_parameters"]["estimate"]
    estimated = fit(
        "world-oil", None, fracking=None, gmm={"moments": paper["data_moments"]}
    ).parameters
    yield (
        "GMM estimates, Table 5",
        list(printed.values()),
        [estimated[x]["estimate"] for x in printed],
        ".3f",
        "Yes, within the rounding of the data moments",
    )
    yield from untargeted(found)
    names = "price_change_pct", "output_change_pct", "std_dp_change_pct"
    what = "Fracking's effect on price, output and price volatility, %"
    yield (
        what,
        [table11[x] for x in names],
        [found[f"fracking_{x}"] for x in names],
        ".1f",
        "Nearly; the price's last point is unexplained",
    )
    parts = [found[f"fracking_welfare_{x}pct"] for x in ("level_", "cycle_", "")]
    yield (
        "Welfare: level, cycle and net, %",
        [0.9, -0.05, 0.85],
        parts,
        ".2f",
        "Nearly; the paper does not state its cycle measure",
    )
    table15 = paper["table15_competitive_parameters"]["estimate"]
    taking = fit(
        "world-oil", None, market="competitive", parameters=table15, fracking={}
    ).statistics
    printed = [paper["competitive_model_fracking"]["price_change_pct"]]
    yield (
        "The price effect in the competitive model, %",
        printed,
        [taking["fracking_price_change_pct"]],
        ".1f",
        "**No**. The paper probably holds world output fixed, which gives −34.5",
    )
    zero = fit("world-oil", None, fracking__transition={"initial_multipliers": "zero"})
    for one, how, verdict in (
        (run, "inherited", "Yes"),
        (zero, "zero", "**No**, though the text states zero"),
    ):
        first = series(one.ask("transition"), "price")["point"][:1]
        yield (
            f"The transition's first price change with {how} multipliers, %",
            [paper["transition"]["short_run_price_pct"]],
            first,
            ".1f",
            verdict,
        )
    yield from footnotes_on_the_transition(run)
    for name, (spec, printed) in VARIANTS.items():
        verdict = "Roughly"
        if "sigma_kappaO" in spec["parameters"]:
            verdict = (
                "**No**. The authors' program probably raises the shock to the power η − 1 in "
                "OPEC's extraction condition, which cuts the worst gap to 0.04"
            )
        yield worst_moment(name, spec, printed, verdict)
    yield "Field-level Tables 1-3, 8, 13 and 14", "", "", "", "Not tried: the data are proprietary"

from benchmarks.support.models import series
from benchmarks.support.shared import shared_json
from tests.replication import fit

TITLE = "Competitive storage"
SOLVED, STUDY = "`oil-storage-calibrated-study.json`, with no data", "`oil-storage-study.json`"
FLIPPED = (
    "`irf?flip=persistent&flip=temporary&flip=news&variable=spot&variable=expected_price_change"
    "&variable=inventory&format=png`"
)
SUPPLY = "`irf?variable=relative_supply&format=png`"
PARTS = "`decomposition?variable=spot&level=0.9`, and likewise `futures` and `inventory`"
CONTENTS = [
    ("Table 1", "Arbitrary parameters", f"An input: `fixed` in {SOLVED}"),
    ("Table 2", "Estimates at γ = 0.25 and 0.02", f"{STUDY}: `summary`"),
    ("Table 3", "Month dummies", "The same, as `dummy.Jan` and so on"),
    ("Table 4", "Shares of the shocks", f"{STUDY}: `response_shares`; `fevd` is the textbook one"),
    ("Figure 1", "World crude supply", "None: it plots the dataset's `world_oil_production`"),
    ("Figure 2", "Relative supply under Table 1", f"{SOLVED}: {SUPPLY}"),
    ("Figure 3", "Responses under Table 1", f"{SOLVED}, at `gamma_0.25`: {FLIPPED}"),
    ("Figure 4", "The same at three γ", "The same, at each variation; the text names no values"),
    ("Figure 5", "The data", "None: it plots the inputs, which are the spec's `series` in logs"),
    ("Figure 6", "Estimated relative supply", f"{STUDY}: {SUPPLY}"),
    ("Figure 7", "Estimated responses", f"{STUDY}: {FLIPPED}"),
    ("Figure 8", "History by shock at γ = 0.25, with 90% bands", f"{STUDY}: {PARTS}"),
    ("Figure 9", "The same at γ = 0.02", "The same, at `gamma_0.02`"),
    ("Figure 10", "Both side by side", f"{STUDY}: `decomposition?variable=spot`, and `inventory`"),
]
GAMMAS = 0.25, 0.02


def both(**changes):
    options = {"inference": {"method": "none"}, **changes}
    return [fit("oil-storage", "oil_storage", fixed__gamma=x, **options) for x in GAMMAS]


def estimates(runs, name):
    return [run.parameters[name]["estimate"] for run in runs]


def shares(runs, variable, shock):
    return [series(run.ask("response_shares"), variable, shock)["point"][1] for run in runs]


def rows():
    paper = shared_json("reference/storage.json")["paper"]
    table2, table3, table4 = (
        [paper[name][f"gamma_{x}"] for x in GAMMAS]
        for name in ("table2", "table3_march_is_zero", "table4")
    )
    runs, noisy = both(), both(price_error_variance=6.5e-5)
    free = both(estimate_price_error=True)
    yield (
        "Log likelihood at γ = 0.25 and 0.02",
        [x["log_likelihood"] for x in table2],
        [run.statistics["log_likelihood"] for run in runs],
        ".0f",
        "**No.** The paper seems to omit the Gaussian constant, 1228. A `price_error_variance` of "
        "6.5e-5 in place of the stated 1e-5 closes the 200 that remain",
    )
    for name, found, label, verdict in (
        ("sd_persistent", runs, "", "Yes; the second is probably a misprint for 0.0015"),
        ("sd_temporary", runs, "", "Roughly"),
        ("theta_prime", runs, "", "**No**; it is poorly determined, and hangs on that variance"),
        ("sd_temporary", noisy, " at 6.5e-5", "Yes, with that variance chosen to fit"),
        ("theta_prime", noisy, " at 6.5e-5", "Nearly at γ = 0.25; **no** at 0.02"),
    ):
        yield f"`{name}`{label}", [x[name] for x in table2], estimates(found, name), ".4f", verdict
    gaps = [
        max(abs(run.parameters[f"dummy.{month}"]["estimate"] - x) for month, x in printed.items())
        for run, printed in zip(runs, table3, strict=True)
    ]
    yield "Largest gap to the dummies of Table 3", "", gaps, ".3f", "Yes"
    yield (
        "Share of `temporary` in `inventory` at month 1, Table 4",
        [x["inventory_temporary"][0] for x in table4],
        shares(runs, "inventory", "temporary"),
        ".3f",
        "Yes",
    )
    for what, found, verdict in (
        (
            "Share of `news` in `spot` at month 1, Table 4",
            runs,
            "**No.** This is the main finding, and it hangs on `price_error_variance`; "
            "see `oil-storage-price-error-study.json`",
        ),
        (
            "The same at 5e-6",
            both(price_error_variance=5e-6),
            "In direction, at a cost of up to 4.3 in log likelihood",
        ),
        ("The same with that variance estimated", free, "**No**"),
    ):
        printed = [x["price_news"][0] for x in table4]
        yield what, printed, shares(found, "spot", "news"), ".3f", verdict
    variances = estimates(free, "price_error_variance")
    yield "`price_error_variance`, estimated", "Set to 1e-5", variances, ".1e", ""

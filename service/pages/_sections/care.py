"""What to read with care, in a reader's words. Settings and columns belong under the method."""

import re
from collections.abc import Iterator

from service._report.blocks import Section
from service.pages._sections.reader import Reader
from service.schema import Notice

TECHNICAL = "The run has a technical warning, which stands under Method."
SETTING = re.compile(r"[`={}]|[a-z][._][a-z]|\b(spec|Set|lags|Raise)\b")
IN_WORDS = {
    "states_pooled": "Figures that name no state average the two. If the states differ, the "
    "bands of those figures are too narrow.",
    "mirrored_shock": "One shock points up in some simulated models and down in others, so its "
    "responses mix the two and say little.",
    "ragged_edge": "Some series are published later than others. The model is estimated only on "
    "the dates that have them all.",
    "volatility_clustering": "This market has calm and turbulent spells, which the model treats "
    "alike. The true uncertainty is wider than the bands.",
    "low_effective_draws": "The results rest on few simulated models, so another run could give "
    "noticeably different numbers.",
    "chains_disagree": "Separate simulations of the model gave different answers, so the figures "
    "and their bands are not reliable.",
    "implausible_restrictions": "The data speak strongly against the spec's assumptions, so the "
    "figures reflect those assumptions more than the market.",
    "drift_prior": "How fast the market can change is largely assumed, so it may have changed more "
    "than the model shows.",
    "weak_cointegration": "The data do not clearly show the long-run relation that the model "
    "assumes, so a gap from it may never close.",
    "explosive_draws": "Some of the simulated models never settle after a shock, so figures far "
    "ahead are unreliable.",
    "high_persistence": "Shocks fade so slowly that their distant effects are hard to measure, "
    "and the bands there may be too narrow.",
    "weak_instrument": "The instrument says little about the shock, so the estimates may be far "
    "off and the usual bands too narrow.",
    "not_converged": "The search for the best fit did not settle, so better estimates may exist.",
    "extreme_observation": "Some values lie very far from what the model expects. If they are "
    "right, those dates weigh heavily in the estimates.",
    "interpolated": "A missing value was filled in, on a straight line between its neighbours.",
    "many_regressors": "The model has many coefficients for the length of its sample, so its bands "
    "are somewhat too narrow.",
    "no_parameter_uncertainty": "The bands take the model's estimates as certain, so they are too "
    "narrow.",
    "outlook_replaced": "An outside factor was taken to be expected at its last value, so its "
    "seasons count as news.",
    "edge_unexplained": "Newer values are published than the model can explain, since another "
    "series that it needs is missing there.",
    "no_outlook": "The model was not told what was expected of the outside factors, so their "
    "surprises cannot be told from what was foreseen.",
}
"""By code. The warning itself stands under the method."""


def warnings(reader: Reader) -> list[Notice]:
    return list({w.detail: w for w in [*reader.run.summary.warnings, *reader.warnings]}.values())


def plain(warning: Notice, reader: Reader) -> str:
    """Its own words for as long as they name no setting and no column."""
    if warning.code in IN_WORDS:
        return IN_WORDS[warning.code]
    columns = set(reader.run.arrays.get("columns", [])) - {*reader.declared}
    kept = []
    for sentence in re.split(r"(?<=\.)\s+(?=[A-Z])", warning.detail):
        if SETTING.search(sentence) or columns.intersection(re.findall(r"\w+", sentence)):
            break
        kept.append(sentence)
    return " ".join(kept)


def care(reader: Reader) -> Section | None:
    """To be called once the other sections have asked their questions."""
    points = [*_gaps(reader), *(plain(w, reader) or TECHNICAL for w in warnings(reader))]
    return Section("care", "Read with care", [list(dict.fromkeys(points))]) if points else None


def _gaps(reader: Reader) -> Iterator[str]:
    """Where the page says less than it would like to."""
    codes = {name: error.problem.code for name, error in reader.refusals.items()}
    if "estimate_again" in codes.values():
        yield (
            "This run was stored by an earlier Shockwell, so the page keeps to the model's units "
            "and to the sample. A new run of the same spec gives levels and the newest dates."
        )
    elif "forecast" in codes:
        yield (
            "A forecast in the shown unit needs the future of every outside factor and deflator, "
            "and this run lacks some of it. An outlook in the spec supplies it."
            if codes["forecast"] in ("missing_exogenous", "missing_values", "missing_outlook")
            else "This model gives no forecast in the shown unit from the newest published values."
        )
    if codes.get("attribution") == "no_admissible_model":
        yield (
            f"This page does not say what moved {reader.variable(reader.headline)}. That needs "
            "simulated models that meet the restrictions at every date, and none was found."
        )
    if len(reader.declared) > 1 and not reader.outline.headline:
        name = reader.variable(reader.headline)
        yield f"The spec names no headline variable, so this page leads with {name}."

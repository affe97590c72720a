"""The numbers in a reply, and what holds for every reply."""

import numpy as np
import pandas as pd

TOLERANCE = 1e-6
"""Of a series' size. All that the checks compare is equal but for rounding."""
FIGURES = ("point", "median", "mean")
GROUPS = ("series", "base", "difference")


def curve(reply, variable=None, shock=None, figure="point", group="series"):
    """By date or horizon."""
    (found,) = [x for x in reply[group] if (x["variable"], x["shock"]) == (variable, shock)]
    return pd.Series(figures(found)[figure], index=reply["axis"]["values"], dtype=float)


def figures(series):
    """Those that are found place by place. A joint band depends on the whole axis."""
    found = {name: series[name] for name in FIGURES if series.get(name) is not None}
    for band in series["bands"]:
        if band["kind"] != "joint":
            for side in ("lower", "upper"):
                found[f"{band['kind']} {band['level']} {side}"] = band[side]
    return found


def parts(attribution, figure="point"):
    return {x["source"]: x["value"][figure] for x in attribution["contributions"]}


def numbers(reply):
    """By (variable, what it is), a dictionary of numbers by place."""
    if "scores" in reply:
        return _of_backtest(reply)
    if "contributions" in reply:
        return _of_attribution(reply)
    found = {}
    for group in GROUPS:
        for series in reply.get(group) or []:
            found[series["variable"], f"{group} {series['shock']}"] = {
                (name, place): value
                for name, values in figures(series).items()
                for place, value in zip(reply["axis"]["values"], values, strict=True)
            }
    return found


def unstable(reply):
    """The `numbers` whose mean the reply disowns. A ratio's is mostly rounding error."""
    every = ((group, x) for group in GROUPS for x in reply.get(group) or [])
    return {
        (x["variable"], f"{group} {x['shock']}") for group, x in every if x["central"] == "median"
    }


def _of_attribution(reply):
    values = {("change", reply["start"], reply["end"]): reply["change"]}
    for part in reply["contributions"]:
        values |= {(name, part["source"]): x for name, x in figures(part["value"]).items()}
    return {(reply["variable"], "parts"): values}


def _of_backtest(reply):
    found = {}
    for score in reply["scores"]:
        values = found.setdefault((score["variable"], "scores"), {})
        values["crps", score["step"]] = score["crps"]
        rival = (score.get("benchmark") or {}).get("errors", [])
        by_origin = {"point": score["errors"], "walk": score["random_walk_errors"], "rival": rival}
        for name, errors in by_origin.items():
            for origin, error in zip(reply["origins"], errors, strict=False):
                values[name, score["step"], origin] = error
    return found


def warned(reply, code):
    """The text of a warning, or nothing."""
    return " ".join(x["detail"] for x in reply["warnings"] if x["code"] == code)


def faults(reply):
    """A number that is missing, and a central figure outside its band."""
    disowned = unstable(reply)
    for key, values in numbers(reply).items():
        unbounded = ("anderson_rubin", "robust", "rival", *["mean"] * (key in disowned))
        for place, value in values.items():
            if value is None and not place[0].startswith(unbounded):
                yield f"{key}: {place} is null"
    every = [x for group in GROUPS for x in reply.get(group) or []]
    for series in every:
        yield from _outside_band(series, 0)
    for part in reply.get("contributions", []):
        yield from _outside_band(part["value"], max(map(abs, parts(reply).values())))


def _outside_band(one, size):
    """A bootstrap's estimate leads, and percentile bands need not hold that."""
    found = {name: np.array(x, dtype=float, ndmin=1) for name, x in figures(one).items()}
    if "pointwise 0.9 lower" not in found:
        return
    central, lower, upper = (
        found[x] for x in (one["central"], "pointwise 0.9 lower", "pointwise 0.9 upper")
    )
    if one.get("main") and not np.allclose(found["median"], found["point"], atol=0):
        central = found["median"]
    rounding = TOLERANCE * np.abs([lower, upper]).max(initial=size) + 1e-12
    if ((central < lower - rounding) | (central > upper + rounding)).any():
        yield f"the {one['central']} {central} lies outside its band, {lower} to {upper}"

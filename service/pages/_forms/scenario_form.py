"""The scenario form beside a report: one change from the base case, after what is published."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal, cast

import numpy as np
from pydantic import Field

from service._modelling.run_data import RunData
from service._report.amounts import listed
from service.data._algebra import formula_trees
from service.data.formula_syntax import parse_formula
from service.errors import Invalid, parse, position
from service.families.family import Fitted
from service.families.registry import FAMILIES, outline_of
from service.pages._sections.reader import Reader
from service.results.forecast import MOST_STEPS, Ahead, Number, Scenario
from service.results.queries import Query

TARGETS = ("shocks", "conditions", "columns", "exogenous")
MOST_TOLD = 6


class ScenarioForm(Ahead):
    kind: str
    target: str = Field(max_length=200)
    path: Annotated[list[Number], Field(max_length=MOST_STEPS)]
    how: Literal["plus", "percent", "values"]


def asked(form: Mapping[str, str], given: dict[str, Any]) -> ScenarioForm:
    """`given` holds the fields that the other form has too."""
    kind, _, target = form.get("target", "").partition(":")
    if kind not in TARGETS:
        raise Invalid("invalid_request", "target: choose what the scenario changes.")
    how = form.get("how") or ("values" if kind == "conditions" else "plus")
    if kind == "shocks" and how == "percent":
        raise Invalid("invalid_request", "how: a shock is zero in the base case. Add to it.")
    own: dict[str, Any] = {
        "kind": kind,
        "target": target,
        "path": _numbers(form.get("path", "")),
        "how": how,
    }
    own |= {"variable": [given["variable"]], "published": form.get("after") == "published"}
    return parse(ScenarioForm, given | own)


def _numbers(text: str) -> list[float]:
    try:
        return [float(word) for word in re.split(r",?\s+", text.strip())]
    except ValueError:
        detail = "path: give a number for each step, with spaces between, such as 1 0.5 0."
        raise Invalid("invalid_request", detail) from None


def outside_columns(spec: Any) -> dict[str, str]:
    """As choices of `target`: each column that an exogenous variable reads."""
    found: dict[str, str] = {}
    for variable in outline_of(spec).exogenous:
        for column in formula_trees.columns(parse_formula(variable.formula)):
            if column not in spec._roles.own:
                label = f"{variable.label} ({column})" if variable.label else column
                found.setdefault(f"columns:{column}", f"Outside factor: {label}")
    return found


def placed(run: Fitted[Any], form: Query) -> Query:
    """The form as a scenario. Any other question stays as it is."""
    if not isinstance(form, ScenarioForm):
        return form
    if len(form.path) > form.steps:
        detail = (
            f"path: it has {len(form.path)} amounts, and Steps ahead is {form.steps}. Raise that."
        )
        raise Invalid("invalid_request", detail)
    skipped, values = _skipped(run, form), form.path
    if form.steps + skipped > MOST_STEPS:
        detail = f"steps: at most {MOST_STEPS - skipped} can follow what is published. Use fewer."
        raise Invalid("invalid_request", detail)
    given = form.model_dump(include=set(Ahead.model_fields), exclude_unset=True)
    if form.kind == "conditions" and form.how != "values":
        given |= {"relative": True} | ({"units": "percent"} if form.how == "percent" else {})
    elif form.kind != "shocks" and form.how != "values":
        base, change = _base(run, form, skipped), np.array(values)
        values = (
            base + (np.abs(base) * change / 100 if form.how == "percent" else change)
        ).tolist()
    given |= {form.kind: {form.target: [None] * skipped + values}, "steps": form.steps + skipped}
    return parse(Scenario, given)


def in_words(reader: Reader, form: Query) -> str:
    """What was asked, with the base case's values where the table does not show them."""
    if not isinstance(form, ScenarioForm):
        return ""
    run, skipped = reader.run, _skipped(reader.run, form)
    amounts, table = form.path[:MOST_TOLD], _data(run).record.table
    dates = [table.place(_data(run).record.seen + skipped + k) for k in range(len(amounts))]
    sign, percent = "" if form.how == "values" else "+", "%" if form.how == "percent" else ""
    told = [f"{x:{sign}g}{percent} in {date}" for x, date in zip(amounts, dates, strict=True)]
    if form.kind in ("columns", "exogenous") and form.how != "values":
        base = _base(run, form, skipped)
        told = [f"{text} (from {x:,.4g})" for text, x in zip(told, base, strict=False)]
    if more := len(form.path) - len(amounts):
        told.append(f"{more} more")
    name = {
        "shocks": f"the shock {reader.source(form.target)}",
        "conditions": reader.variable(form.target),
        "columns": form.target,
        "exogenous": reader.source(form.target),
    }[form.kind]
    verb = (
        "is" if form.how == "values" or form.kind == "shocks" else "departs from the base case by"
    )
    return f"In this scenario, {name} {verb} {listed(told)}."


def _data(run: Fitted[Any]) -> RunData:
    return cast(Any, FAMILIES[run.spec.kind].forecaster)(run).data


def _skipped(run: Fitted[Any], form: ScenarioForm) -> int:
    """The steps up to the last at which a column of the model is published."""
    if not form.published:
        return 0
    data = _data(run)
    record, own = data.stored, data.roles.own - set(data.roles.outlook)
    is_published = np.isfinite([record.published(x)[record.seen :] for x in own]).sum(axis=0) > 0
    return max(
        int(np.flatnonzero(is_published).max(initial=-1)) + 1, data.published(data.record).steps
    )


def _base(run: Fitted[Any], form: ScenarioForm, skipped: int) -> np.ndarray:
    """The target's values on the path's dates, without the scenario."""
    record, node = _data(run).record, form.target
    if form.kind == "exogenous":
        names = [x.name for x in run.spec.exogenous]
        node = run.spec.exogenous[position(node, names, "variable", "target")].formula
    else:
        _data(run).require_columns("a change to a column")
        position(node, list(record.table.columns), "column", "target")
    values = record.values(parse_formula(node))[record.seen + skipped :][: len(form.path)]
    if len(values) < len(form.path) or np.isnan(values).any():
        detail = (
            f"target: {form.target} has no base case to change on those dates. Give it an "
            "`outlook` in the spec, or give the values themselves."
        )
        raise Invalid("missing_outlook", detail)
    return values

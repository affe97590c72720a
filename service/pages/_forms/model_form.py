"""The form that saves a model: its fields from a definition, and a definition from them."""

from collections.abc import Mapping
from typing import Any

from service.errors import Invalid, ServiceError, TooLarge, parse
from service.models.definition import ModelDefinition, Schedule
from service.pages._forms import faults, templates
from service.runs._judging import Gates

MONTHLY = "0 6 5 * *"
PATHS = {
    "name": "name",
    "schedule": "cron",
    "schedule.timezone": "timezone",
    "gates": "gates",
    "gates.max_surprise": "max_surprise",
    "gates.max_slip": "max_slip",
    "gates.warnings": "warnings",
    "report.periods": "periods",
    "report.steps": "steps",
    "report.above": "above",
    "report.forecast_from": "forecast_from",
}
"""By place in a definition, the field that is typed for it."""
_LIMITS = ("max_surprise", "max_slip")


def fields(definition: Mapping[str, Any]) -> dict[str, str]:
    schedule, report = definition.get("schedule") or {}, definition.get("report") or {}
    gates = Gates(**definition.get("gates", {}))
    rest = gates.model_dump(mode="json", exclude_defaults=True, exclude={*_LIMITS, "warnings"})
    return {
        "cron": schedule.get("cron", ""),
        "timezone": schedule.get("timezone", "UTC"),
        "on_new_data": "yes" if definition.get("on_new_data") else "no",
        **{name: _typed(getattr(gates, name)) for name in (*_LIMITS, "warnings")},
        "gates": templates.as_text(rest) if rest else "",
        **{x: _typed(report.get(x)) for x in ("periods", "steps", "above", "forecast_from")},
    }


def _typed(value: Any) -> str:
    if isinstance(value, list):
        return " ".join(map(_typed, value))
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)


def read(form: Mapping[str, str], kept: Mapping[str, Any]) -> ModelDefinition | faults.Faults:
    """`kept` is the part of the definition that the form does not show."""
    typed = {name: form.get(name, "").strip() for name in PATHS.values()}
    wrong: faults.Faults = {}
    gates: dict[str, Any] = {name: typed[name] or None for name in _LIMITS}
    gates["warnings"] = typed["warnings"].replace(",", " ").split()
    try:
        gates |= templates.read(typed["gates"]) if typed["gates"] else {}
    except (Invalid, TooLarge) as error:
        wrong["gates"] = error.problem.detail
    schedule = {"cron": typed["cron"], "timezone": typed["timezone"] or "UTC"}
    try:
        parse(Schedule, schedule | {"cron": MONTHLY})
    except Invalid:
        wrong["timezone"] = "Give a zone's name, such as UTC or America/Chicago."
        schedule["timezone"] = "UTC"
    report: dict[str, Any] = {
        x: typed[x] for x in ("periods", "steps", "forecast_from") if typed[x]
    }
    report |= {"above": typed["above"].replace(", ", " ").split()} if typed["above"] else {}
    given = {
        "schedule": schedule if typed["cron"] else None,
        "on_new_data": form.get("on_new_data") == "yes",
        "gates": gates,
        "report": report or None,
    }
    try:
        definition = parse(ModelDefinition, {**kept, **given})
    except Invalid as error:
        return at_fault(error) | wrong
    return wrong or definition


def at_fault(error: ServiceError) -> faults.Faults:
    return faults.located(error, PATHS)

"""A run as its report sees it: what to lead with, what to call things, and what it can answer."""

import base64
import re
from collections.abc import Callable, Mapping
from concurrent.futures import Future
from contextlib import nullcontext
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from service._levels.shown_node import is_logged
from service._modelling.outline import Outline
from service._report.blocks import Chart, Found, Note
from service._report.settings import ReportQuery
from service.charts._wording import MEDIAN, SOURCES, Central, column_words, spelled
from service.charts.canvas import _PAGE, _PHONE, _sketching, _within
from service.data._conventions import unit_words
from service.data.calendar import CALENDARS
from service.data.sample import Variable
from service.errors import Invalid, parse
from service.families.family import Family, Fitted
from service.families.registry import FAMILIES, outline_of
from service.results.catalogue import RESULTS
from service.results.curves import Curves, Numbers, Series
from service.results.queries import CurveQuery
from service.results.structure import Structure
from service.runs import computing, rendering
from service.schema import Notice, Reply

LONG = 2_500
"""Rows, beyond which a report leaves out what would cost many times its run."""
UNASKED = {"small_change", "not_a_level", "unstable_mean"}
"""Warnings about shares, which a report does not show, and about what its wording already says."""
SKETCHED = {"attribution", "decomposition", "forecast", "scenarios", "irf", "fevd", "volatility"}
SKETCHED |= {"priors", "transition", "lag_distribution"}
"""The results whose charts need no matplotlib, which is much slower."""


@dataclass
class Reader:
    run: Fitted[Any]
    warnings: list[Notice] = field(default_factory=list)
    """Of the replies so far."""
    refusals: dict[str, Invalid] = field(default_factory=dict)
    """By result, why the form of the question that was tried first had no answer."""
    has_means: bool = False
    """Whether the responses lead with a mean of draws, and not with an estimate."""
    has_bands: bool = False
    known: Mapping[str, Reply] = field(default_factory=dict)
    """By result, replies to the question without parameters that need not be computed again."""
    asked: ReportQuery = field(default_factory=ReportQuery)
    dataset: str = ""
    """What the run's data are called."""
    draws_charts: bool = True
    answers: dict[str, Future[Reply]] = field(default_factory=dict)
    """By question, shared with any reader that works ahead on another thread."""

    def first(
        self, name: str, *queries: dict[str, Any], keep_warnings: bool = True
    ) -> Found | None:
        """The first of these questions that the run answers."""
        for query in queries if name in computing.result_names(self.run.spec) else []:
            try:
                known = None if query else self.known.get(name)
                reply = known or self._answer(name, query)
            except Invalid as error:
                self.refusals.setdefault(name, error)
                continue
            if keep_warnings:
                self.warnings += [
                    w for w in getattr(reply, "warnings", []) if w.code not in UNASKED
                ]
            if name == "irf" and isinstance(reply, Curves):
                self.has_means = any(s.central != "point" for s in reply.series)
                self.has_bands = any(s.bands for s in reply.series)
            return Found(name, query, reply)
        return None

    def _answer(self, name: str, query: dict[str, Any]) -> Reply:
        own = Future[Reply]()
        if (found := self.answers.setdefault(f"{name} {query}", own)) is own:
            try:
                own.set_result(computing.query(self.run, name, parse(RESULTS[name].query, query)))
            except BaseException as error:
                own.set_exception(error)
        return found.result()

    @property
    def is_long(self) -> bool:
        return bool(self.structure and len(self.structure.history.dates) > LONG)

    def central(self, found: Found) -> tuple[Callable[[Series], Numbers], list[Note]]:
        """The lines that the reply's chart draws, with a note if they are not the page's usual."""
        entries = getattr(found.reply, "variations", None)
        replies = [x.result for x in entries if x.result] if entries else [found.reply]
        central = Central.of_replies(replies)
        note = Note("These figures are medians, since a few extreme draws would carry the mean.")
        return central.values, [note] * (central.name == MEDIAN)

    def chart(self, found: Found, title: str | None = None) -> Chart:
        """Its warnings are left to the page."""
        kind, title = RESULTS[found.name], title or RESULTS[found.name].title
        if not self.draws_charts:
            return Chart(title, "", "")
        captions = {"format": "svg", "title": title[:200], "source": self.credit[:200]}
        asked = parse(kind.query, dict(found.query)).model_copy(update=captions)
        has_notes = bool(found.query.get("above"))  # which only matplotlib writes
        is_sketched = (
            found.name in SKETCHED and not has_notes and not hasattr(found.reply, "variations")
        )
        reply = found.reply.model_copy(update={"warnings": []}) if is_sketched else found.reply

        def drawn(inches: float) -> str:
            with _sketching() if is_sketched else nullcontext(), _within(inches):
                svg = rendering.rendered(reply, found.name, asked, lambda: self.run)
            return base64.b64encode(svg).decode()

        return Chart(title, drawn(_PAGE), drawn(_PHONE) if is_sketched else "")

    @property
    def credit(self) -> str:
        data = self.outline.source or (self.dataset and f"the dataset {self.dataset}")
        return f"{data}; estimates by Shockwell" if data else "estimates by Shockwell"

    @cached_property
    def structure(self) -> Structure | None:
        return self.family.structure(self.run) if self.family.structure else None

    @cached_property
    def published_steps(self) -> int:
        """How far past the sample the headline is published."""
        edge = self.structure.context.edge if self.structure else None
        if not (self.structure and edge):
            return 0
        is_held = edge.published.held[list(self.structure.variables).index(self.headline)]
        return int(np.flatnonzero(is_held).max(initial=-1)) + 1

    @property
    def family(self) -> Family[Any]:
        return FAMILIES[self.run.spec.kind]

    @cached_property
    def outline(self) -> Outline:
        return outline_of(self.run.spec)

    @cached_property
    def declared(self) -> dict[str, Any]:
        """The spec's variables. An equilibrium model declares none, and its own are logs."""
        return {variable.name: variable for variable in self.outline.variables}

    @cached_property
    def headline(self) -> str:
        """The spec's, or else the likeliest. Empty without variables."""
        names = list(self.declared) or list(map(str, self.run.arrays.get("variables", [])))
        return self.outline.headline or likeliest(names)

    def formula(self, variable: str) -> str:
        return self.declared[variable].formula if self.declared else f"log({variable})"

    def model_unit(self, variable: str) -> str:
        return rendering.subject(self.run, "irf", CurveQuery()).model_units[variable]

    def is_log(self, variable: str) -> bool:
        return _is_log(self.declared.get(variable))

    @property
    def units(self) -> str:
        return usual_units(self.declared.get(self.headline))

    @property
    def period(self) -> str:
        frequency = rendering.step_frequency(self.run)
        return CALENDARS[frequency]._period if frequency else "period"

    def periods(self, count: int) -> str:
        return f"{count} {self.period}{'s' * (count != 1)}"

    def variable(self, name: str | None) -> str:
        own = self.outline.default_labels.get(str(name)) or spelled(str(name))
        return self.outline.labels.variables.get(str(name)) or own

    def source(self, name: str | None) -> str:
        name = str(name)
        if label := self.outline.labels.sources.get(name) or SOURCES.get(name):
            return label
        if name.startswith("event."):
            return f"Event of {name.removeprefix('event.')}"
        formula = self.formula(self.headline)
        if name not in self.run.arrays.get("shocks", []) and re.search(
            rf"\b{re.escape(name.removeprefix('column.'))}\b", formula
        ):
            return f"Change in {column_words(name.removeprefix('column.'))}"
        return spelled(name)


def likeliest(names: list[str]) -> str:
    """The variable to lead with: `price`, or else the last named like a price, or else the last."""
    prices = [name for name in names if "price" in name.lower()]
    return "price" if "price" in names else (prices or names or [""])[-1]


def usual_units(own: Variable | None) -> str:
    """A variable's own where the spec names them. A log that has none is told in percent."""
    is_named = own and (own.shown_as or (own.unit and not unit_words.is_log(own.unit)))
    return "percent" if _is_log(own) and not is_named else "original"


def _is_log(own: Variable | None) -> bool:
    """Whether its level is best told in percent, as those are that a kind names itself."""
    if own and own.unit:
        return is_logged(own) or unit_words.is_log(own.unit)
    return not own or bool(re.search(r"\blog\s*\(", own.formula))

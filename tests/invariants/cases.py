"""A spec and its dataset, drawn from the options by a seed."""

import random
import re
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from tests.invariants import market, options
from tests.invariants.options import Series, Transform

PLAIN = Transform("{x}")


def columns_of(*formulas):
    return sorted({x for formula in formulas for x in re.findall(r"\b[a-z_]+\b(?!\()", formula)})


@dataclass(frozen=True)
class Variable:
    name: str
    transform: Transform
    series: Series
    presentation: str

    @property
    def formula(self):
        return self.transform.formula.format(x=self.series.formula)

    @property
    def is_shown_as(self):
        return self.presentation.startswith("shown_as")

    @property
    def level(self):
        """The formula of what `units=original` gives, by the manual's table."""
        if self.is_shown_as:
            return self.series.shown or self.series.column
        if self.presentation == "rate":
            return self.formula
        if self.presentation == "neither" and self.transform.level == "{x}":
            return self.series.bare or self.series.formula
        return self.transform.level.format(x=self.series.formula)

    @property
    def spec(self):
        found = {"name": self.name, "formula": self.formula}
        if self.is_shown_as:
            found["shown_as"] = self.series.column
        if self.presentation.endswith("unit"):
            found["unit"] = "$/MWh"
        if self.presentation == "rate":
            found["unit"] = "%"
        return found


@dataclass(frozen=True, eq=False)
class Case:
    seed: int
    kind: str
    identification: str
    inference: str
    calendar: str
    variables: tuple[Variable, ...]
    exogenous: dict[str, str]
    fields: dict
    """The rest of the spec."""
    edges: dict[str, str]
    data: pd.DataFrame

    @cached_property
    def spec(self):
        found = {"kind": self.kind, "variables": [x.spec for x in self.variables]} | self.fields
        if self.exogenous:
            found["exogenous"] = [{"name": k, "formula": x} for k, x in self.exogenous.items()]
        return found

    @property
    def names(self):
        return [x.name for x in self.variables]

    @property
    def formulas(self):
        return [*(x.formula for x in self.variables), *self.exogenous.values()]

    @property
    def outlook(self):
        return self.fields["outlook"]

    def variable(self, name):
        return self.variables[self.names.index(name)]

    def has(self, result):
        return result in options.KINDS[self.kind].results

    def with_fields(self, **fields):
        return replace(self, fields=self.fields | fields)

    def with_variable(self, name, **changes):
        variables = (replace(x, **changes) if x.name == name else x for x in self.variables)
        return replace(self, variables=tuple(variables))

    def with_columns(self, **columns):
        return replace(self, data=self.data.assign(**columns))


def draw(seed):
    """Seeds in a row take the estimators in turn, so that a short run of them has each."""
    rng = random.Random(seed)
    kind, identification, inferences = options.ESTIMATORS[seed % len(options.ESTIMATORS)]
    inference = rng.choice(inferences)
    frequency = rng.choice(options.KINDS[kind].calendars)
    calendar = options.CALENDARS[frequency]
    data = market.simulated(calendar, seed)
    dates = list(data.index[: calendar.rows])
    variables = _variables(rng, calendar)
    names = [x.name for x in variables]
    fields = {
        "lags": rng.choice([1, 2, 2, 3, "bic"]),
        "max_lags": 3,
        "horizon": 5,
        "sample": rng.choice(options.SAMPLES)(dates),
        "identification": options.IDENTIFICATIONS[identification](names, dates),
        "inference": options.INFERENCES[inference](dates),
    }
    if fields["identification"]["method"] == "restrictions":
        fields["inference"] = options.SEARCH | fields["inference"]
    if identification.startswith("block"):
        fields["exogenous_block"] = names[:1]
    if identification.startswith("cointegrated"):
        fields["cointegration"] = {"rank": rng.randrange(1, len(names))}
    if inference == "missing" and frequency != "daily":  # ended where all are published
        span = {"start": dates[-70]} if "window" not in fields["sample"] else {}
        fields["sample"] = span | {"end": dates[-1], "missing": "estimate"} | fields["sample"]
        fields["lags"] = 2
    if rng.random() < 0.7:
        fields["headline"] = "price"
    exogenous = {}
    if options.KINDS[kind].has_regressors:
        exogenous = rng.choice(options.EXOGENOUS)
        fields["deterministic"] = _deterministic(rng, calendar, dates)
    read = columns_of(*(x.formula for x in variables), *exogenous.values())
    rules = {x: rng.choice(options.OUTLOOKS[x]) for x in read if x in options.OUTLOOKS}
    fields["outlook"] = {x: rule for x, rule in rules.items() if rule is not None}
    edges = _edges(rng, read, exogenous, fields)
    data = _with_holes(market.with_edges(data, edges), calendar, variables, exogenous)
    estimator = kind, identification, inference
    return Case(seed, *estimator, frequency, variables, exogenous, fields, edges, data)


def _variables(rng, calendar):
    """Half of the time they share a transform, as those of real models tend to."""
    allowed = [x for x in options.TRANSFORMS if x.fewest_seasons <= calendar.seasons]
    if rng.random() < 0.5:
        allowed = [rng.choice(allowed)]
    found = []
    for name in list(options.SERIES)[: rng.choice([2, 2, 3])]:
        series = rng.choice(options.SERIES[name])
        transform = rng.choice(allowed) if series.is_positive else PLAIN
        presentation = rng.choice(options.PRESENTATIONS)
        if presentation == "rate" and not transform.is_rate:
            presentation = "unit"
        found.append(Variable(name, transform, series, presentation))
    if rng.random() < 0.25:
        rng.shuffle(found)
    return tuple(found)


def _deterministic(rng, calendar, dates):
    terms = rng.choice(options.DETERMINISTIC)(dates)
    return {} if "seasonal" in terms and calendar.seasons not in (4, 12) else terms


def _edges(rng, read, exogenous, fields):
    """Unless the spec ends the sample, a column does, so that no hole falls inside it."""
    edges = {x: rng.choice(options.EDGES) for x in read if x not in market.ENDED}
    for column in (x for x in edges if x not in market.OWN_COLUMNS):
        is_needed = column in columns_of(*exogenous.values()) and column not in fields["outlook"]
        if rng.random() < (0.85 if is_needed else 0.2):
            edges[column] = options.FAR_AHEAD
    if "end" not in fields["sample"]:
        own = [x for x in edges if x in market.OWN_COLUMNS or x in fields["outlook"]]
        edges[rng.choice([x for x in own if x not in market.SPARSE])] = ""
    return edges


def _with_holes(data, calendar, variables, exogenous):
    """Inside the sample, in the columns that are read only through `interpolate`."""
    formulas = " ".join([*(x.formula for x in variables), *exogenous.values()])
    plain = columns_of(re.sub(r"interpolate\(\w+\)", "", formulas))
    for column in set(columns_of(formulas)) - set(plain):
        data.loc[data.index[[calendar.rows - 25, calendar.rows - 4]], column] = np.nan
    return data

"""Estimating and asking a case, with a record of all that a failure needs to be repeated."""

import json
import random
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from benchmarks.support.models import Fit
from service.errors import ServiceError
from tests.invariants import by_hand, market, replies
from tests.invariants.cases import Case


class Refused(Exception):
    """A clean 422, with its code."""


@dataclass
class Trial:
    """One check of one case."""

    rng: random.Random
    tally: Counter = field(default_factory=Counter)
    log: list[str] = field(default_factory=list)

    def fit(self, case):
        self.log.append(f"spec {json.dumps(case.spec)}\n  {case.calendar}, edges {case.edges}")
        fit = self._attempt("specs", lambda: Fit(case.spec, market.as_file(case.data), threads=1))
        return Run(self, case, fit)

    def same(self, found, expected, what, size=0.0, places=None):
        """`size` is that of the numbers which they were computed from, if it is larger."""
        found, expected = np.array(found, dtype=float), np.array(expected, dtype=float)
        if not found.size:
            return
        self.tally["comparisons"] += 1
        size = max(size, np.nanmax(np.abs(expected), initial=0))
        is_near = np.isclose(found, expected, 0, replies.TOLERANCE * size + 1e-10, equal_nan=True)
        if not is_near.all():
            wrong = np.flatnonzero(~is_near)[:4]
            found, expected = (x.flat[wrong] for x in np.broadcast_arrays(found, expected))
            where = [places[k] for k in wrong] if places else wrong
            raise AssertionError(f"{what}: at {where}, {found} is not {expected}")

    def agree(self, found, expected, factors=None, is_part=False, only=None):
        """Two replies. The first `is_part` of the second, or has its places; `factors` say, by
        variable, how many times larger its numbers are, and `only` which figures to compare."""
        unstable = replies.unstable(found) | replies.unstable(expected)
        found, expected = replies.numbers(found), replies.numbers(expected)
        assert is_part or found.keys() == expected.keys(), f"{[*found]} are not {[*expected]}"
        for key, values in found.items():
            others = expected[key]
            odd = values.keys() - others.keys() if is_part else values.keys() ^ others.keys()
            assert not odd, f"{key}: only one reply has {sorted(odd)[:4]}"
            places = [x for x in values if not only or x[0] in only]
            if key in unstable:
                places = [x for x in places if x[0] != "mean"]
            own = np.array([values[x] for x in places], dtype=float)
            own /= (factors or {}).get(key[0], 1)
            self.same(own, [others[x] for x in places], key, _size(expected, key[0]), places)

    def _attempt(self, what, action):
        self.tally[what] += 1
        try:
            return action()
        except ServiceError as error:
            problem = error.problem
            assert problem.status == 422, problem
            assert problem.code != "numerical_failure" and " nan" not in problem.detail, problem
            self.tally[f"{what} refused"] += 1
            self.tally[problem.code] += 1
            self.log.append(f"  refused, {problem.code}: {problem.detail}")
            raise Refused(problem.code) from None


def _size(numbers, variable):
    """A part that is nearly nothing carries the rounding of the variable's other numbers."""
    values = [x for key, found in numbers.items() if key[0] == variable for x in found.values()]
    return 1e-3 * max((abs(x) for x in values if x is not None), default=0)


@dataclass(frozen=True)
class Run:
    trial: Trial
    case: Case
    fit: Fit

    def ask(self, name, **query):
        """Every reply is held to `replies.faults`."""
        self.trial.log.append(f"  ask {name} {json.dumps(query)}")
        reply = self.trial._attempt("queries", lambda: self.fit.ask(name, **query))
        for fault in replies.faults(reply):
            raise AssertionError(fault)
        return reply

    @property
    def end(self):
        return self.fit.summary["sample"]["end"]

    def date(self, steps):
        """So many periods after the sample's end."""
        later = self.case.data.index[self.case.data.index > self.periods.index[-1]]
        dates = [*self.periods.index, *later]
        return dates[dates.index(self.end) + steps]

    @cached_property
    def periods(self):
        return by_hand.periods(self.case)

    @cached_property
    def shocks(self):
        """The named ones."""
        return list(dict.fromkeys(x["shock"] for x in self.fit.ask("irf")["series"]))

    def values(self, formula, data=None) -> pd.Series:
        """By date, computed by hand from the file."""
        data = self.periods if data is None else data
        return by_hand.evaluate(formula, data, self.case.calendar, self.end)

    def levels(self, name, units):
        variable = self.case.variable(name)
        return self.values(variable.formula if units == "model" else variable.level)

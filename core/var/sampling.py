"""Draw reduced forms and identify each (Winkler, Algorithms 1 and 2)."""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Floats, Ints
from core.errors import NoAdmissibleModel
from core.identification.scheme import Found, Scheme
from core.parallel import Effort, chunk_sizes, pieces
from core.structural.bands import effective_size
from core.var.models import ReducedForms, VarModels, join

Source = Callable[[np.random.Generator, int], ReducedForms]
"""Gives `count` reduced forms: a posterior or a bootstrap."""

CHUNK = 25
"""Reduced forms to a random stream. Changing it changes every seeded result."""
ADMISSIBLE_PER_DRAW = 8
"""What chosen rotation counts aim at. More would add little to the effective sample."""
PILOT_DRAWS = 200
ROOT_DRAWS = 2_000
"""The share of explosive draws is measured on at most so many."""
_PLENTIFUL = 64
"""Admissible rotations are plentiful if the pilot asks for at most so many on each form."""
_PLENTIFUL_CHUNK = 200
_PLENTIFUL_KEPT = 2
"""Then all of them weigh a form, but only so many are stored, ranked and sorted."""


@dataclass(frozen=True)
class _Batched:
    """A source that draws several chunks at once, each from its own stream, with the same numbers.

    Threads then wait less for Python's lock. Only for a scheme that draws nothing itself.
    """

    draw: Callable[[Sequence[tuple[np.random.Generator, int]]], ReducedForms]
    chunks: int

    def __call__(self, rng: np.random.Generator, count: int) -> ReducedForms:
        return self.draw([(rng, count)])


@dataclass(frozen=True)
class Plan:
    """How much to sample. Budgets are counts, never times, so that a seed fixes the result."""

    draws: int | None = None
    rotations: int | None = None
    target: int = 2_000
    """The effective sample at which to stop, when `draws` is not given."""
    budget: int = 200_000_000
    """The most rotations in all, when their number is not given."""
    most_draws: int = 50_000
    """When their number is not given."""
    most_models: int = 250_000
    """Beyond this many, fewer models are kept, with larger weights."""
    thin: bool = True
    """Whether an open-ended sample may store only some of its plentiful rotations."""
    reserved: int = 0
    """The part of the budget that belongs to another search of the same run."""


@dataclass(frozen=True)
class Sample:
    models: VarModels
    weights: Floats
    draws: int
    rotations: int
    """For each draw."""
    admissible: int
    effective_draws: float
    explosive_share: float

    @property
    def acceptance_rate(self) -> float:
        return self.admissible / (self.draws * self.rotations)


def sample(source: Source, scheme: Scheme, plan: Plan, effort: Effort) -> Sample:
    """Count every admissible rotation, so that a draw weighs as much as its admissible set."""
    rotations = 1 if scheme.point_identified else plan.rotations
    if rotations is None:
        rotations = _choose_rotations(source, scheme, plan, effort)
    most = plan.draws or max(1, min(plan.most_draws, plan.budget // rotations))
    keep = max(512, 100_000 // most) if plan.draws else 4 * ADMISSIBLE_PER_DRAW
    keep = max(1, min(keep, rotations, plan.most_models // most))
    most = plan.draws or max(1, min(most, (plan.budget - plan.reserved) // rotations))
    chosen = not (scheme.point_identified or plan.rotations or plan.draws)
    capped = rotations >= (plan.budget - plan.reserved) // plan.target
    plentiful = plan.thin and chosen and not capped and rotations <= _PLENTIFUL
    chunk = _PLENTIFUL_CHUNK if plentiful else CHUNK
    batched = source if isinstance(source, _Batched) else _Batched(lambda x: source(*x[0]), 1)

    def work(job: list[tuple[int, int]]) -> tuple[Found, Floats]:
        streams = [(effort.rng("draws", number), count) for number, count in job]
        rng = streams[0][0]
        found = scheme.identify(batched.draw(streams), rng, rotations, keep)
        mass = np.bincount(found.models.form, found.weights).astype(float)
        return _thinned(found, mass, rng) if plentiful else found, mass

    done: list[tuple[Found, Floats]] = []
    numbers, drawn, wanted = itertools.count(), 0, plan.draws or min(most, plan.target)
    while wanted > drawn:
        chunks = [(next(numbers), count) for count in chunk_sizes(wanted - drawn, chunk)]
        jobs = [chunks[k : k + batched.chunks] for k in range(0, len(chunks), batched.chunks)]
        start = 1 - 0.3 ** (drawn / plan.target)
        end = 1.0 if wanted == most else 1 - 0.3 ** (wanted / plan.target)
        done.extend(effort.between(start, end).map(work, jobs))
        drawn, mass = wanted, np.concatenate([mass for _, mass in done])
        effective = effective_size(mass)
        if effective < plan.target - 1e-6:
            wanted = min(most, math.ceil(1.03 * drawn * plan.target / max(effective, 1)))
    if not len(mass):
        raise _failure(source, scheme, drawn * rotations, effort)
    models = join([found.models for found, _ in done])
    return Sample(
        models,
        np.concatenate([found.weights for found, _ in done]),
        drawn,
        rotations,
        sum(found.admissible for found, _ in done),
        effective,
        _explosive_share(models.forms, mass[:ROOT_DRAWS], effort.quiet()),
    )


def _thinned(found: Found, mass: Floats, rng: np.random.Generator) -> Found:
    """A systematic subsample of each form's models, which share out its `mass` [D].

    A form's models must lie together, in the order of the forms.
    """
    models, forms = found.models, np.arange(len(mass))[:, None]
    marks = forms + (rng.random(forms.shape) + np.arange(_PLENTIFUL_KEPT)) / _PLENTIFUL_KEPT
    picked = np.searchsorted(np.cumsum(found.weights / mass[models.form]), marks)
    first, end = np.searchsorted(models.form, [forms, forms + 1])
    index, counts = np.unique(np.clip(picked, first, end - 1), return_counts=True)
    kept = replace(models, form=models.form[index], impact=models.impact[index])
    return replace(found, models=kept, weights=mass[kept.form] * counts / _PLENTIFUL_KEPT)


def _explosive_share(forms: ReducedForms, mass: Floats, effort: Effort) -> float:
    parts = pieces(len(mass), max(CHUNK, 100_000 // max(forms.lag_rows, 1) ** 2))
    flags = np.concatenate(list(effort.map(lambda rows: forms.take(rows).explosive(), parts)))
    return float(np.average(flags, weights=mass))


def admissible_set(form: ReducedForms, scheme: Scheme, plan: Plan, effort: Effort) -> Sample:
    """The admissible models of one reduced form, found by sampling copies of it."""

    def copies(rng: np.random.Generator, count: int) -> ReducedForms:
        return form.take(np.zeros(count, dtype=int))

    if scheme.point_identified:
        plan = replace(plan, draws=1)
    elif plan.rotations:
        draws = max(d for d in range(1, 501) if plan.rotations % d == 0)
        plan = replace(plan, draws=draws, rotations=plan.rotations // draws)
    found = sample(copies, scheme, replace(plan, thin=False), effort)
    index: Ints = np.zeros(len(found.models), dtype=np.int64)
    return replace(
        found,
        models=VarModels(form, index, found.models.impact),
        draws=1,
        rotations=found.draws * found.rotations,
        effective_draws=effective_size(found.weights),
    )


def _choose_rotations(source: Source, scheme: Scheme, plan: Plan, effort: Effort) -> int:
    """Rotations for each draw, from a pilot search that is then thrown away.

    The pilot has its own number of forms, so its last round is held to a quarter of the budget.
    """
    most = max(1, plan.budget // (plan.draws or plan.target))
    longest = min(most, plan.budget // (4 * PILOT_DRAWS))
    forms, rotations = source(effort.rng("pilot"), PILOT_DRAWS), 16
    while True:
        admissible = scheme.identify(forms, effort.rng("pilot", rotations), rotations, 1).admissible
        if admissible >= 100 or rotations * 8 > longest:
            wanted = ADMISSIBLE_PER_DRAW * PILOT_DRAWS * rotations / max(admissible, 1)
            left = (plan.budget - plan.reserved) // (plan.draws or plan.target)
            return max(1, min(left, math.ceil(wanted)))
        rotations *= 8


def _failure(source: Source, scheme: Scheme, tried: int, effort: Effort) -> NoAdmissibleModel:
    rng = effort.rng("failure")
    why = scheme.explain_failure(source(rng, CHUNK), rng)
    return NoAdmissibleModel(f"{why} None of {tried:,} rotations satisfied the restrictions.")

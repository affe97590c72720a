"""From a spec's equations and priors to the system that is sampled, or to why there is none."""

import graphlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np

from core._equations import Law, System, kernels
from core.arrays import Floats
from core.identification.exact import Exact
from core.parallel import Effort
from core.var.models import ReducedForms
from service._modelling.design import Design
from service._var.identification import linear_forms
from service._var.options.equations import (
    BetaDensity,
    Density,
    Equations,
    FixedValue,
    ImpactBelief,
    NormalDensity,
    SkewDensity,
    UniformDensity,
)
from service._var.protocols import Identification, Identified
from service.data._algebra import formula_trees
from service.data.formula_syntax import FormulaError, Node
from service.errors import Invalid, position

LEAST_MASS = 1e-6
TRIALS = 200
"""Draws of the prior on which the equations are tried."""
BELIEF_TRIALS = 20_000


def system(given: Equations, variables: Sequence[str]) -> System:
    shocks, n = list(given.equations), len(variables)
    trees = _trees_of(given, variables)
    fixed = {k: x.value for k, x in given.parameters.items() if isinstance(x, FixedValue)}
    free = {k: x for k, x in given.parameters.items() if not isinstance(x, FixedValue)}
    laws = [_law(x, f"identification.parameters.{name}") for name, x in free.items()]
    beliefs = []
    for k, belief in enumerate(given.beliefs):
        field = f"identification.beliefs.{k}"
        laws.append(_law(belief.prior, field))
        if isinstance(belief, ImpactBelief):
            variable = position(belief.variable, variables, "variable", field)
            beliefs.append((variable, position(belief.shock, shocks, "shock", field)))
        else:
            beliefs.append((-1, -1))
    slots, operations, places = linear_forms.program(trees, list(free), fixed)
    loadings = [(*pair, slot) for pair, slot in zip(_loaded(given), places[n * n :], strict=True)]
    return System(
        kernels.Tables(
            slots,
            operations,
            places[: n * n].reshape(n, n),
            np.array(loadings, dtype=np.int64).reshape(-1, 3),
            np.array(laws, dtype=float).reshape(-1, 7),
            np.array(beliefs, dtype=np.int64).reshape(-1, 2),
        )
    )


def _trees_of(given: Equations, variables: Sequence[str]) -> list[Node]:
    """The coefficients row by row, and then those of the loadings."""
    for name in (name for name in given.parameters if name in variables):
        detail = f"identification.parameters: '{name}' is also a variable. Rename one of them."
        raise Invalid("invalid_spec", detail)
    trees = []
    for shock, text in given.equations.items():
        with _reading(f"identification.equations.{shock}", text):
            trees += linear_forms.row(text, variables, given.parameters)
    for k, loading in enumerate(given.error_loadings):
        with _reading(f"identification.error_loadings.{k}.coefficient", loading.coefficient):
            trees.append(linear_forms.coefficient(loading.coefficient, given.parameters))
    used = {name for tree in trees for name in formula_trees.columns(tree)}
    if unused := [name for name in given.parameters if name not in used]:
        detail = f"no equation uses {', '.join(unused)}. Remove what is unused, or write it in."
        raise Invalid("invalid_spec", f"identification.parameters: {detail}")
    return trees


@contextmanager
def _reading(field: str, text: str) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        detail = f"{field}, {text!r}: {str(error).removesuffix('.')}."
        raise Invalid("invalid_formula", detail) from None


def _loaded(given: Equations) -> list[tuple[int, int]]:
    """Without circles, loadings leave the determinant as it is."""
    field, shocks = "identification.error_loadings", list(given.equations)
    pairs, order = [], graphlib.TopologicalSorter[str]()
    for x in given.error_loadings:
        i, j = (position(name, shocks, "shock", field) for name in (x.equation, x.on))
        if (i, j) in pairs:
            raise Invalid("invalid_spec", f"{field}: {x.equation} loads on {x.on} twice. Keep one.")
        pairs.append((i, j))
        order.add(x.equation, x.on)
    try:
        order.prepare()
    except graphlib.CycleError as error:
        detail = f"{field} run in a circle ({' on '.join(error.args[1][::-1])}). Remove one."
        raise Invalid("invalid_spec", detail) from None
    return pairs


def _law(given: Density | SkewDensity, field: str) -> Law:
    lower = -np.inf if given.min is None else given.min
    upper = np.inf if given.max is None else given.max
    if isinstance(given, UniformDensity):
        law = Law(kernels.UNIFORM, 0, 0, 0, 0, lower, upper)
    elif isinstance(given, BetaDensity):
        law = Law(kernels.BETA, *given.shapes, 0, 0, max(lower, 0), min(upper, 1))
    elif isinstance(given, NormalDensity):
        law = Law(kernels.NORMAL, given.location, given.scale, 0, 0, lower, upper)
    else:
        skew = given.skew if isinstance(given, SkewDensity) else 0
        law = Law(kernels.STUDENT, given.location, given.scale, given.dof, skew, lower, upper)
    if law.lower >= law.upper or law.mass < LEAST_MASS:
        raise Invalid(
            "invalid_prior",
            f"{field}: this {given.family} prior has no mass between its bounds, {lower:g} and "
            f"{upper:g} (less than a millionth). Move the bounds or the prior.",
        )
    return law


def require_solvable(found: System, given: Equations, variables: Sequence[str]) -> Floats:
    """Tries the equations on draws of the prior. Gives the stated matrices [M, n, n] that solve."""
    shocks, rng = list(given.equations), Effort(0).rng("trials")
    stated, orthogonal = found.matrices(found.independent(rng, TRIALS))
    undefined = np.asarray(~np.isfinite(orthogonal).all(axis=2))
    if (shares := undefined.mean(axis=0)).max() > 0.01:
        raise Invalid(
            "invalid_prior",
            f"identification.equations.{shocks[shares.argmax()]}: a coefficient has no finite "
            f"value on {shares.max():.0%} of the prior, as from a division by zero or the log of a "
            "negative number. Bound its parameters with min and max.",
        )
    stated = stated[~undefined.any(axis=1)]
    solves = np.linalg.cond(_balanced(stated)) < 1e12
    if not solves.any():
        raise Invalid(
            "invalid_spec",
            "identification.equations: the system is singular whatever its parameters, since "
            f"{_dependence(stated[0], shocks, variables)}. Each equation must say something new.",
        )
    _require_credible(found, len(shocks), rng)
    return stated[solves]


def _balanced(matrices: Floats) -> Floats:
    """With rows and columns of about one size, so that units do not look like singularity."""
    for axis in (-1, -2) * 20:
        sizes = np.abs(matrices).max(axis=axis, keepdims=True)
        matrices = matrices / np.sqrt(np.where(sizes > 0, sizes, 1))
    return matrices


def _dependence(matrix: Floats, shocks: Sequence[str], variables: Sequence[str]) -> str:
    if absent := [name for name, x in zip(variables, matrix.T, strict=True) if not x.any()]:
        return f"no equation has {', '.join(absent)}"
    weights = np.linalg.svd(_balanced(matrix)).U[:, -1]
    names = [name for name, x in zip(shocks, weights, strict=True) if abs(x) > 1e-8]
    if len(names) == 1:
        return f"the terms of {names[0]} cancel"
    return f"{names[-1]} follows from {', '.join(names[:-1])}"


def _require_credible(found: System, n: int, rng: np.random.Generator) -> None:
    """Refuse beliefs whose bounds the parameters' own priors never meet."""
    lower, upper = found.tables.laws[len(found.laws) :, 5:].T
    if np.isinf(lower).all() and np.isinf(upper).all():
        return
    each, count = np.zeros(len(lower), dtype=bool), min(1000, 400_000 // n**2)
    for _ in range(BELIEF_TRIALS // count):
        stated = found.matrices(found.independent(rng, count))[0]
        stated = stated[np.isfinite(stated).all(axis=(1, 2))]
        values = found.believed(stated[np.linalg.det(stated) != 0])
        inside = (lower < values) & (values < upper)
        if inside.all(axis=1).any():
            return
        each |= inside.any(axis=0)
    which, bounds = ("", "all their") if each.all() else (f".{each.argmin()}", "its")
    raise Invalid(
        "invalid_prior",
        f"identification.beliefs{which}: the parameters' priors have no mass inside {bounds} "
        "bounds. Check the signs, and the order of the equations, or loosen the bounds.",
    )


def _no_factor(forms: ReducedForms, rng: np.random.Generator) -> Floats:
    raise AssertionError("equations draw their one impact matrix before the reduced form")


class ByEquations(Identification):
    def identify(self, design: Design, scales: Floats) -> Identified:
        return Identified(Exact(_no_factor), [])

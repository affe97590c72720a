"""What an exogenous block asks of the shocks: those from home leave it alone."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from core.arrays import Flags
from core.identification.blocks import find_blocks
from core.identification.restrictions import Restriction, Term
from service._modelling.shocks import listed
from service._var.identification.statements import Stated
from service._var.spec import EngineSpec
from service.errors import Invalid
from service.schema import Notice


def with_zeros(spec: EngineSpec, said: Stated) -> Stated:
    """The first shocks listed are the block's, one for each of its variables."""
    size, n = len(spec.exogenous_block), len(spec.names)
    if not size:
        return said
    home = _is_home(spec)
    for r in said.inequalities:
        if home[r.shock] and any(_within(terms, size) for terms in (r.terms, r.per) if terms):
            raise _refusal(spec, f"the {r.label} restricts what is always zero")
    for c in said.contributions:
        if home[c.shock] and c.variable < size:
            raise _refusal(spec, f"'{c.label}' speaks of a contribution that is always zero")
    zeros = [r for r in said.zeros if not (home[r.shock] and _within(r.terms, size))]
    zeros += [
        Restriction(f"exogenous_block: {spec.names[i]}", j, (Term(i),), 0.0, 0.0)
        for j in np.flatnonzero(home).tolist()
        for i in range(size)
    ]
    pattern = np.zeros((n, n), dtype=bool)
    for r in zeros:
        pattern[r.terms[0].variable, r.shock] = len(r.terms) == 1 and r.terms[0].horizon == 0
    if pattern.sum() < len(zeros) or not find_blocks(pattern):
        raise _refusal(spec, "other zeros must be on impact, and leave it block triangular")
    if getattr(spec.identification, "sampler", None) == "general":
        detail = "identification.sampler: general has no weights for exogenous_block. Leave it out."
        raise Invalid("invalid_spec", detail)
    return replace(said, zeros=zeros)


def find_warnings(spec: EngineSpec, said: Stated) -> Iterator[Notice]:
    """Of a shock that is listed as the block's, and looks meant for home."""
    size, home = len(spec.exogenous_block), _is_home(spec)
    for shock, name in enumerate(spec.shocks):
        moved = [t.variable for r in said.inequalities if r.shock == shock for t in r.terms]
        if moved and not home[shock] and min(moved) >= size:
            detail = f"{name} is an outside shock, but only home variables restrict it."
            yield Notice(code="outside_shock", detail=f"{detail} {_rule(spec)}")


def without_robust_sets(warning: Notice, field: str) -> Notice:
    if warning.code != "weak_instrument":
        return warning
    detail = (
        f"{warning.detail.partition(' The estimate')[0]} The estimate and its bands may mislead. "
        f"For anderson_rubin bands, which stay valid, leave {field} out."
    )
    return warning.model_copy(update={"detail": detail})


def _is_home(spec: EngineSpec) -> Flags:
    """By shock, the named ones first."""
    places = listed(spec.identification.shocks, len(spec.names))
    return np.array(places) >= len(spec.exogenous_block)


def _within(terms: tuple[Term, ...], size: int) -> bool:
    return all(term.variable < size for term in terms)


def _rule(spec: EngineSpec) -> str:
    return (
        f"The first {len(spec.exogenous_block)} of identification.shocks are those of "
        f"{', '.join(spec.exogenous_block)}, which no later one moves. List outside shocks first, "
        "with null for any that has no name."
    )


def _refusal(spec: EngineSpec, why: str) -> Invalid:
    detail = f"identification: with exogenous_block, {why}. Remove it. {_rule(spec)}"
    return Invalid("invalid_restrictions", detail)

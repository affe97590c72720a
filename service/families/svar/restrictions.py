"""Identification by zeros, signs and bounds."""

from collections.abc import Iterator

import numpy as np

from core.arrays import Flags
from core.identification.blocks import Blocks, find_blocks
from core.identification.restrictions import Restriction, Term
from core.identification.rotations import BlockRotations
from service.errors import Invalid, position
from service.families.common.shocks import Recursive, listed, require_moved
from service.families.svar.identified import Identified
from service.families.svar.spec import SvarSpec
from service.families.svar.spec_identification import (
    AnyRestriction,
    ElasticityRestriction,
    Restrictions,
    SignRestriction,
)
from service.schema import Notice

MOST_INEQUALITIES = 2_000
SIGNS = {"+": (0.0, np.inf), "-": (-np.inf, 0.0)}


def by_restrictions(spec: SvarSpec, given: Recursive | Restrictions) -> Identified:
    zeros = _zeros(spec, given)
    blocks = find_blocks(zeros)
    if blocks is None:
        raise Invalid(
            "invalid_restrictions",
            "identification.impact: no order of variables and shocks makes these zeros block "
            "triangular. A group of shocks must leave unmoved as many variables as there are "
            "shocks outside it with fewer zeros.",
        )
    stated = []
    if isinstance(spec.identification, Restrictions):
        stated = list(_stated(spec, spec.identification, zeros))
    if len(stated) > MOST_INEQUALITIES:
        raise Invalid(
            "limit_exceeded",
            f"identification.restrictions: {len(stated)} inequalities, counting each horizon; "
            f"the limit is {MOST_INEQUALITIES}. Restrict fewer horizons.",
        )
    restrictions = [*stated, *_normalisations(spec, blocks, stated)]
    require_moved(spec, zeros)
    warnings = [*_unrestricted(spec, blocks, stated), *_fragile_scales(spec, restrictions)]
    return Identified(BlockRotations(blocks, restrictions), warnings)


def _listed(spec: SvarSpec) -> list[int]:
    return listed(spec.identification.shocks, len(spec.variables))


def _zeros(spec: SvarSpec, identification: Recursive | Restrictions) -> Flags:
    n = len(spec.variables)
    if isinstance(identification, Recursive):
        return ~np.tri(n, dtype=bool)[:, _listed(spec)]
    zeros = np.zeros((n, n), dtype=bool)
    for name, cells in identification.impact.items():
        if len(cells) != len(identification.shocks):
            raise Invalid(
                "invalid_restrictions",
                f"identification.impact.{name} has {len(cells)} cells, but there are "
                f"{len(identification.shocks)} shocks. Give one for each, with * for a free one.",
            )
        variable = position(name, spec.names, "variable", "identification.impact")
        zeros[variable, : len(cells)] = [cell == "0" for cell in cells]
    return zeros[:, _listed(spec)]


def _stated(spec: SvarSpec, identification: Restrictions, zeros: Flags) -> Iterator[Restriction]:
    for variable, name in enumerate(spec.names):
        cells = identification.impact.get(name, [])
        for shock, column in enumerate(_listed(spec)):
            if column < len(cells) and cells[column] in SIGNS:
                label = f"impact of {identification.shocks[column] or 'an unnamed shock'} on {name}"
                yield Restriction(
                    f"{label} {cells[column]}", shock, (Term(variable),), *SIGNS[cells[column]]
                )
    for number, item in enumerate(identification.restrictions):
        field = f"identification.restrictions.{number}"
        for horizon in item.horizons:
            restriction = _inequality(spec, item, horizon, field)
            for term in (*restriction.terms, *restriction.per):
                if horizon == 0 and zeros[term.variable, restriction.shock]:
                    raise Invalid(
                        "invalid_restrictions",
                        f"{field}: the impact of {item.shock} on {spec.names[term.variable]} is "
                        "already zero. Restrict horizons from 1 on, or free that cell.",
                    )
            yield restriction


def _inequality(spec: SvarSpec, item: AnyRestriction, horizon: int, field: str) -> Restriction:
    def terms(name: str) -> tuple[Term, ...]:
        variable = position(name, spec.names, "variable", field)
        return (Term(variable, horizon, item.cumulative and horizon > 0),)

    shock = position(item.shock, spec.shocks, "shock", field)
    when = f"after {item.shock} {'up to' if item.cumulative else 'at'} horizon {horizon}"
    if isinstance(item, SignRestriction):
        label = f"sign of {item.variable} {when} {item.sign}"
        return Restriction(label, shock, terms(item.variable), *SIGNS[item.sign])
    lower = -np.inf if item.min is None else item.min
    upper = np.inf if item.max is None else item.max
    within = f"in [{lower:g}, {upper:g}]"
    if isinstance(item, ElasticityRestriction):
        label = f"elasticity of {item.response} per {item.per} {when} {within}"
        return Restriction(label, shock, terms(item.response), lower, upper, terms(item.per))
    label = f"bound on {item.variable} {when} {within}"
    return Restriction(label, shock, terms(item.variable), lower, upper)


def _normalisations(
    spec: SvarSpec, blocks: Blocks, stated: list[Restriction]
) -> Iterator[Restriction]:
    """A named shock with no sign raises its own variable on impact.

    That is the variable of its block with its name, else in its position, else the first.
    """
    signed = {r.shock for r in stated if r.fixes_sign}
    for shock, name in enumerate(spec.shocks):
        if shock not in signed:
            own = min(
                blocks.variables[blocks.span(shock)].tolist(),
                key=lambda i: (spec.names[i] != name, i != _listed(spec)[shock], i),
            )
            label = f"{name} raises {spec.names[own]} (normalisation)"
            yield Restriction(label, shock, (Term(own),), *SIGNS["+"])


def _unrestricted(spec: SvarSpec, blocks: Blocks, stated: list[Restriction]) -> Iterator[Notice]:
    restricted = {r.shock for r in stated}
    for shock, name in enumerate(spec.shocks):
        free = set(blocks.shocks[blocks.span(shock)].tolist()) - restricted
        if shock in free and len(free) > 1:
            detail = (
                f"Nothing tells {name} from the other unrestricted shocks, so it is a random "
                "mixture. Restrict it, or leave it unnamed."
            )
            yield Notice(code="unrestricted_shock", detail=detail)


def _fragile_scales(spec: SvarSpec, restrictions: list[Restriction]) -> Iterator[Notice]:
    signed = {(r.shock, r.terms) for r in restrictions if r.fixes_sign}
    for shock, (variable, _) in spec.scales.items():
        if (shock, (Term(variable),)) not in signed:
            detail = (
                f"{spec.shocks[shock]} is scaled by its impact on {spec.names[variable]}, whose "
                "sign is free. Draws in which that impact is near zero give extreme responses."
            )
            yield Notice(code="fragile_scale", detail=detail)

"""Identification by zeros, signs, bounds and narratives: choosing the sampler that suits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from core.arrays import Flags, Floats
from core.identification._sets import blocks_beside, triangular_beside
from core.identification.blocks import Blocks, find_blocks
from core.identification.exact import Exact
from core.identification.narrative import Narrated
from core.identification.restrictions import LONG_RUN, Restriction, Term
from core.identification.rotations import BlockRotations
from core.identification.scheme import Scheme
from core.identification.zeros import ZeroRotations
from core.var.models import ReducedForms
from service._modelling.design import Design
from service._modelling.instrument import Instrument, Instrumented
from service._modelling.run import Fitted, Results, through
from service._modelling.shocks import Recursive, listed, require_moved
from service._var.identification import block, instrument, unbounded
from service._var.identification.instrument import by_instrument
from service._var.identification.long_run import fragile_long_run, require_lasting
from service._var.identification.statements import Stated, stated
from service._var.options.identification import Restrictions
from service._var.options.inference import Bootstrap
from service._var.protocols import Identification, Identified
from service._var.set_responses import in_any_units
from service._var.spec import EngineSpec
from service._var.stored import structure
from service.errors import Invalid, position
from service.results.diagnostics import Checks
from service.results.reaction import reaction
from service.schema import Notice

LATEST_ZERO = 120


def by_restrictions(
    spec: EngineSpec, given: Recursive | Restrictions, design: Design, volatility: Floats
) -> Identified:
    said, is_general = stated(spec, given, design), getattr(given, "sampler", None) == "general"
    said = block.with_zeros(spec, said)
    require_lasting(design, [*said.zeros, *said.inequalities])
    zeros, blocks = _impact_zeros(spec, said, design)
    _require_room(spec, said, zeros)
    beside = _beside_instrument(spec, given, said)
    own = {j: _own_variable(spec, j, zeros, beside or blocks) for j in range(len(spec.shocks))}
    told_apart = {
        x.shock for kind in (said.inequalities, said.signs, said.contributions) for x in kind
    }
    outside = None
    if isinstance(given, Restrictions) and given.instrumented:
        first, alone = _instrumented(spec, given.instrumented)
        outside = by_instrument(spec, alone, design, volatility)
        own[first] = alone.instrumented(spec.names)
        blocks = beside or _set_apart(first, len(spec.names))
        told_apart.add(first)
    restrictions = [*said.inequalities, *_normalisations(spec, own, said)]
    scheme: Scheme
    if blocks and (outside or not is_general):
        factor = outside.scheme.factor if outside and isinstance(outside.scheme, Exact) else None
        factor = triangular_beside(factor, beside) if factor and beside else factor
        scheme = BlockRotations(blocks, restrictions, factor)
    else:
        scheme = _general(spec, said.zeros, restrictions, design)
    scheme = _narrated(scheme, said, restrictions, volatility)
    warnings = [*_unrestricted(spec, said, told_apart), *_fragile_scales(spec, restrictions)]
    warnings += block.find_warnings(spec, said)
    if any(
        term.horizon == LONG_RUN
        for r in (*said.zeros, *restrictions)
        for term in (*r.terms, *r.per)
    ):
        warnings += fragile_long_run(design)
    if outside:
        return replace(outside, scheme=scheme, warnings=outside.warnings + warnings)
    return Identified(scheme, warnings)


def _on_impact(spec: EngineSpec, said: Stated) -> Flags:
    zeros = np.zeros((len(spec.names), len(spec.names)), dtype=bool)
    for zero in said.zeros:
        if len(zero.terms) == 1 and zero.terms[0].horizon == 0:
            zeros[zero.terms[0].variable, zero.shock] = True
    return zeros


def _beside_instrument(
    spec: EngineSpec, given: Recursive | Restrictions, said: Stated
) -> Blocks | None:
    """The blocks, where there are both zeros and an instrumented shock."""
    if not (isinstance(given, Restrictions) and given.instrumented and said.zeros):
        return None
    (shock, alone), zeros = _instrumented(spec, given.instrumented), _on_impact(spec, said)
    blocks = blocks_beside(zeros, shock, alone.instrumented(spec.names))
    if blocks is None or zeros.sum() < len(said.zeros):
        detail = (
            "identification: zeros beside an instrumented shock must be on the other shocks' "
            "impacts, and make those block triangular, as a recursive order does. Other zeros "
            "would overidentify that shock or need other weights. Remove them, or use signs."
        )
        raise Invalid("invalid_restrictions", detail)
    return blocks


def _impact_zeros(spec: EngineSpec, said: Stated, design: Design) -> tuple[Flags, Blocks | None]:
    """[variables, shocks]: the impacts that are zero. And their blocks, if the zeros form any."""
    zeros = _on_impact(spec, said)
    blocks = find_blocks(zeros) if zeros.sum() == len(said.zeros) else None
    return (zeros if blocks else _general(spec, said.zeros, [], design).unmoved()), blocks


def _require_room(spec: EngineSpec, said: Stated, zeros: Flags) -> None:
    """No scale or inequality may rest on impacts that are zero."""
    require_moved(spec, zeros)
    for r in said.inequalities:
        for terms in filter(None, (r.terms, r.per)):
            if all(term.horizon == 0 and zeros[term.variable, r.shock] for term in terms):
                detail = f"identification: the zeros leave nothing for the {r.label}. Remove one."
                raise Invalid("invalid_restrictions", detail)


def _instrumented(spec: EngineSpec, given: Instrumented) -> tuple[int, Instrument]:
    """The instrumented shock, and the identification of it alone."""
    shock = position(given.shock, spec.shocks, "shock", "identification.instrumented")
    return shock, Instrument(method="instrument", **dict(given))


def _set_apart(shock: int, n: int) -> Blocks:
    """One block for this shock, and one for all the others."""
    order = np.array([shock, *(j for j in range(n) if j != shock)])
    return Blocks(np.arange(n), order, np.unique([0, 1, n]))


def _narrated(
    scheme: Scheme, said: Stated, restrictions: Sequence[Restriction], volatility: Floats
) -> Scheme:
    """With the narrative restrictions, if any. A shock that nothing else binds is turned to fit."""
    if not (said.signs or said.contributions):
        return scheme
    bound = {r.shock for r in restrictions if not r.per}
    turned = list({s.shock: s for s in said.signs if s.shock not in bound}.values())
    unsigned = bound - {r.shock for r in restrictions if r.fixes_sign}
    is_undecided = any(s.shock in unsigned for s in said.signs)
    return Narrated(scheme, said.signs, said.contributions, turned, volatility, is_undecided)


def _general(
    spec: EngineSpec, zeros: Sequence[Restriction], others: Sequence[Restriction], design: Design
) -> ZeroRotations:
    if any(term.horizon > LATEST_ZERO for zero in zeros for term in zero.terms):
        detail = f"identification.restrictions: the limit on a zero's horizon is {LATEST_ZERO}."
        raise Invalid("limit_exceeded", detail)
    form = design._centre
    is_raw = getattr(spec.identification, "zero_weights", None) == "raw"
    # Weights between forms are those of a posterior on free lags.
    across_forms = not (isinstance(spec.inference, Bootstrap) or spec.cointegration)
    return ZeroRotations(zeros, others, form, across_forms, is_raw)


def _own_variable(spec: EngineSpec, shock: int, zeros: Flags, blocks: Blocks | None) -> int:
    """Of those in its block, or that it moves: the one with its name, or position, or the first."""
    place = listed(spec.identification.shocks, len(zeros))[shock]
    among = blocks.variables[blocks.span(shock)] if blocks else np.flatnonzero(~zeros[:, shock])
    return min(
        among.tolist(),
        key=lambda i: (spec.names[i] != spec.shocks[shock], i != place, i),
        default=0,
    )


def _normalisations(spec: EngineSpec, own: dict[int, int], said: Stated) -> Iterator[Restriction]:
    """A named shock with no sign raises its own variable on impact."""
    signed = {r.shock for r in said.inequalities if r.fixes_sign} | {s.shock for s in said.signs}
    for shock, name in enumerate(spec.shocks):
        if shock not in signed:
            label = f"{name} raises {spec.names[own[shock]]} (normalisation)"
            yield Restriction(label, shock, (Term(own[shock]),), 0, np.inf)


def _unrestricted(spec: EngineSpec, said: Stated, told_apart: set[int]) -> Iterator[Notice]:
    free = {
        shock: {zero.terms for zero in said.zeros if zero.shock == shock}
        for shock in set(range(len(spec.names))) - told_apart
    }
    for shock, name in enumerate(spec.shocks):
        if shock in free and list(free.values()).count(free[shock]) > 1:
            detail = (
                f"Nothing tells {name} from the other unrestricted shocks, so it is a random "
                "mixture. Restrict it, or leave it unnamed."
            )
            yield Notice(code="unrestricted_shock", detail=detail)


def _fragile_scales(spec: EngineSpec, restrictions: list[Restriction]) -> Iterator[Notice]:
    signed = {(r.shock, r.terms) for r in restrictions if r.fixes_sign}
    for shock, (variable, _) in spec.scales.items():
        if (shock, (Term(variable),)) not in signed:
            detail = (
                f"{spec.shocks[shock]} is scaled by its impact on {spec.names[variable]}, whose "
                "sign is free. Draws in which that impact is near zero give extreme responses."
            )
            yield Notice(code="fragile_scale", detail=detail)


class ByRestrictions(Identification):
    def identify(self, design: Design, scales: Floats) -> Identified:
        return by_restrictions(self.spec, self.given, design, scales)

    def results(self) -> Results[Any]:
        is_scaled_set = self.spec.scales and self.spec.inference._is_set
        return {"irf": in_any_units(unbounded.irf)} if is_scaled_set else {}

    def own_checks(self, run: Fitted[Any], form: ReducedForms) -> Checks:
        series = run.arrays.get("instrument")
        return {} if series is None else instrument.instrument_checks(form, series)


class ByOrder(ByRestrictions):
    def results(self) -> Results[Any]:
        return through(structure, reaction=reaction)

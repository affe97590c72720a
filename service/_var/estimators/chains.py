"""Choosing between independent draws and chains for a posterior, and saying how the chains did."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import cast

from core._mcmc import chain_runner, slice_sampler
from core.identification.rotations import BlockRotations
from core.identification.scheme import Scheme
from core.parallel import Effort
from core.var.posterior import Posterior
from core.var.sampling import Plan, Sample, sample
from service._var import capabilities
from service._var.capabilities import Capability
from service._var.spec import EngineSpec
from service.errors import Invalid
from service.schema import Notice

MOST_STRAIN = 4


@dataclass(frozen=True)
class ChainDraws:
    sample: Sample
    statistics: dict[str, int | float | None] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)


def check(spec: EngineSpec, scheme: Scheme) -> None:
    if _sampler(spec) == "slice" and (reason := _obstacle(spec, scheme)):
        detail = f"identification.sampler: slice cannot be used, as {reason}. Leave it out."
        raise Invalid("invalid_spec", detail)


def draw(
    spec: EngineSpec, posterior: Posterior, scheme: Scheme, plan: Plan, effort: Effort
) -> ChainDraws:
    if _sampler(spec) == "slice":
        return _sliced(posterior, scheme, plan, effort)
    may_choose = _sampler(spec) == "auto" and not _obstacle(spec, scheme)
    if may_choose and slice_sampler.is_tight(posterior, scheme, effort):
        drawn = _sliced(posterior, scheme, plan, effort)
        has_disagreement = any(warning.code == "chains_disagree" for warning in drawn.warnings)
        if not (
            has_disagreement and slice_sampler.is_within_reach(posterior, scheme, plan, effort)
        ):
            return drawn
        effort = effort.between(0.99, 1)  # independent draws weigh a set's pieces rightly
    return ChainDraws(sample(posterior.draw, scheme, plan, effort))


def _sliced(posterior: Posterior, scheme: Scheme, plan: Plan, effort: Effort) -> ChainDraws:
    slicer = slice_sampler.Slicer(posterior, cast(BlockRotations, scheme))
    found, mixed = slicer.sample(plan, effort)
    return reported(found, mixed, slicer.strain(mixed))


def reported(found: Sample, mixed: chain_runner.Mixed, strain: float) -> ChainDraws:
    unknown = dict.fromkeys(["rotations", "admissible_models", "acceptance_rate"])
    advice = "The admissible set may be in pieces. Raise rotation_budget, or loosen a restriction."
    told = statistics(mixed) | unknown | {"effective_models": found.effective_draws}
    return ChainDraws(found, told, [*find_warnings(mixed, advice), *_strained(strain)])


def statistics(mixed: chain_runner.Mixed) -> dict[str, int | float | None]:
    return {"chains": len(mixed.states), "sweeps": mixed.sweeps, "r_hat": mixed.r_hat}


def find_warnings(mixed: chain_runner.Mixed, advice: str) -> Iterator[Notice]:
    if mixed.r_hat > chain_runner.DISAGREE:
        detail = f"The chains disagree (R-hat {mixed.r_hat:.2f}), so the results are not reliable."
        yield Notice(code="chains_disagree", detail=f"{detail} {advice}")
    elif len(mixed.states) < chain_runner.CHAINS:
        detail = (
            f"Only {len(mixed.states)} of {chain_runner.CHAINS} chains found a model to start from."
        )
        yield Notice(code="chains_disagree", detail=f"{detail} {advice}")


def _strained(strain: float) -> Iterator[Notice]:
    if strain > MOST_STRAIN:
        detail = (
            f"The restrictions hold only {strain:.0f} posterior standard deviations from what the "
            "data say, so they, and not the data, set the results. Check the signs, and the units "
            "of the bounds."
        )
        yield Notice(code="implausible_restrictions", detail=detail)


def _sampler(spec: EngineSpec) -> str | None:
    return getattr(spec.identification, "sampler", None)


def _obstacle(spec: EngineSpec, scheme: Scheme) -> str | None:
    if capabilities.needs(spec, Capability.ACCEPT_REJECT):
        return "another option needs accept-reject"
    return slice_sampler.obstacle(scheme)

"""What a drifting VAR's run stores, so that its shocks can be identified at any date."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from core._drift import models
from core.arrays import Ints
from core.identification.blocks import Blocks
from core.identification.restrictions import Restriction, Term
from core.identification.rotations import BlockRotations
from core.parallel import Effort
from core.structural.bands import Inference
from core.var.estimators import rank_models
from core.var.models import VarModels
from core.var.sampling import Plan, Sample
from service._modelling.run import Fitted
from service._var import stored
from service._var.spec import EngineSpec
from service.data.calendar import Days
from service.results.structure import History, Structure
from service.schema import Notice

FEW_DRAWS = 100


def arrays(paths: models.Paths, dates: Days, scheme: BlockRotations) -> dict[str, Any]:
    blocks = {name: x.tolist() for name, x in asdict(scheme.blocks).items()}
    said = {"blocks": blocks, "restrictions": [asdict(r) for r in scheme.restrictions]}
    return {
        "drift_dates": dates,
        "drift_coefficients": paths.coefficients,
        "drift_covariance": paths.covariance,
        "drift_restrictions": json.dumps(said, default=lambda x: x.item()),
    }


def _scheme(text: str) -> BlockRotations:
    said = json.loads(text)
    restrictions = [
        Restriction(**r | {part: tuple(Term(**x) for x in r[part]) for part in ("terms", "per")})
        for r in said["restrictions"]
    ]
    blocks = Blocks(**{name: np.array(x) for name, x in said["blocks"].items()})
    return BlockRotations(blocks, restrictions)


@dataclass(frozen=True)
class DriftingRun:
    run: Fitted[EngineSpec]

    @cached_property
    def last(self) -> Structure:
        """The models of the last date."""
        return stored.structure(self.run)

    @cached_property
    def history(self) -> History:
        """The dates of the paths."""
        return replace(self.last.history, dates=self.run.arrays["drift_dates"])

    @cached_property
    def paths(self) -> models.Paths:
        kept, regression = self.run.arrays, stored.regression(self.run)
        return models.Paths(regression, kept["drift_coefficients"], kept["drift_covariance"])

    def admissible(self, rows: Sequence[int]) -> "Admissible":
        spec, effort = self.run.spec, Effort(self.run.seed)
        plan = Plan(rotations=spec.inference.rotations, budget=spec.inference.rotation_budget)
        scheme = _scheme(str(self.run.arrays["drift_restrictions"]))
        rng = effort.rng("drift rotations", rows[0])
        rotated, found = models.admissible(self.paths, scheme, rows, plan, rng)
        ranks = rank_models(found, len(spec.shocks), spec.horizon + 1, None, effort)
        return Admissible(rotated, found, ranks)


@dataclass(frozen=True)
class Admissible:
    """The models that meet the restrictions at some dates."""

    rotated: models.Rotated
    sample: Sample
    ranks: dict[str, Ints]

    def inferences(self, draws: VarModels) -> dict[str, Inference[Any]]:
        weights = self.sample.weights
        return {
            name: Inference(name, draws.take(np.flatnonzero(rank == 0)), draws, weights, rank)
            for name, rank in self.ranks.items()
        }

    def warnings(self, dates: str) -> list[Notice]:
        """For several `dates`."""
        if self.rotated.scheme.point_identified:
            return []
        detail = (
            f"Each model has one rotation, which meets the restrictions at {dates}. That is an "
            "assumption, and it admits fewer models than any one date does."
        )
        found = [Notice(code="common_rotation", detail=detail)]
        if self.sample.effective_draws < FEW_DRAWS:
            detail = (
                f"Only about {self.sample.effective_draws:.0f} draws have such a rotation, so the "
                "result will move with the seed. Raise inference.draws, or loosen the restrictions."
            )
            found.append(Notice(code="low_effective_draws", detail=detail))
        return found

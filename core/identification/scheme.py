"""What the samplers ask of a way to identify shocks."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from core.arrays import Floats, Ints
from core.var.models import ReducedForms, VarModels


@dataclass(frozen=True)
class Found:
    """The admissible models of some reduced forms. Forms without one are left out."""

    models: VarModels
    weights: Floats
    """[M]"""
    admissible: int
    """How many rotations passed, which may be more than were kept."""

    @staticmethod
    def among(
        forms: ReducedForms,
        factor: Floats,
        order: list[int],
        turns: Floats,
        weights: Floats,
        admissible: Ints,
    ) -> "Found":
        """From what a compiled search returns, which has the shocks in `order`."""
        form, slot = np.nonzero(weights)
        impact = (factor[form] @ turns[form, slot]).take(np.argsort(order), axis=2)
        # A form's rotations are independent, so those kept can stand for the rest.
        kept = weights[form, slot] * np.maximum(admissible[form] / weights.shape[1], 1)
        models = VarModels(forms, form, impact + 0.0).take(np.arange(len(form)))
        return Found(models, kept, int(admissible.sum()))


class Scheme(Protocol):
    @property
    def point_identified(self) -> bool:
        """Whether a reduced form has at most one admissible model."""

    def identify(
        self, forms: ReducedForms, rng: np.random.Generator, rotations: int, keep: int
    ) -> Found:
        """Try `rotations` rotations on each form, and keep at most `keep` of each."""

    def log_jacobian(self, forms: ReducedForms) -> Floats | None:
        """[D]: the log density of the responses, less that of the reduced form; if it is known."""

    def explain_failure(self, forms: ReducedForms, rng: np.random.Generator) -> str:
        """Why these forms have no admissible model. Its first sentence names the restriction."""

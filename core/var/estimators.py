"""Which single model stands for a sample of them, and which models its joint bands enclose."""

from core.arrays import Floats, Ints
from core.parallel import Effort
from core.structural.ranking import centrality, ranks
from core.var.sampling import Sample


def rank_models(
    sample: Sample, named: int, steps: int, log_density: Floats | None, effort: Effort
) -> dict[str, Ints]:
    """Each model's place [M] under each estimator, the default first. Place 0 is its choice.

    `log_density` [D] is that of each reduced form's responses. It does not depend on the rotation,
    so all models of a form tie for `modal`, and the one nearest the pointwise medians goes first.
    """
    shape = sample.models.impact.shape[1], named, steps
    scores = centrality(sample.models, sample.weights, shape, effort)
    rankings = {
        "median_target": ranks(scores.median_distance),
        "absolute_loss": ranks(scores.absolute_loss),
    }
    if log_density is None:
        return rankings
    return {"modal": ranks(-log_density[sample.models.form], scores.median_distance), **rankings}

"""Failures of the mathematics. Each message names the cause and says what to try."""


class ModelError(Exception):
    """A model cannot be estimated or solved as stated."""

    code = "model_error"


class TooFewObservations(ModelError):
    code = "too_few_observations"


class Collinear(ModelError):
    code = "collinear"


class InvalidPrior(ModelError):
    code = "invalid_prior"


class InvalidRestrictions(ModelError):
    code = "invalid_restrictions"


class NoAdmissibleModel(ModelError):
    code = "no_admissible_model"


class NoUniqueSolution(ModelError):
    code = "no_unique_solution"


class NoSteadyState(ModelError):
    code = "no_steady_state"


class NotConverged(ModelError):
    code = "not_converged"

"""Naming the settings that leave the economy without a solution."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

import numpy as np

from core.equilibrium.system import Values
from core.errors import ModelError, NoSteadyState
from service.families.world_oil.spec import Fracking, WorldOilSpec

FAILURES = (ModelError, ArithmeticError, np.linalg.LinAlgError)
HALVINGS = 10


@contextmanager
def naming(spec: WorldOilSpec, attempt: Callable[[WorldOilSpec], object]) -> Iterator[None]:
    """On a failure, `attempt` each setting back at its default, and say which of them mends it."""
    try:
        yield
    except FAILURES as error:
        given = _settings(spec)
        usual = _settings(WorldOilSpec(kind=spec.kind, fracking=spec.fracking and Fracking()))
        usual["parameters.lambda_O"] = given["parameters.lambda"]
        usual["targets.xi"] = 0.27  # about the cartel's
        moved = [name for name in given if given[name] != usual[name]]
        if not moved:
            raise

        def works(name: str, value: float) -> bool:
            try:
                attempt(_changed(spec, name, value))
            except FAILURES:
                return False
            return True

        remedies = []
        for name in (name for name in moved if works(name, usual[name])):
            good, bad = usual[name], given[name]
            for _ in range(HALVINGS):
                middle = float(f"{(good + bad) / 2:.4g}")
                good, bad = (middle, bad) if works(name, middle) else (good, middle)
            remedies.append(f"{name} at {good:g} instead of {given[name]:g}")
        if remedies:
            advice = f"There is a solution with {', or with '.join(remedies)}."
        else:
            values = ", ".join(f"{x} ({given[x]:g}, by default {usual[x]:g})" for x in moved)
            advice = f"Move several of these towards their defaults: {values}."
        if isinstance(error, ModelError):
            raise type(error)(f"{cause(error)}. {advice}") from error
        raise NoSteadyState(f"The steady state is too extreme to compute. {advice}") from error


def cause(error: ModelError) -> str:
    """The message without its general advice."""
    return str(error).split(". ")[0].removesuffix(".")


def _settings(spec: WorldOilSpec) -> dict[str, float]:
    parts: dict[str, Values] = {
        "parameters": spec.parameters,
        "targets": spec.targets.model_dump(exclude_none=True),
        "fracking": {"share": spec.fracking.share} if spec.fracking else {},
    }
    return {f"{part}.{x}": value for part, values in parts.items() for x, value in values.items()}


def _changed(spec: WorldOilSpec, path: str, value: float) -> WorldOilSpec:
    part, name = path.split(".")
    old = getattr(spec, part)
    new = old | {name: value} if part == "parameters" else old.model_copy(update={name: value})
    return spec.model_copy(update={part: new})

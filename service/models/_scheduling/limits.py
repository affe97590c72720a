"""How a run fails at a limit. The wording names the limit, so a changed one can be told."""

from service.errors import Problem
from service.settings import Settings


def time_limit(settings: Settings) -> Problem:
    return Problem.of(
        422,
        "time_limit",
        f"The run passed its time limit of {settings.run_seconds:g} seconds. Ask for fewer "
        "draws or rotations, or raise SHOCKWELL_RUN_SECONDS.",
    )


def memory_limit(settings: Settings) -> Problem:
    return Problem.of(
        422,
        "memory_limit",
        f"The run passed its memory limit of {settings.run_megabytes} MB. Use fewer draws, "
        "lags or variables, or raise SHOCKWELL_RUN_MEGABYTES.",
    )

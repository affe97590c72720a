"""Judging a model's run by its gates."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from service.runs._judging.gates import Gates, Range, held_caution
from service.runs._judging.news import local_failures

if TYPE_CHECKING:
    from service.runs._judging.rejudging import Rejudging
    from service.runs._judging.verdicts import judge

__all__ = ["Gates", "Range", "Rejudging", "held_caution", "judge", "local_failures", "verdicts"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        """Verdicts load on first use, so that a run outside the service loads no database."""
        if name not in __all__:
            raise AttributeError(name)
        module = import_module(f"{__name__}.{'rejudging' if name == 'Rejudging' else 'verdicts'}")
        return module if name == "verdicts" else getattr(module, name)

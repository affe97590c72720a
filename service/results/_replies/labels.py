"""What a spec's author wants its variables and sources to be called."""

from dataclasses import dataclass

from service.results.attribution import Attribution
from service.results.curves import Curves
from service.schema import Reply


@dataclass(frozen=True)
class Labels:
    """By name, only those that the spec gives."""

    variables: dict[str, str]
    sources: dict[str, str]
    """Of shocks and exogenous variables."""

    def applied(self, reply: Reply) -> Reply:
        if isinstance(reply, Attribution):
            reply.label = self.variables.get(reply.variable)
            guesses = [x for part in reply.contributions for x in part.guess or []]
            for part in (*reply.contributions, *guesses):
                part.label = self.sources.get(part.source)
        if isinstance(reply, Curves):
            for series in reply._every_series():
                series.label = self.variables.get(series.variable or "")
                series.shock_label = self.sources.get(series.shock or "")
        return reply

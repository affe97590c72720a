"""The kind's refusals, standard errors and report."""

from service.families.world_oil._parts.report import long_run

__all__ = ["long_run"]

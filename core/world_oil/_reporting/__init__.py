"""Figures that are read off a solved economy."""

from core.world_oil._reporting.sector_figures import joined

__all__ = ["joined", "sector_figures"]

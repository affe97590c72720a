"""Solving, filtering and estimating equilibrium models, whatever their economics."""

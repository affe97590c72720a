"""Estimates with each date's influence on them."""

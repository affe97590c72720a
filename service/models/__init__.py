"""Saved models, which re-estimate themselves."""

"""Vector autoregressions: estimation, posteriors, bootstraps and their structural models."""

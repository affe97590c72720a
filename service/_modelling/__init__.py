"""What the kinds of model share: parts of specs, a VAR's design, and a run's recorded data."""

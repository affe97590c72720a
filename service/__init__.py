"""What the product knows: datasets, formulas, runs and the kinds of model."""

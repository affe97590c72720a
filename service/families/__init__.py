"""A folder for each kind of model, holding its spec, estimation and results."""

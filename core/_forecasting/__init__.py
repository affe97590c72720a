"""What every kind of forecast shares: conditioning on known values, and scores."""

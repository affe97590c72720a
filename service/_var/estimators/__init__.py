"""Ways to estimate a reduced form. Each is an `Estimator`, and `choice.py` lists them."""

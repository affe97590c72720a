"""Ways to tell shocks apart. Each is an `Identification`, and `choice.py` lists them."""

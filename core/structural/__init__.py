"""Results that any linear model with shocks can give, and the bands around them."""

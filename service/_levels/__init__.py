"""From a model's variables to the levels of the columns behind them."""

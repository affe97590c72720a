"""Reading dates, and the frequency that they suggest."""

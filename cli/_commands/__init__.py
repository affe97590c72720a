"""Commands, and what those that call a running service share."""

"""What surrounds every request: its size, its prefix, its parameters and its wait."""

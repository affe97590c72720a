"""What a worker does besides its runs."""

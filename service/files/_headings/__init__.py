"""Reading what stands above and beside the data."""

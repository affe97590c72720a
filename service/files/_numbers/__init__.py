"""Reading numbers, and what stands in their place."""

"""A file for each kind of source, and the request that they all make."""

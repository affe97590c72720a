"""A file of routes for each kind of resource."""

"""How every request's fields are validated."""

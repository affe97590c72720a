"""Single equations: least squares and instruments, with robust errors."""

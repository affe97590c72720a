"""How a spec states its identification and its inference."""

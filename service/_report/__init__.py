"""What reports are made of, low enough for a kind to write sections of its own."""

"""What callers can ask of a finished run, and the shapes of the answers."""

"""What the kind adds to the VAR engine."""

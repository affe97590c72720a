"""What keeps variations from being compared."""

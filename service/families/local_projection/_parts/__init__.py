"""The kind's curves, states, outline and report."""

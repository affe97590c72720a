"""The fractionally integrated VAR (Lovcha and Perez-Laborda)."""

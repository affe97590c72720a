"""Runs: from submission, through a worker's lease, to answers."""

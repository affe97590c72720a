"""Simulated markets, slow oracles, servers and faults, which the tests use too."""

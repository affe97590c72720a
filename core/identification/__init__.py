"""From a reduced form to named shocks."""

"""HTML for people: a run's report, and the front page."""

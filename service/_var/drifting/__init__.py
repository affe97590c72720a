"""Reading a drifting VAR's run: at a date, between two dates, and over its history."""

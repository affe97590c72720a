"""Dated tables: their calendars, how files become them, and formulas over them."""

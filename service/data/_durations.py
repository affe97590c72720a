"""Lengths of time. NumPy deprecates adding a bare integer to a date, or comparing a gap with one."""

import numpy as np

SECOND = np.timedelta64(1, "s")
DAY = np.timedelta64(1, "D")
MONTH = np.timedelta64(1, "M")
YEAR = np.timedelta64(1, "Y")

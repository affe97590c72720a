"""Lengths of time. NumPy deprecates bare integers beside dates and the gaps between them."""

import numpy as np

SECOND = np.timedelta64(1, "s")
DAY = np.timedelta64(1, "D")
MONTH = np.timedelta64(1, "M")
YEAR = np.timedelta64(1, "Y")

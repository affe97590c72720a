"""Checks on series and on a VAR's residuals."""

import warnings

# Newer statsmodels announce result objects that older ones, which we also support, lack.
warnings.filterwarnings("ignore", ".*currently returns a plain tuple", FutureWarning)

"""A VAR in levels whose variables share trends (Johansen 1995).

    dy_t = alpha beta' y_{t-1} + Gamma_1 dy_{t-1} + ... + Gamma_{p-1} dy_{t-p+1} + G x_t + u_t

A reduced-rank regression gives the r relations beta. Given those, the rest is least squares.
"""

from core.var._cointegration.bootstrap import CointegratedBootstrap
from core.var._cointegration.regression import CointegratedRegression
from core.var._cointegration.shocks import PermanentFirst

__all__ = ["CointegratedBootstrap", "CointegratedRegression", "PermanentFirst"]

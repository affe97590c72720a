"""Slow samplers for a VAR(1) with a constant and Student t shocks, which share no code with the
service. Each runs many chains side by side and gives their last states."""

import numpy as np
from scipy import special, stats


def _columns(y):
    return np.column_stack([y[:-1], np.ones(len(y) - 1)]), y[1:]


def _log_student(squares, dof, n):
    """[C]: of residuals with these squared lengths [C, T], and the prior of log(dof - 2)."""
    each = special.gammaln((dof + n) / 2) - special.gammaln(dof / 2) - n / 2 * np.log(dof)
    fit = squares.shape[1] * each - (dof + n) / 2 * np.log1p(squares / dof[:, None]).sum(axis=1)
    return fit + 2 * np.log(dof - 2) - 0.1 * dof


def reduced_forms(y, rng, chains, sweeps=60):
    """Gibbs under the flat prior: residuals [C, T, n], the typical covariance, scales [C, T]."""
    x, y = _columns(y)
    (periods, n), k = y.shape, x.shape[1]
    variances, dof = np.ones((chains, periods)), np.full(chains, 5.0)
    for _ in range(sweeps):
        weighted = x.T / variances[:, None]
        spread = np.linalg.inv(weighted @ x)
        mean = spread @ (weighted @ y)
        left = y - x @ mean
        root = np.linalg.cholesky(np.linalg.inv((left.mT / variances[:, None]) @ left))
        unit = stats.wishart.rvs(periods - k, np.eye(n), size=chains, random_state=rng)
        precision = root @ unit @ root.mT
        covariance = np.linalg.inv(precision)
        noise = rng.standard_normal(mean.shape) @ np.linalg.cholesky(covariance).mT
        errors = y - x @ (mean + np.linalg.cholesky(spread) @ noise)
        squares = ((errors @ precision) * errors).sum(axis=2)
        new = 2 + (dof - 2) * np.exp(0.7 * rng.standard_normal(chains))
        gain = _log_student(squares, new, n) - _log_student(squares, dof, n)
        dof = np.where(np.log(rng.random(chains)) < gain, new, dof)
        variances = (dof[:, None] + squares) / rng.chisquare(dof[:, None] + n, squares.shape)
    typical = np.exp(np.log(variances).mean(axis=1, keepdims=True))
    return errors, covariance * typical[..., None], np.sqrt(variances / typical)


def market(y, rng, chains, steps):
    """[C, 3]: the two slopes and the tails' dof of `q = supply p` and `q = demand p`, by Metropolis
    on all 11 parameters at once, with the scales integrated out.

    The slopes are normal about 1 and -1 with s.d. 0.3, and the structural prior has its defaults,
    but for `own_lag` 0. The constants are diffuse.
    """
    x, y = _columns(y)
    own = [y[:, j] - x[:, [j, 2]] @ np.linalg.lstsq(x[:, [j, 2]], y[:, j])[0] for j in range(2)]
    scale = np.cov(own, bias=True)

    def density(z):
        a = np.stack([np.ones((len(z), 2)), -z[:, :2]], axis=2)
        logs, dof, b = z[:, 2:4], 2 + np.exp(z[:, 4]), z[:, 5:].reshape(-1, 2, 3)
        squares = (np.square(a @ y.T - b @ x.T) * np.exp(-logs)[..., None]).sum(axis=1)
        rates = 2 * ((a @ scale) * a).sum(axis=2)
        lags = (np.square(b[..., :2]) * np.diag(scale)).sum(axis=2) / 0.5**2
        each = 2 * np.log(rates) - (2 + 1 + len(y) / 2) * logs - (rates + lags / 2) / np.exp(logs)
        slopes = -np.square((z[:, :2] - [1, -1]) / 0.3).sum(axis=1) / 2
        volume = (len(y) - 1) * np.log(np.abs(z[:, 0] - z[:, 1]))
        return slopes + volume + each.sum(axis=1) + _log_student(squares, dof, 2)

    z = np.array([1, -1, *[0] * 9]) + 0.2 * rng.standard_normal((chains, 11))
    held = density(z)
    for _ in range(steps):
        new = z + 0.6 * rng.standard_normal(z.shape) @ np.linalg.cholesky(np.cov(z.T)).T
        found = density(new)
        taken = np.log(rng.random(chains)) < found - held
        z[taken], held[taken] = new[taken], found[taken]
    return np.column_stack([z[:, :2], 2 + np.exp(z[:, 4])])

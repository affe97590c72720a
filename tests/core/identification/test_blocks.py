from itertools import permutations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

from benchmarks.support.simulated import block_zeros
from core.identification.blocks import find_blocks


@settings(derandomize=True, deadline=None, max_examples=50, database=None)
@given(st.lists(st.integers(1, 3), min_size=1, max_size=4), st.integers(0, 1000))
def test_blocks_are_found_in_any_order(sizes, seed):
    rng, n = np.random.default_rng(seed), sum(sizes)
    zeros = block_zeros(*sizes)[rng.permutation(n)][:, rng.permutation(n)]
    blocks = find_blocks(zeros)
    assert np.diff(blocks.edges).tolist() == sizes
    assert_array_equal(zeros[blocks.variables][:, blocks.shocks], block_zeros(*sizes))
    assert blocks.point_identified == (max(sizes) == 1)
    covariance = np.cov(rng.standard_normal((n, 40))).reshape(1, n, n)
    factor = blocks.cholesky(covariance)
    assert_allclose(factor @ factor.mT, covariance, atol=1e-12)
    assert not factor[0][zeros[:, blocks.shocks]].any()


def test_of_all_three_by_three_patterns_only_the_block_triangular_are_accepted():
    orders = [list(order) for order in permutations(range(3))]
    triangular = {
        tuple(block_zeros(*sizes)[rows][:, columns].ravel())
        for sizes, rows, columns in product([(3,), (1, 2), (2, 1), (1, 1, 1)], orders, orders)
    }
    for cells in product([False, True], repeat=9):
        assert (find_blocks(np.reshape(cells, (3, 3))) is not None) == (cells in triangular)


def numerical_log_jacobian(responses, zeros):
    """Of the map from responses [1 + p, n, n] to slopes, covariance and rotation angles."""
    free = np.ones(responses.shape, dtype=bool)
    free[0] = ~zeros

    def rotation(impact):
        return np.linalg.solve(np.linalg.cholesky(impact @ impact.T), impact)

    def reduced(vector):
        theta = np.zeros(responses.shape)
        theta[free] = vector
        phi, slopes = theta @ np.linalg.inv(theta[0]), []
        for h in range(1, len(theta)):
            slopes.append(phi[h] - sum(a @ phi[h - k] for k, a in enumerate(slopes, start=1)))
        # Near the identity, the entries above the diagonal measure uniform volume.
        angles = (rotation(responses[0]).T @ rotation(theta[0]))[np.triu(~zeros, 1)]
        covariance = (theta[0] @ theta[0].T)[np.tril_indices(len(zeros))]
        return np.concatenate([np.ravel(slopes), covariance, angles])

    at = responses[free]
    columns = [(reduced(at + h) - reduced(at - h)) / 2e-6 for h in 1e-6 * np.eye(len(at))]
    return np.linalg.slogdet(columns).logabsdet


@pytest.mark.parametrize("sizes", [(1, 3), (4,), (2, 3), (1, 2, 2), (1, 1, 1)])
@pytest.mark.parametrize("lags", [1, 2])
def test_log_jacobian_matches_a_numerical_one_up_to_a_constant(sizes, lags):
    rng, n, zeros = np.random.default_rng(0), sum(sizes), block_zeros(*sizes)
    order, gaps = rng.permutation(n), []
    blocks = find_blocks(zeros[order])
    for _ in range(4):
        responses = rng.standard_normal((1 + lags, n, n))
        responses[0] = (responses[0] + 4 * np.eye(n)) * ~zeros
        covariance = responses[0][order] @ responses[0][order].T
        ours = blocks.log_jacobian(covariance[None], lags)[0]
        gaps.append(ours - numerical_log_jacobian(responses, zeros))
    assert np.ptp(gaps) < 1e-5

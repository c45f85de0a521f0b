import pytest

from netadjust.core.solver.threads import THREADED_FLOPS, blas_threads_for, one_blas_thread, pools


def counts():
    return {pool.get_count() for pool in pools()}


@pytest.fixture
def three_threads():
    if not pools():
        pytest.skip("numpy and SciPy do not use OpenBLAS here")
    before = [pool.get_count() for pool in pools()]
    for pool in pools():
        pool.set_count(3)
    yield
    for pool, count in zip(pools(), before):
        pool.set_count(count)


def test_only_large_steps_get_threads_and_the_count_comes_back(three_threads):
    with one_blas_thread():
        with one_blas_thread(), blas_threads_for(1000):
            assert counts() == {1}
        with blas_threads_for(THREADED_FLOPS):
            assert counts() == {3}
        assert counts() == {1}
    assert counts() == {3}


def test_the_count_comes_back_after_an_error(three_threads):
    with pytest.raises(KeyError), one_blas_thread():
        raise KeyError
    assert counts() == {3}


def test_two_jobs_may_finish_in_the_order_they_started(three_threads):
    first, second = one_blas_thread(), one_blas_thread()
    first.__enter__()
    second.__enter__()
    first.__exit__(None, None, None)
    assert counts() == {1}
    second.__exit__(None, None, None)
    assert counts() == {3}

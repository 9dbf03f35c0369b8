import pytest
from scipy import stats

from helmert_plugin.core.statistics.quantiles import chi2_critical, f_critical, noncentrality

ALPHAS = [1e-9, 1e-4, 0.001, 0.05, 0.5]


@pytest.mark.parametrize("alpha", [*ALPHAS, 0.999])
def test_chi_square(alpha):
    for freedom in [1, 2, 3, 7, 50, 1001, 2_000_000]:
        assert chi2_critical(alpha, freedom) == pytest.approx(stats.chi2.isf(alpha, freedom), rel=1e-8)


@pytest.mark.parametrize("alpha", ALPHAS)
def test_f(alpha):
    for numerator in [1, 2, 3, 40]:
        for denominator in [1, 2, 5, 30, 400, 5000, 30_000, 2_000_000]:
            critical = f_critical(alpha, numerator, denominator)
            assert stats.f.sf(critical, numerator, denominator) == pytest.approx(alpha, rel=1e-6)


@pytest.mark.parametrize("alpha", [1e-4, 0.001, 0.05, 0.5])
@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_power(alpha, dimension):
    found = stats.ncx2.sf(stats.chi2.isf(alpha, dimension), dimension, noncentrality(alpha, dimension))
    assert found == pytest.approx(0.8, abs=1e-7)
    for denominator in [2, 5, 30, 5000]:
        critical = stats.f.isf(alpha, dimension, denominator)
        found = stats.ncf.sf(critical, dimension, denominator, noncentrality(alpha, dimension, denominator))
        assert found == pytest.approx(0.8, abs=1e-5)


def test_baardas_value():
    assert noncentrality(0.001, 1) == pytest.approx(17.075, abs=1e-3)

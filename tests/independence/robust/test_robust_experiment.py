import numpy as np
import pytest

from pyblitz import InputError
from pyblitz.experiments import aucpc, reproduce
from pyblitz.experiments.ours.families import FAMILIES, HELD_OUT, real_z_family
from pyblitz.experiments.ours.robust_report import area_gain

TABLE = np.random.default_rng(0).lognormal(size=(5, 150))
ALL = {**FAMILIES, "real_z": real_z_family(TABLE)}


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize("s", [0, 1, 5])
def test_every_family_draws_usable_repeatable_data(name, s):
    for draw in ALL[name].null, ALL[name].alternative:
        sample = draw(200, s, seed=1)
        assert [values.shape for values in sample] == [(200,), (200,), (200, s)]
        assert all(np.isfinite(values).all() for values in sample)
        assert sample.x.std() > 0 and sample.y.std() > 0
        assert all(map(np.array_equal, sample, draw(200, s, seed=1)))


@pytest.mark.parametrize("name", sorted(set(ALL) - {"paper", "log_normal", "unequal_variances"}))
def test_without_z_only_the_alternative_is_correlated(name):
    def chi_square(draw):
        return np.mean([400 * np.corrcoef(draw(400, 0, seed=k)[:2])[0, 1] ** 2 for k in range(40)])

    assert chi_square(ALL[name].null) < 2 < chi_square(ALL[name].alternative)


def test_enough_families_are_held_out():
    assert sum(family.role == HELD_OUT for family in FAMILIES.values()) >= 3


def test_the_area_gain_is_the_difference_of_areas_with_a_bootstraps_spread():
    rng = np.random.default_rng(0)
    null = rng.random(300) + 0.2 * rng.random((2, 300))
    alternative = rng.random(300) * [[0.5], [0.7]] + 0.2 * rng.random((2, 300))
    null, alternative = null / 1.2, alternative / 1.2

    def difference(a, b):
        return aucpc(null[0, a], alternative[0, b]) - aucpc(null[1, a], alternative[1, b])

    gain = area_gain(null, alternative)
    assert gain.value == pytest.approx(difference(slice(None), slice(None)))
    spread = np.std([difference(*rng.integers(300, size=(2, 300))) for _ in range(400)])
    assert gain.high - gain.value == pytest.approx(1.96 * spread, rel=0.15)


def write_table(path, table):
    names = [f"v{j}" for j in range(len(table))]
    rows = [",".join([*map(str, row), "text"]) for row in table.T]
    path.write_text("\n".join([",".join([*names, "label"]), *rows]))
    return path


def test_reproduce_reports_every_family_and_the_search(tmp_path):
    table = write_table(tmp_path / "z.csv", TABLE)
    settings = {"replicates": 3, "sizes": [100], "dimensions": [2], "n_jobs": 1}
    report = reproduce("robust", out=tmp_path / "out", real_z=table, **settings)["robust"]
    rows = report.tables["robust"]
    assert not report.failures
    assert len({row["family"] for row in rows}) == len(ALL)
    assert {row["metric"] for row in rows} == {"5%", "1%", "area", "area gain"}
    ours, theirs, gain = (row["adjacency_f1"] for row in report.tables["robust_pc"])
    assert gain == pytest.approx(ours - theirs)
    assert "held out families" in str(report)


def test_a_narrow_table_is_refused_before_anything_runs(tmp_path):
    table = write_table(tmp_path / "z.csv", TABLE[:2])
    with pytest.raises(InputError, match="real_z has 2 numeric columns"):
        reproduce("robust", out=tmp_path / "out", real_z=table, dimensions=[3])
    assert not list(tmp_path.glob("out/journals/*"))

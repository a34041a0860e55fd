"""One answer on every processor, and in every release of one revision.

`python tests/independence/robust/test_robust_everywhere.py` prints the p-values. Record them again
in revision.json only together with a new revision in the registry. They say nothing of whether the
method is right: they show that a constant has changed, or that a machine rounds differently.
"""

import json
import os
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np
import pytest

from pyblitz import robust_blitz
from pyblitz.errors import BlitzWarning
from pyblitz.experiments.ours.families import FAMILIES
from pyblitz.experiments.ours.robust_kinds import KINDS, nearly_equal
from pyblitz.independence.registry import TESTS


def samples():
    for name, family in FAMILIES.items():
        for n, s in (60, 1), (150, 4), (300, 0), (503, 2), (700, 3), (1100, 5):
            yield f"{name} {n} {s}", family.null(n, s, seed=n)
    for name, draw in KINDS.items():
        yield name, draw(1000, 3, seed=1)
    for n, s in (400, 8), (600, 12), (21000, 2):
        yield f"large {n} {s}", FAMILIES["hot_spots"].null(n, s, seed=n)
    x, y, z = FAMILIES["additive"].null(600, 2, seed=1)
    sites = {j: [f"site {code}" for code in np.argsort(z[:, j]) % 150] for j in range(2)}
    yield "groups", (x, y, {"z": z[:, 0], **sites})
    yield "nearly equal", nearly_equal(np.tanh, 0, 600, 3, seed=1)
    yield "rare", (x > np.quantile(x, 0.97), y < np.quantile(y, 0.03), z)


def pvalues():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", BlitzWarning)
        found = {name: robust_blitz(*sample).pvalue for name, sample in samples()}
    return {"revision": TESTS["robust_blitz"].revision, **found}


@pytest.fixture(scope="module")
def native():
    return pytest.approx(pvalues(), abs=1e-9, rel=0)


def test_the_pvalues_are_those_of_this_revision(native):
    assert json.loads(Path(__file__).with_name("revision.json").read_text()) == native


def test_a_build_for_a_plain_processor_gives_the_same_pvalues(native):
    plain = os.environ | {"NUMBA_CPU_NAME": "generic", "NUMBA_CPU_FEATURES": ""}
    # glibc then overwrites memory as it is freed, which would show a pointer that outlives it.
    plain |= {"MALLOC_PERTURB_": "165", "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"}
    run = subprocess.run([sys.executable, __file__], env=plain, capture_output=True, check=True)
    assert json.loads(run.stdout) == native


if __name__ == "__main__":
    print(json.dumps(pvalues(), indent=0))

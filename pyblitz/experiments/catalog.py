"""The experiments by name."""

from typing import NamedTuple


class Entry(NamedTuple):
    """`function` takes a `Experiment`. The experiments `in_paper` run when none is named."""

    function: str
    summary: str
    in_paper: bool = True


EXPERIMENTS = {
    "calibration": Entry("pyblitz.experiments.paper.single_tests:calibration", "Type I error"),
    "power": Entry("pyblitz.experiments.paper.single_tests:power", "Calibrated power"),
    "ablations": Entry("pyblitz.experiments.paper.single_tests:ablations", "BLITZ less one stage"),
    "runtime": Entry("pyblitz.experiments.paper.single_tests:runtime", "Run time"),
    "discovery": Entry(
        "pyblitz.experiments.paper.discovery:synthetic", "Discovery of random graphs"
    ),
    "cyto": Entry("pyblitz.experiments.paper.discovery:cyto", "Discovery on the CYTO data"),
    "robust": Entry("pyblitz.experiments.ours.robust:run", "robust_blitz against blitz", False),
    "boss": Entry(
        "pyblitz.experiments.ours.boss:run", "boss and boss_fci against other searches", False
    ),
}

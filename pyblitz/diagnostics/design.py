"""What a study's design leaves unallowed for."""

from pyblitz._internal.findings import Finding, finding
from pyblitz.data.study.table import StudyTable
from pyblitz.diagnostics.row_order import dependent_rows
from pyblitz.diagnostics.subjects import related_rows
from pyblitz.errors import SmallSampleWarning

_NOTICEABLE = 1.0  # A bias of one standard error.


@finding(SmallSampleWarning)
def short_panel(*, steps: float) -> str:
    return (
        f"Each subject has only about {steps:.3g} usable times. Taking out its level then lowers "
        f"each variable's slope on its own past by about {1 / steps:.2g} or more (Nickell's bias), "
        "so edges from the past may be false, above all those to the same variable."
    )


def design_findings(study: StudyTable) -> list[Finding]:
    if not study.lagged:
        return related_rows(study) if study.bounds is None else dependent_rows(study.centred())
    subjects = 1 if study.bounds is None else len(study.bounds) - 1
    steps = study.rows / subjects
    return [short_panel(steps=steps)] if subjects / steps > _NOTICEABLE else []

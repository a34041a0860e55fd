"""A report as JUnit XML: one test for each case."""

from collections.abc import Sequence
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from pyblitz.parity.reports.summary import describe_mismatch, describe_r, printable
from pyblitz.parity.runner import SuiteRun


def as_xml(runs: Sequence[SuiteRun]) -> bytes:
    root = Element("testsuites", {"name": "pyblitz parity", **_totals(runs)})
    root.extend([_suite(run) for run in runs])
    ElementTree.indent(root, "")
    xml: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
    return xml + b"\n"


def _totals(runs: Sequence[SuiteRun]) -> dict[str, str]:
    verdicts = [outcome.verdict for run in runs for outcome in run.outcomes]
    return {
        "tests": str(len(verdicts)),
        "failures": str(verdicts.count("mismatch")),
        "errors": "0",
        "skipped": str(verdicts.count("exception")),
    }


def _suite(run: SuiteRun) -> Element:
    name = printable(run.name)
    suite = Element("testsuite", {"name": name, **_totals([run])})
    SubElement(SubElement(suite, "properties"), "property", name="R", value=describe_r(run))
    for outcome in run.outcomes:
        case = SubElement(suite, "testcase", classname=name, name=printable(outcome.case))
        if outcome.verdict == "mismatch":
            SubElement(case, "failure", message=describe_mismatch(outcome))
        elif outcome.verdict == "exception":
            SubElement(case, "skipped", message=f"documented exception: {outcome.exception}")
        elif outcome.verdict == "rounding":
            SubElement(case, "system-out").text = f"rounding: {outcome.rounding}"
    return suite

"""What every search and every entry point has in common."""

import errno
import inspect
import json
import warnings
import zlib
from functools import partial

import numpy as np
import pytest

import pyblitz
from pyblitz import CausalGraph, DependentRowsWarning, GraphWarning
from pyblitz.cli.messages import describe_os_error
from pyblitz.discovery.registry import SEARCHES
from pyblitz.execution import journal

GARDEN = {name: pyblitz.example_table()[name] for name in ("rain", "moisture", "slugs")}
CHAIN = pyblitz.Correlations([[1, 0.5, 0.25], [0.5, 1, 0.5], [0.25, 0.5, 1]], 200)


def shown(function):
    parameters = inspect.signature(function).parameters.values()
    return {p.name: p.default for p in parameters if p.kind == p.KEYWORD_ONLY}


@pytest.mark.parametrize(
    ("call", "arguments", "options"),
    [
        (pyblitz.pc, [CHAIN], {}),
        (pyblitz.boss, [GARDEN], {}),
        (pyblitz.bootstrap, [GARDEN, "boss"], {"n_resamples": 1}),
        (pyblitz.pc, [GARDEN], {"test": partial(pyblitz.blitz, nan_policy="omit")}),
    ],
)
def test_typing_the_defaults_that_a_signature_shows_changes_nothing(call, arguments, options):
    typed = json.loads(json.dumps(shown(call)))  # Equal values, but other objects.
    assert call(*arguments, **typed | options) == call(*arguments, **options)


@pytest.mark.parametrize("name", ["pc", "fci", "rfci", "skeleton"])
def test_help_offers_just_the_options_that_a_search_takes(name):
    search, values = SEARCHES[name].function, {"max_possible_d_sep": 2}
    for option in ("mark_conflicts", "selection_bias", "max_possible_d_sep"):
        line = next(line for line in search.__doc__.splitlines() if option in line)
        if f"Not for {name}" in line:
            with pytest.raises(pyblitz.InputError, match=f"omit it for {name}"):
                search(CHAIN, **{option: values.get(option, True)})
        else:
            assert len(search(CHAIN, **{option: values.get(option, True)}).edges) == 2


@pytest.mark.filterwarnings("ignore::pyblitz.errors.DegenerateVariableWarning")
def test_a_users_test_is_not_known_by_its_name():
    def fisher_z(x, y, z):
        return 0.0 if z is None or z.shape[1] < 2 else 0.5

    a, b, c = np.random.default_rng(0).normal(size=(3, 500))
    with pytest.warns(GraphWarning, match="uninformative"):
        graph = pyblitz.skeleton({"a": a, "b": b, "total": a + b, "c": c}, test=fisher_z)
    assert graph.separation("total", "c").uninformative


def test_a_trend_is_found_from_either_end():
    graph = pyblitz.pc(GARDEN, test="robust_blitz")
    for copy in (graph, CausalGraph.from_json(graph.to_json())):
        assert copy.trends["moisture", "rain"] == copy.trends["rain", "moisture"]
        assert copy.trends.get(("moisture", "rain")).sign == 1 and len(copy.trends) == 2
        assert ("slugs", "moisture") in copy.trends and ("rain", "slugs") not in copy.trends
        with pytest.raises(KeyError):
            copy.trends["rain", "slugs"]


def test_every_entry_point_warns_of_a_time_series():
    a, b = np.random.default_rng(0).normal(size=(2, 500)).cumsum(axis=1)
    data, apart = {"a": a, "b": b}, CausalGraph.from_edges([], names=["a", "b"])
    for call in (
        partial(pyblitz.check_graph, apart, data),
        partial(pyblitz.ida, data, apart, "a", "b"),
        partial(pyblitz.bootstrap, data, n_resamples=1, test="fisher_z"),
    ):
        with pytest.warns(DependentRowsWarning) as caught:
            call()
        assert len(caught) == 1


def test_a_full_disk_names_the_checkpoint_and_the_run_resumes(tmp_path, monkeypatch):
    path, open_alone = tmp_path / "run.log", journal.open_alone

    class Full:
        def __init__(self, path):
            self.file = open_alone(path)

        def __getattr__(self, name):
            return getattr(self.file, name)

        def write(self, line):
            if self.file.tell() > 500:
                raise OSError(errno.EFBIG, "File too large")
            self.file.write(line)

    with monkeypatch.context() as patch, pytest.raises(OSError) as caught:
        patch.setattr(journal, "open_alone", Full)
        pyblitz.pc(pyblitz.example_table(), test="fisher_z", checkpoint=path)
    message = describe_os_error(caught.value)
    assert all(part in message for part in (str(path), "File too large", "resumes"))
    resumed = pyblitz.pc(pyblitz.example_table(), test="fisher_z", checkpoint=path)
    assert resumed == pyblitz.pc(pyblitz.example_table(), test="fisher_z")


def rewritten(path, change):
    texts = [json.dumps(change(json.loads(line[9:]))) for line in path.read_text().splitlines()]
    path.write_text("".join(f"{zlib.crc32(text.encode()):08x} {text}\n" for text in texts))


def test_boss_records_its_revision(tmp_path):
    path, revision = tmp_path / "run.log", SEARCHES["boss"].revision
    graph = pyblitz.boss(GARDEN, checkpoint=path)
    assert json.loads(graph.to_json())["settings"]["revision"] == revision
    rewritten(path, lambda line: line | {"search revision": 9} if isinstance(line, dict) else line)
    with pytest.warns(pyblitz.BlitzWarning, match=f"9 of its search, and this is .* {revision}"):
        assert pyblitz.boss(GARDEN, checkpoint=path) == graph


@pytest.mark.parametrize("as_text", [False, True])
def test_a_checkpoint_keeps_that_a_test_was_uninformative(tmp_path, as_text):
    a, b, c = np.random.default_rng(0).normal(size=(3, 200))
    data, path = {"a": a, "b": b, "total": a + b, "c": c + a + b}, tmp_path / "run.log"
    text = "x is a linear function of z, so nothing is left to test: the p-value is 1."
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        first = pyblitz.pc(data, test="fisher_z", checkpoint=path)
        if as_text:  # As earlier releases wrote it.
            old = [["DegenerateVariableWarning", text]]
            rewritten(path, lambda r: r[:4] + old if isinstance(r, list) and r[4:] else r)
        before, again = path.read_bytes(), pyblitz.pc(data, test="fisher_z", checkpoint=path)
    marked = [[s.uninformative for s in graph.separations] for graph in (first, again)]
    assert marked[0] == marked[1] and any(marked[0]) and path.read_bytes() == before

"""`pyblitz discover` offers what the library does, and gives the same results."""

import inspect
import io
from pathlib import Path
from xml.etree import ElementTree

import pytest

import pyblitz
from pyblitz import CausalGraph, EdgeStability
from pyblitz.cli import discover
from pyblitz.discovery.options import COLLIDER_RULES
from pyblitz.files.example import EXAMPLE
from pyblitz.independence.registry import TESTS
from tools.make_example import EDGES, SEED, garden

GARDEN = pyblitz.example_table()
QUICK = "discover --example --test fisher_z"


def test_the_example_is_simulated_and_gives_its_true_graph(command):
    assert EXAMPLE.read_text() == garden(SEED) == command("example").out
    run = command("discover --example")
    edges = {tuple(line.split()) for line in run.out.splitlines()[1:]}
    assert edges == {(cause, "-->", effect) for cause, effect in EDGES}


@pytest.mark.parametrize("alpha", [0.01, 0.05])
def test_cyto_in_one_command(command, shared_data, alpha):
    words = f"--standardize-within cd3_cd28:b2camp --seed 1 --alpha {alpha} --json".split()
    graph = CausalGraph.from_json(
        command(["discover", shared_data("sachs-conditions.tsv"), *words]).out
    )
    # pcalg::pc with BLITZ(seed = 1), on the proteins standardised within each condition.
    pairs = "raf-mek plc-pip2 plc-pip3 pip2-pip3 erk-akt erk-pka akt-pka pkc-p38 pkc-jnk p38-jnk"
    assert [f"{edge.x}-{edge.y}" for edge in graph.edges] == pairs.split()
    assert ({edge.symbol for edge in graph.edges}, graph.n_tests) == ({"---"}, 83)


def test_every_library_option_has_a_flag(command):
    otherwise = {"data", "names", "test", "knowledge", "client", "search", "n_resamples", "options"}
    offered = {*discover.SEARCH_OPTIONS, *discover.RESAMPLING_OPTIONS} | otherwise
    for function in (pyblitz.pc, pyblitz.bootstrap):
        assert set(inspect.signature(function).parameters) <= offered
    assert {*TESTS, *COLLIDER_RULES} <= set(
        command("discover --help").out.replace(",", " ").split()
    )


@pytest.mark.parametrize(
    ("flags", "search", "options"),
    [
        ("--alpha 0.01 --seed 4 --n-jobs 1", "pc", {"alpha": 0.01, "seed": 4}),
        ("--max-set-size 1 --mark-conflicts", "pc", {"max_set_size": 1, "mark_conflicts": True}),
        ("--order-independent", "pc", {"order_independent": True}),
        ("--algorithm FCI --max-possible-d-sep 0", "fci", {"max_possible_d_sep": 0}),
        (
            "--algorithm rfci --no-selection-bias --collider-rule majority",
            "rfci",
            {"selection_bias": False, "collider_rule": "majority"},
        ),
    ],
)
def test_options_reach_the_search(command, flags, search, options):
    graph = CausalGraph.from_json(command(f"{QUICK} --json {flags}").out)
    assert graph == getattr(pyblitz, search)(GARDEN, test="fisher_z", **options)


def test_choice_of_columns_types_and_groups(command):
    def found(flags):
        return CausalGraph.from_json(command(f"{QUICK} --json {flags}").out)

    assert found("--columns harvest,sun:growth --drop moisture").names == (
        "harvest",
        "sun",
        "growth",
    )
    within = pyblitz.standardize_within(GARDEN, "soil")
    assert found("--standardize-within soil") == pyblitz.pc(within, test="fisher_z")
    ranks = [["sand", "loam", "clay"].index(soil) for soil in GARDEN["soil"]]
    expected = pyblitz.pc(GARDEN | {"soil": ranks}, test="fisher_z")
    assert found("--ordered soil=sand,loam,clay") == expected


def test_knowledge_in_tetrads_format(command):
    Path("k.txt").write_text("/knowledge\naddtemporal\n1 growth\n2 harvest\n")
    assert "growth --- harvest" in command(f"{QUICK} --columns growth,harvest").out
    assert (
        "growth --> harvest" in command(f"{QUICK} --columns growth,harvest --knowledge k.txt").out
    )


def test_separations_say_why(command):
    pvalue = pyblitz.fisher_z(GARDEN["rain"], GARDEN["sun"]).pvalue
    line = f"rain is independent of sun (p = {pvalue:.3g})"
    assert line in command(f"{QUICK} --separations").out


def test_outputs(command):
    run = command(f"{QUICK} --plot g.png -o g.json -o g.dot -o g.txt -o g.csv")
    graph = CausalGraph.load("g.json")
    assert run.out == f"{graph}\n"
    assert (Path("g.dot").read_text(), Path("g.txt").read_text()) == (
        graph.to_dot(),
        graph.to_tetrad(),
    )
    assert len(Path("g.csv").read_text().splitlines()) == len(graph.edges) + 1
    assert Path("g.png").read_bytes().startswith(b"\x89PNG")


def test_bootstrap(command):
    flags = "--bootstrap 5 --replace --fraction 0.2 --min-frequency 1"
    command(f"{QUICK} {flags} -o s.json -o s.dot --plot s.svg")
    options = {"n_resamples": 5, "replace": True, "fraction": 0.2}
    expected = pyblitz.bootstrap(GARDEN, test="fisher_z", **options)
    assert EdgeStability.load("s.json") == expected
    assert (
        Path("s.dot").read_text()
        == expected.consensus(1).to_dot()
        != expected.consensus(0).to_dot()
    )
    assert ElementTree.parse("s.svg").getroot().tag.endswith("svg")


def test_a_checkpoint_is_resumed_and_guarded(command):
    first = command(f"{QUICK} --checkpoint run.log")
    assert Path("run.log").exists()
    assert command(f"{QUICK} --checkpoint run.log")[:2] == first[:2]
    assert command(f"{QUICK} --checkpoint run.log --drop sun").code == 2


def test_a_dask_address(command):
    distributed = pytest.importorskip("distributed")
    Path("q.txt").write_text("rain sun\nrain slugs moisture\n")
    options = {"protocol": "tcp", "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=1, processes=False, **options) as cluster:
        for line in (QUICK, "test --example --queries q.txt"):
            before = cluster.scheduler.n_tasks
            assert (
                command(f"{line} --scheduler {cluster.scheduler_address}").out == command(line).out
            )
            assert cluster.scheduler.n_tasks > before


def test_standard_input(command, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(EXAMPLE.read_bytes())))
    assert command("discover - --test fisher_z") == command(QUICK)


def test_names_stay_text_in_every_output(command):
    names = ["<script>x</script>", "=1+$a$", 'say "hi"\\', "\x1b[2Jclear"]
    header = ",".join('"' + name.replace('"', '""') + '"' for name in names)
    rows = zip(*(GARDEN[name] for name in ("rain", "moisture", "growth", "harvest")), strict=True)
    Path("t.csv").write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]))
    run = command("discover t.csv --test fisher_z -o g.json -o g.csv -o g.dot --plot g.svg")
    assert CausalGraph.load("g.json").names == tuple(names)
    assert "clear" in run.out and "\x1b" not in run.out
    assert "'=1+$a$" in Path("g.csv").read_text()
    assert r'"say \"hi\"\\"' in Path("g.dot").read_text()
    assert not [node for node in ElementTree.parse("g.svg").iter() if node.tag.endswith("script")]


def test_a_resumed_run_says_so(command):
    line = "discover --example --test fisher_z --checkpoint run.log --no-progress"
    assert "Resuming" not in command(line).err
    count = len(Path("run.log").read_text().splitlines()) - 1
    assert f"pyblitz: note: Resuming with {count} results found in 'run.log'." in command(line).err


def test_each_query_can_have_its_own_seed(command):
    line = "discover --example --columns rain,moisture,slugs --test rcot --output graph.json"
    for flag in ("", " --seed-per-query"):
        assert command(line + flag).code == 0
        graph = pyblitz.CausalGraph.load("graph.json")
        assert graph.settings.get("seed_per_query", False) == bool(flag)
        assert any("--seed-per-query" in text for text in graph.warnings) != bool(flag)

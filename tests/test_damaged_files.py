"""What tools/fuzz_parsers.py and re-saved files have turned up."""

import json
import zlib
from pathlib import Path

import pytest
from graph_examples import table

import pyblitz
from pyblitz import CausalGraph, EdgeStability, InputError, Knowledge
from pyblitz.diagnostics.suspects import odd_labels
from pyblitz.files.correlations import read_matrix

MANY = " ".join(f"v{j}" for j in range(2000))


def test_a_file_that_crashes_pyreadstat():
    with pytest.raises(InputError, match="cannot be read as SPSS data"):
        pyblitz.read_table(Path(__file__).parent / "files" / "samples" / "damaged.bin")


def with_checksum(text):
    return b"%08x %s\n" % (zlib.crc32(text), text)


RUNS = {
    "search": lambda path: pyblitz.pc(table(), test="fisher_z", checkpoint=path),
    "bootstrap": lambda p: pyblitz.bootstrap(table(), test="fisher_z", n_resamples=2, checkpoint=p),
}


@pytest.mark.parametrize("run", RUNS.values(), ids=RUNS)
def test_senseless_records_are_computed_again(tmp_path, run):
    expected = run(path := tmp_path / "run")
    header, *records = path.read_bytes().splitlines(keepends=True)
    senseless = [b"{", b"7", b"[0,1,[],7.5]", b"[0,99,[],0.5]", b'[0,1,[],1.0,"x"]', b"[0,{}]"]
    senseless.append(b'[0,{"edges":[[0,99,2,3]],"n_tests":1,"doubts":[]}]')
    path.write_bytes(b"".join([header, *records, *map(with_checksum, senseless)]))
    assert run(path) == expected
    path.write_bytes(with_checksum(json.dumps(json.loads(header[9:]) | {"identity": 3}).encode()))
    with pytest.raises(InputError, match="first line is damaged"):
        run(path)


def with_fields(result, **fields):
    return json.dumps(json.loads(result.to_json()) | fields)


PAIR = CausalGraph.from_edges(["a -> b"])
RESAMPLED = EdgeStability("ab", "cpdag", [PAIR.marks])
HUGE = {
    "groups": (Knowledge, f"forbiddengroup\n{MANY}\n{MANY}", "500,000 pairs"),
    "tiers": (Knowledge, f"addtemporal\n1- {MANY}\n3 {MANY}", "500,000 pairs"),
    "number": (Knowledge, '{"version": ' + "9" * 5000 + "}", "number"),
    "names": (CausalGraph, with_fields(PAIR, names=list(range(10**5))), "do not match"),
    "p-value": (CausalGraph, with_fields(PAIR, max_pvalues=[[10**400] * 2] * 2), "damaged"),
    "resamples": (EdgeStability, with_fields(RESAMPLED, names=list(range(10**5))), "too many"),
    "spaces": (CausalGraph, "a" + " " * 50_000 + "b -> c", "line 1 is no edge"),
    "quotes": (CausalGraph, "digraph {" + '"\\' * 50_000, "line 1 is not DOT"),
}


@pytest.mark.parametrize("case", HUGE)
def test_small_files_that_ask_for_too_much(tmp_path, case):
    kind, text, message = HUGE[case]
    (tmp_path / "file").write_text(text)
    with pytest.raises(InputError, match=message):
        kind.load(tmp_path / "file")


def test_a_pasted_graph_has_one_node_for_each_name(tmp_path):
    text = "```\na --> re\u0301gion\nr\u00e9gion --> b\u00a0c\nd --> b c\n```\n"
    (tmp_path / "file").write_text(text, "utf-8")
    assert CausalGraph.load(tmp_path / "file").names == ("a", "région", "b c", "d")


def test_a_matrix_keeps_its_names_or_is_refused():
    assert read_matrix("50\na\u00a0b\n1\n0.5 1\n".encode()).names == ["a", "b"]
    assert read_matrix(b"50\nblood pressure age\n1\n0.5 1\n") is None


@pytest.mark.parametrize("twin", ["hills.", "ｈｉｌｌｓ", "\x1b[32mhills\x1b[0m", "hills\u200b"])
def test_labels_that_look_alike(twin):
    assert "count as two categories" in str(next(odd_labels("a", ["hills", twin])))

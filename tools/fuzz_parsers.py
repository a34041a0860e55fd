"""Feed damaged files to the readers. Each must give a result or an InputError, and soon.

python tools/fuzz_parsers.py FOLDER [--seconds 120] [--only tables] [--seed 0]

Files that break that rule are kept in FOLDER. It needs the `dev` extra, and Linux.
"""

import argparse
import contextlib
import gzip
import io
import json
import logging
import lzma
import multiprocessing
import random
import re
import resource
import signal
import time
import traceback
import warnings
import zipfile
import zlib
from collections import Counter
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

import pyblitz
from pyblitz.cli import describe, discover
from pyblitz.discovery.knowledge.subset import restricted

TESTS = Path(__file__).parents[1] / "tests"
SECONDS_EACH, BYTES = 10, 3 * 2**30
PIECES = [
    *(bytes([byte]) for byte in b"\0\xff\x80\xe9\"'\\,;\t \n\r*#-.<>{}[]()=:@o019e"),
    *(b"\xff\xff\xff\x7f", b"\x7f\xff\xff\xff", b"\0\0\0\0", b"\xff" * 4, b"1e999", b"NA", b"-99"),
    *(b"9" * 5000, b"-->", b"Total", b"\xef\xbb\xbf", b"/*", b"\\ud800"),
]
VALUES = [None, True, -1, 0, 1, 2, 99, 10**30, 10**400, 0.5, float("nan"), float("inf"), "", "a"]
VALUES += ["*", "\ud800", [], [[]], [0], {}, {"tuple": [[]]}, {"float": 1}, ["InputError", "x"]]
DATA = {"a": np.arange(60.0) % 7, "b": np.arange(60.0) ** 2 % 11, "c": np.arange(60.0) ** 2 % 7}
NAMES = ["age", "région", "diet", "blood pressure", "stroke", 7, ("dose", 1)]


def mangled(content, draw):
    content = bytearray(content)
    for _ in range(draw.choice([1, 1, 2, 4, 8])):
        start = draw.randrange(len(content) + 1)
        own = content[(at := draw.randrange(len(content) + 1)) : at + draw.choice([1, 4, 30])]
        piece = draw.choice([b"", own, draw.choice(PIECES), draw.randbytes(1)])
        if len(piece) < 50 and draw.random() < 0.02:
            piece *= draw.choice([100, 5000])
        content[start : start + draw.choice([0, 1, len(piece), len(piece), 9])] = piece
    return bytes(content[: draw.randrange(len(content) + 1)] if draw.random() < 0.03 else content)


def changed(value, draw):
    """Valid JSON, with one part replaced, repeated or removed."""
    if not isinstance(value, list | dict) or not value or draw.random() < 0.1:
        return draw.choice(VALUES)
    value = value.copy()
    key = draw.choice(list(value) if isinstance(value, dict) else range(len(value)))
    if (chance := draw.random()) < 0.1:
        del value[key]
    elif chance < 0.2 and isinstance(value, list):
        value += [value[key]] * draw.choice([1, 1, 3000])
    else:
        value[key] = changed(value[key], draw)
    return value


def damaged(content, draw):
    """Inside its packing or checksum, where that would otherwise reject everything."""
    if draw.random() < 0.2:
        return mangled(content, draw)
    if content.startswith(b"PK"):
        with (
            zipfile.ZipFile(io.BytesIO(content)) as old,
            zipfile.ZipFile(out := io.BytesIO(), "w") as new,
        ):
            for name in old.namelist():
                new.writestr(
                    name, mangled(old.read(name), draw) if "sheet1" in name else old.read(name)
                )
        return out.getvalue()
    if re.match(rb"[0-9a-f]{8} \{", content):
        lines = [line[9:] for line in content.splitlines()]
        j = draw.randrange(len(lines))
        valid = json.dumps(changed(json.loads(lines[j]), draw)).encode()
        lines[j] = valid if draw.random() < 0.8 else mangled(lines[j], draw)
        return b"".join(b"%08x %s\n" % (zlib.crc32(line), line) for line in lines)
    if content.startswith(b"{") and draw.random() < 0.7:
        return json.dumps(changed(json.loads(content), draw)).encode()
    for start, library in ((b"\x1f\x8b", gzip), (b"\xfd7z", lzma)):
        content = library.decompress(content) if content.startswith(start) else content
    return mangled(content, draw)


@cache
def parsed(module, words):
    module.add_arguments(parser := argparse.ArgumentParser())
    return parser.parse_args(words, argparse.Namespace(as_typed=words))


def command(module, *words):
    with contextlib.redirect_stdout(said := io.StringIO()), contextlib.redirect_stderr(said):
        module.run(parsed(module, tuple(map(str, words))))


def saved(folder, name, save):
    (path := folder / name).unlink(missing_ok=True)
    save(path)
    return path.read_bytes()


def cases(kind, folder):
    """Pairs of a sound file's content and a function that uses such a file."""
    samples = sorted((TESTS / "files" / "samples").iterdir())
    if kind in ("tables", "r", "libraries"):
        suffixes = {"tables": ".csv .txt", "r": ".rds .RData .rda"}.get(kind)
        suffixes = (suffixes or ".sav .zsav .dta .xpt .gz .feather .parquet .xls .xlsx").split()
        found = [path.read_bytes() for path in samples if path.suffix in suffixes]
        if kind == "tables":
            found.append(b"a,b\n" + b"1.5,2\n3,-4e1\n" * 600)
        if kind == "libraries":
            found.append(pd.read_feather(samples[0].with_name("survey.feather")).to_parquet())
        return [(content, lambda path: command(describe, path)) for content in found]
    if kind == "matrices":
        found = [b",a,b,c\na,1,.2,.1\nb,.2,1,.5\nc,.1,.5,1\n", b"50\na b c\n2\n.2 1\n.1 .5 3\n"]
        words = ["--sample-size", 50, "--algorithm", "skeleton"]
        return [(content, lambda path: command(discover, path, *words)) for content in found]
    if kind == "knowledge":
        paths = (TESTS / "discovery" / "samples").glob("knowledge*")
        found = [b"addtemporal\n1- a*\n2 diet\n3 str*\nrequiredgroup\nage\ndiet stroke\n"]
        found += [path.read_bytes() for path in sorted(paths)]
        return [
            (c, lambda p: restricted(pyblitz.Knowledge.load(p), NAMES, NAMES[1:])) for c in found
        ]
    search = {"data": DATA, "test": "fisher_z", "n_jobs": 1, "progress": False}
    resample = lambda p=None: pyblitz.bootstrap(n_resamples=2, checkpoint=p, **search)  # noqa: E731
    if kind == "checkpoints":
        runs = (lambda path: pyblitz.pc(checkpoint=path, **search), resample)
        return [(saved(folder, "sound", run), run) for run in runs]
    pag = pyblitz.fci(**search)
    dag = pyblitz.CausalGraph.from_edges(["u -> a -> b", "u -> c -> b"], hidden=["u"])
    suffixes = ["json", "csv", "txt", "dot", "dagitty"]
    found = [saved(folder, f"sound.{s}", graph.save) for graph in (pag, dag) for s in suffixes]
    found += [b"a --> b o-> c\n", b"from,to\na,b\n", b"digraph { {a b} -> c:n [dir=back] }"]
    samples = sorted((TESTS / "graphs" / "samples").iterdir())
    found += [path.read_bytes() for path in samples if path.suffix != ".json"]
    found += [b"g <- dagitty('a -> {b c}')", b'a -> "b c"; b -> d # why\n', b"a,b\nb,c\n"]
    found += [b'graph [directed 1 node [id 0 label "a"] node [id 1] edge [source 0 target 1]]']

    def use(kind):
        return lambda path: (str(graph := kind.load(path)), graph.to_json(), graph.edge_table())

    stability = resample().to_json().encode(), use(pyblitz.EdgeStability)
    return [stability, *((content, use(pyblitz.CausalGraph)) for content in found)]


class TooSlow(BaseException):
    pass


def too_slow(*_):
    raise TooSlow


def work(kind, folder, seed, until, counts):
    warnings.simplefilter("ignore")
    logging.disable()
    sound, draw, path = cases(kind, folder), random.Random(seed), folder / "current"
    for content, use in sound:  # Compiles, before the limits apply.
        path.write_bytes(content)
        with contextlib.suppress(pyblitz.InputError):
            use(path)
    pages = int(Path("/proc/self/statm").read_text().split()[0])
    resource.setrlimit(resource.RLIMIT_AS, (pages * resource.getpagesize() + BYTES,) * 2)
    signal.signal(signal.SIGALRM, too_slow)
    faults = Counter()
    while time.time() < until:
        content, use = draw.choice(sound)
        path.write_bytes(content := damaged(content, draw))
        signal.alarm(SECONDS_EACH)
        try:
            use(path)
            counts[0] += 1
        except pyblitz.InputError:
            counts[1] += 1
        except (Exception, TooSlow) as error:
            counts[2] += 1
            place = traceback.extract_tb(error.__traceback__)[-1]
            fault = f"{Path(place.filename).name}:{place.lineno} {error!r:.200}"
            faults[key := fault.partition("(")[0]] += 1
            if faults[key] == 1:
                (kept := folder / f"{kind}-{seed}-{len(faults)}").write_bytes(content)
                print(kept.name, ascii(fault), flush=True)
        signal.alarm(0)


def fuzz(kind, folder, seconds, seed):
    """In another process, since a library's C code may crash or never return."""
    until, counts = time.time() + seconds, multiprocessing.Array("q", 3, lock=False)
    while time.time() < until:
        worker = multiprocessing.Process(target=work, args=(kind, folder, seed, until, counts))
        worker.start()
        worker.join(until - time.time() + 2 * SECONDS_EACH)
        if worker.exitcode == 1:
            raise SystemExit("The fuzzer itself failed.")
        if worker.exitcode != 0:
            counts[2] += 1
            print(
                (folder / "current").rename(folder / f"{kind}-{seed}-crash").name, worker.exitcode
            )
            worker.kill()
        seed += 1
    print(f"{kind}: {counts[0]:,} read, {counts[1]:,} refused, {counts[2]:,} faults", flush=True)


if __name__ == "__main__":
    kinds = ["tables", "r", "libraries", "matrices", "knowledge", "graphs", "checkpoints"]
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seconds", type=float, default=120)
    parser.add_argument("--only", choices=kinds, nargs="+", default=kinds)
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    args.folder.mkdir(parents=True, exist_ok=True)
    for kind in args.only:
        fuzz(kind, args.folder, args.seconds, args.seed)

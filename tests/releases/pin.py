"""Pin the installed release: `python tests/releases/pin.py NAME` writes the folder NAME here."""

import json
import pickle
import shutil
import sys
import tempfile
from pathlib import Path

import later_runs
import numpy as np
import stored_runs
from surface import command_surface, python_surface

import pyblitz
from pyblitz.parity import recordings


def write_table(path):
    a, b, c, d, soil = np.round(pyblitz.RRandom(5).rnorm(5 * 120).reshape(5, -1), 2)
    c += a + b
    d += c + (soil > 0.4)
    labels = np.array(["clay", "loam", "sand"])[np.digitize(soil, [-0.4, 0.4])]
    rows = zip(a, b, c.round(2), d.round(2), labels, strict=True)
    path.write_text("a,b,c,d,soil\n" + "".join(",".join(map(str, row)) + "\n" for row in rows))


def pin(folder):
    folder.mkdir()
    write_table(folder / "table.csv")
    data = stored_runs.table(folder)
    for name, run in later_runs.CHECKPOINTS.items():
        run(data, checkpoint=folder / f"{name}.log").save(folder / f"{name}.json")
    stored_runs.knowledge().save(folder / "knowledge.json")
    with tempfile.TemporaryDirectory() as scratch:
        stored_runs.study(scratch)
        shutil.copytree(Path(scratch, "journals"), folder / "journals")
        pyblitz.parity.check_suites("random", recorded=True).write(scratch)
        shutil.copy(Path(scratch, "parity.json"), folder)
    platform, answers = recordings.load(recordings.recording_path("blitz"))
    first = dict(list(answers.items())[:2])
    recordings.save(folder / "recording.json.gz", recordings.Recording(platform, first))
    (folder / "objects.pickle").write_bytes(pickle.dumps(later_runs.objects(folder), 4))
    entries = python_surface() | command_surface()
    lines = [f"{json.dumps(name)}: {json.dumps(entry)}" for name, entry in entries.items()]
    (folder / "surface.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    pin(Path(__file__).with_name(sys.argv[1]))

"""Runs the `$ pyblitz` lines in the console blocks of README.md and docs/.

The commands of a page share a folder. Each must succeed and print the lines shown below it, in
order, where `...` stands for any text. `$ cat FILE` makes that file from the lines below it.
"""

import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def examples(text):
    """Each command's words, with the lines below it."""
    for block in re.findall(r"^```console\n(.*?)^```", text, re.MULTILINE | re.DOTALL):
        for part in re.split(r"^\$ ", block.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
            line, *shown = part.splitlines()
            yield shlex.split(line, comments=True), shown


def prints(shown, output):
    lines = [line.split() for line in shown if line.strip() not in ("", "...")]
    remaining = iter(" ".join(line.split()) for line in output.splitlines())
    patterns = (".*".join(map(re.escape, " ".join(words).split("..."))) for words in lines)
    return all(any(re.fullmatch(pattern, line) for line in remaining) for pattern in patterns)


PAGES = {
    page.name: found
    for page in [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]
    if (found := list(examples(page.read_text("utf-8"))))
}


@pytest.mark.parametrize("page", PAGES)
def test_console_blocks(command, page):
    for (program, *words), shown in PAGES[page]:
        if program == "cat" and not Path(words[0]).exists():
            Path(words[0]).write_text("\n".join([*shown, ""]), "utf-8")
        elif program == "cat":
            assert prints(shown, Path(words[0]).read_text("utf-8")), words
        elif Path(program).name == "pyblitz":
            code, out, err = command(words)
            refusal = any(line.startswith("pyblitz: error") for line in shown)
            assert code == (2 if refusal else 0), (words, err)
            assert prints(shown, err + out), (words, err + out)


def test_the_pages_are_found_and_wrong_output_is_noticed():
    assert {"cli.md", "data.md", "tutorial.md"} <= PAGES.keys()
    assert prints(["p  0.24...", "...", "n 5"], "p 0.241\nseed 1\nn 5")
    assert not prints(["p 0.25..."], "p 0.241")
    assert not prints(["n 5", "p 0.241"], "p 0.241\nn 5")

"""SPSS, Stata and SAS files, through pyreadstat."""

import importlib.util
import io
import os
import pickle
import re
import subprocess
import sys
import warnings
from functools import partial
from typing import Any

import numpy as np

from pyblitz._internal.optional import require
from pyblitz._internal.spelling import option
from pyblitz.errors import InputError
from pyblitz.files.limits import MAX_CELLS, check_shape
from pyblitz.files.raw import RawColumn, RawTable, dates, labelled
from pyblitz.files.source import damaged_as

PROGRAMS = {"sav": "SPSS", "dta": "Stata", "sas7bdat": "SAS", "xport": "SAS"}
# A date is a number with a display format. pyreadstat itself knows only the commonest.
_DATE_FORMATS = {
    "SPSS": r"([AEJS]?DATE|DATETIME|[DM]?TIME|YMDHMS|MOYR|QYR|WKYR)[\d.]*",
    "Stata": r"%-?(t[cCdwmqhb]|d).*",
    "SAS": r"(DATE(TIME|AMPM)?|TIME(AMPM)?|TOD|HHMM|MMSS|(DDMMYY|MMDDYY|YYMMDD|YYMM|MMYY|YYQR?)"
    r"[BCDNPS]?|(DT)?MONYY|YYMON|DTDATE|WEEKDAT[EX]|WORDDAT[EX]|JULIAN|YEAR"
    r"|(B|E|IS)8601\w\w|NLDAT\w+|EURDF\w+)[\d.]*",
}
_READER = f"import sys; sys.path[:] = sys.argv[1:]; import {__name__} as it; it.serve()"


def read_statistical(data: bytes, kind: str, encoding: str | None) -> RawTable:
    """In another process, since some damaged files crash pyreadstat's C code."""
    if not importlib.util.find_spec("pyreadstat"):  # Only the other process need import it.
        require("pyreadstat", f"Reading {PROGRAMS[kind]} data")
    if kind == "xport":
        _check_transport(data)
    command = [sys.executable, "-c", _READER, *map(str, sys.path)]
    done = subprocess.run(command, input=pickle.dumps((data, kind, encoding)), capture_output=True)
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise InputError(
            f"it cannot be read as {PROGRAMS[kind]} data ({cause or 'pyreadstat crashed'}); "
            "save it again."
        )
    answer: RawTable | InputError = pickle.loads(done.stdout)
    if isinstance(answer, InputError):
        raise answer
    return answer


def serve() -> None:
    """The other process. The answer gets standard output to itself."""
    with os.fdopen(os.dup(1), "wb") as answers:
        os.dup2(2, 1)
        try:
            pickle.dump(_table(*pickle.load(sys.stdin.buffer)), answers)
        except InputError as error:
            pickle.dump(error, answers)


def _table(data: bytes, kind: str, encoding: str | None) -> RawTable:
    program = PROGRAMS[kind]
    library = require("pyreadstat", f"Reading {program} data")
    read = partial(_read, getattr(library, f"read_{kind}"), data)
    with damaged_as(f"{program} data"), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            return read(program, encoding)
        except (UnicodeError, library.ReadstatError) as error:
            if encoding or not re.search("codec|encoding", str(error)):
                raise
        table = read(program, "WINDOWS-1252")
    table.notes.append(
        f"its text was read as cp1252. If that is wrong, pass {option('encoding', ...)}"
    )
    return table


def _check_transport(data: bytes) -> None:
    """The format counts neither rows nor tables, so pyreadstat would read on or stop unawares."""
    if (tables := data.count(b"HEADER RECORD*******MEMB")) > 1:
        raise InputError(f"it holds {tables} SAS tables; export the one that you want alone.")
    if len(data) % 80:
        raise InputError("it is a SAS transport file that was cut short or altered; copy it again.")


def _read(reader: Any, data: bytes, program: str, encoding: str | None) -> RawTable:
    options = {"output_format": "dict", "disable_datetime_conversion": True, "encoding": encoding}
    _, about = reader(io.BytesIO(data), metadataonly=True, **options)
    check_shape(about.number_rows or 0, about.number_columns)
    limit = 0 if about.number_rows else MAX_CELLS // max(about.number_columns, 1) + 1
    # By default, pyreadstat makes declared codes and Stata's and SAS's .a to .z missing.
    stored, about = reader(io.BytesIO(data), row_limit=limit, **options)
    rows = max(map(len, stored.values()), default=0)
    check_shape(rows, len(stored))
    columns = [_column(program, about, name, values) for name, values in stored.items()]
    return RawTable([name or "" for name in stored], columns, range(1, rows + 1))


def _column(program: str, about: Any, name: str, values: Any) -> RawColumn:
    if re.fullmatch(_DATE_FORMATS[program], about.original_variable_types.get(name) or ""):
        return dates(partial(list, values))
    meanings = about.variable_value_labels.get(name, {})
    if about.readstat_variable_types[name] == "string":
        # These programs store missing text as empty text.
        return labelled([t if isinstance(t, str) and t else None for t in values], meanings)
    return labelled(np.array(values, float), meanings)

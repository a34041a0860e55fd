"""How large a table may be."""

from pyblitz.errors import InputError

MAX_BYTES = 2**30
MAX_CELLS = 50_000_000
MAX_COLUMNS = 50_000


def check_bytes(count: int) -> None:
    if count > MAX_BYTES:
        raise InputError(
            f"it holds more than {MAX_BYTES:,} bytes once unpacked, which is the limit; "
            "save fewer rows or columns."
        )


def check_shape(rows: int, columns: int) -> None:
    if columns > MAX_COLUMNS:
        raise InputError(
            f"it has more than {MAX_COLUMNS:,} columns, which is the limit; "
            "save one variable in each column, and fewer of them."
        )
    if rows * columns > MAX_CELLS:
        raise InputError(
            f"it has more than {MAX_CELLS:,} cells, which is the limit; save fewer rows or columns."
        )

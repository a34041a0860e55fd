"""Options that decide where work runs, and never its result."""

import argparse
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from pyblitz._internal.optional import require
from pyblitz._internal.spelling import option
from pyblitz.errors import InputError

_CONNECT_SECONDS = 10


def add_running_arguments(group: argparse._ArgumentGroup) -> None:
    group.add_argument(
        "--n-jobs",
        type=int,
        metavar="N",
        help="threads (default: one per core; 1 for your own test)",
    )
    group.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")
    group.add_argument(
        "--progress",
        action=argparse.BooleanOptionalAction,
        help="show a progress bar (default: on a terminal)",
    )


def dask_client(address: str | None) -> AbstractContextManager[Any]:
    if address is None:
        return nullcontext()
    distributed = require("distributed", "--scheduler")
    try:
        distributed.comm.get_address_host_port(address, strict=True)
        client: AbstractContextManager[Any] = distributed.Client(address, timeout=_CONNECT_SECONDS)
    except (ValueError, OSError) as error:
        raise InputError(
            f"{option('scheduler')} is {address!r} ({error}); pass a running one's address, "
            "tcp://HOST:PORT."
        ) from error
    return client

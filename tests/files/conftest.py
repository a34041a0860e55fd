import warnings

import pytest

from pyblitz import FileWarning, read_table


@pytest.fixture
def read(tmp_path):
    """`read(content or path, **options)` gives lists with None for missing; see `read.notes`."""

    def read(content, **options):
        path = content
        if isinstance(content, str | bytes):
            path = tmp_path / "table"
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            table = read_table(path, **options)
        assert {warning.category for warning in caught} <= {FileWarning}
        read.notes = " ".join(str(warning.message) for warning in caught)
        return {name: [v if v == v else None for v in c.tolist()] for name, c in table.items()}

    return read

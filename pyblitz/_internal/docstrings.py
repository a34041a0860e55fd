"""Text that several docstrings share."""

from collections.abc import Callable
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])


def with_text(**shared: str) -> Callable[[Function], Function]:
    """Put each text in place of its `{name}`. It is indented as a function's docstring is."""

    def fill(function: Function) -> Function:
        for name, text in shared.items() if function.__doc__ else ():
            doc = function.__doc__ or ""
            if f"\n{{{name}}}" in doc:  # Since 3.13, Python strips the indent.
                text = text.replace("\n    ", "\n")
            function.__doc__ = doc.replace(f"{{{name}}}", text)
        return function

    return fill

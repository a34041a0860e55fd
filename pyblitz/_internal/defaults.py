"""Defaults that can be told from an equal value that the user passed."""


class Default: ...


class _DefaultInteger(Default, int): ...


class _DefaultText(Default, str): ...


DEFAULT_SEED, DEFAULT_NAN_POLICY = _DefaultInteger(0), _DefaultText("raise")
DEFAULT_TEST = _DefaultText("blitz")

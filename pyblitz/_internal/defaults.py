"""The default seed. It can be told from a typed 0, which conflicts with a test's own seed."""


class DefaultSeed(int): ...


DEFAULT_SEED = DefaultSeed(0)

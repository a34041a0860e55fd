"""Each suite's cases, beside its checks."""

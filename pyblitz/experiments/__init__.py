"""The paper's simulators, metrics and experiments."""

from pyblitz.experiments.common.graph_metrics import (
    Scores,
    adjacency_scores,
    conditional_endpoint_scores,
    endpoint_scores,
    separating_size_match,
)
from pyblitz.experiments.common.models import CausalModel, random_model
from pyblitz.experiments.common.pvalue_metrics import (
    aucpc,
    ks_distance,
    positive_ks_distance,
    rejection_rate,
)
from pyblitz.experiments.common.simulate import (
    Sample,
    post_nonlinear_alternative,
    post_nonlinear_null,
)
from pyblitz.experiments.common.truth import minimum_separating_sizes, separating_sizes, true_graph
from pyblitz.experiments.driver import reproduce

__all__ = [
    "CausalModel",
    "Sample",
    "Scores",
    "adjacency_scores",
    "aucpc",
    "conditional_endpoint_scores",
    "endpoint_scores",
    "ks_distance",
    "minimum_separating_sizes",
    "positive_ks_distance",
    "post_nonlinear_alternative",
    "post_nonlinear_null",
    "random_model",
    "rejection_rate",
    "reproduce",
    "separating_size_match",
    "separating_sizes",
    "true_graph",
]

"""The documented reasons why BLITZ may differ from R, each detected from the case itself."""

import math
from itertools import combinations_with_replacement

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.independence.blitz.options import BlitzOptions
from pyblitz.parity.suite import Reference
from pyblitz.parity.suites.blitz_trace import BlitzCall, Trace
from pyblitz.rcompat.svd import EXACT_SIZE

PSEUDO_INVERSE = f"pseudo-inverse of more than {EXACT_SIZE} terms"
CONSTANT = "constant x or y"
NOISE_EIGENVALUES = "eigenvalues at rounding level choose the null law"
EQUAL_EIGENVALUES = "nearly equal eigenvalues choose the null law"
ZERO_STATISTIC = "R raises an error on a statistic of 0"
NOTHING_OUT_OF_BAG = "R raises an error when no row is out of bag"

EPSILON = 2.0**-52
STATISTIC_FLOOR = 1e-20
_NOISE = 1e-13  # Or n·eps, the error of R's running sums, where that is more.
_LPB4_WEIGHTS = 4


def has_constant_side(problem: BlitzCall) -> bool:
    """With Z, R goes on to test the rounding noise that the regression leaves of a constant."""
    return bool(len(problem.varying_z)) and not (
        np.ptp(problem.x, axis=1).any() and np.ptp(problem.y, axis=1).any()
    )


def why_r_fails(problem: BlitzCall, ours: Trace) -> str:
    if "oob" in ours and np.isnan(ours["oob"]).any():
        return NOTHING_OUT_OF_BAG
    if has_constant_side(problem):
        return CONSTANT
    return ZERO_STATISTIC if ours["statistic"] <= STATISTIC_FLOOR else ""


def _gram(problem: BlitzCall) -> Floats:
    """The normal equations, built apart from the stage that they may excuse."""
    options, z = BlitzOptions(**problem.options), problem.varying_z
    design = np.array(
        [
            z[list(term)].prod(axis=0)
            for degree in range(options.poly_degree + 1)
            for term in combinations_with_replacement(range(len(z)), degree)
            if options.poly_interactions or len(set(term)) <= 1
        ]
    )
    penalties = np.full(len(design), max(options.poly_ridge, 1e-8) * z.shape[1])
    penalties[0] = 0
    gram: Floats = design @ design.T + np.diag(penalties)
    return gram


def has_many_terms(problem: BlitzCall) -> bool:
    return len(_gram(problem)) > EXACT_SIZE


def is_singular(problem: BlitzCall) -> bool:
    """At, or within the error of LAPACK's estimate of, the condition at which R stops solving."""
    return not np.linalg.cond(_gram(problem), 1) < 0.1 / EPSILON


def polynomial_tolerance(problem: BlitzCall) -> float:
    """How far two correct Cholesky solves can put residuals, as a share of the largest value."""
    gram = _gram(problem)
    scale = np.sqrt(np.diag(gram))
    return float(min(100 * EPSILON * np.linalg.cond(gram / np.outer(scale, scale)), 1e-4))


def feature_tolerance(residuals: Floats) -> float:
    """How far the last bits of `asinh`, `exp` and a mean can move standardised values."""
    compressed = np.arcsinh(residuals)
    spreads = compressed.std(axis=1)
    magnified = np.abs(compressed).max(axis=1) / np.where(spreads > 0, spreads, math.inf)
    return float(16 * EPSILON * math.sqrt(residuals.shape[1]) * magnified.max())


def ties_decide_trees(problem: BlitzCall) -> bool:
    """Whether cuts that tie but for rounding can give different final trees.

    With distinct values such cuts make the same partition. They may still mirror it, which
    reorders the draws of `mtry`.
    """
    z = problem.varying_z
    rules = BlitzOptions(**problem.options).rules(len(z))
    return rules.mtry < len(z) or np.unique(z, axis=1).shape[1] < z.shape[1]


def r_law(reference: Reference) -> str:
    return "hbe" if math.isnan(reference["p_by_law"][0]) else "lpb4"


def law_artefact(reference: Reference, n: int) -> str:
    """Why rounding may decide between LPB4 and HBE here; empty if it may not."""
    eigenvalues = reference.get("eigenvalues", np.empty(0))
    if eigenvalues.size < _LPB4_WEIGHTS:
        return ""
    real = eigenvalues[eigenvalues > max(_NOISE, n * EPSILON) * eigenvalues[0]]
    if real.size < _LPB4_WEIGHTS:
        return NOISE_EIGENVALUES
    # LPB4 separates four scales. Squares are what a weight adds to the null's variance.
    squares = real**2
    centre = np.average(real, weights=squares)
    variation = math.sqrt(np.average((real - centre) ** 2, weights=squares)) / centre
    return EQUAL_EIGENVALUES if variation < 0.1 else ""

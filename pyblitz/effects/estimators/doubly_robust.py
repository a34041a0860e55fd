"""Cross-fitted, doubly robust means, for any kind of x.

A model of y predicts every row at each setting, without having seen that row. Its mistakes are
then added back, with weights that make the rows near the setting resemble all the rows. The
estimate is right if either part is (Chernozhukov and others 2018; Kennedy and others 2017).

The weights are fitted directly, by ridge regression, as in Chernozhukov, Newey and Singh (2022).
One over an estimated density would be infinite or wild where x is strongly confounded.
"""

from collections.abc import Sequence

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.effects.estimators.bases import Basis, Terms, evaluated, terms_of
from pyblitz.effects.estimators.overlap import unreached
from pyblitz.effects.estimators.ridge import solved, tuned_widths
from pyblitz.effects.estimators.sample import Determined, Means, Sample, Variable

FOLDS = 10
_MOST_CURVES, _MOST_PRODUCTS = 300, 450
_MOST_CELLS = 30_000_000  # Of the products, in memory.
_SCORE_CURVES = 6
_UNEXPLAINED = 1e-5  # Of x's variance.
_UNPENALISED = 1e6
# The weights must balance more than the model of y finds worth fitting, since a term too faint to
# see can still bias the estimate by its standard error.
_WIDER = 4.0
# The roughness at which half of a term's imbalance is removed regardless.
_BALANCED_WITH_X = 4.0
_BALANCED_WITHOUT_X = 10.0


def flexible_means(sample: Sample, settings: Floats) -> Means:
    confounders = _strongest_first(sample)
    expected, scores = _model_of_x(sample, confounders)
    bases = [Basis(sample.x), *scores, *confounders]
    terms = terms_of(bases, _room(sample))
    design = _Design(sample, bases, terms, settings)
    matrix, y = design.matrix, sample.centred(sample.y)
    folds = _folds(sample)
    grams = [(own := matrix[rows]).T @ own for rows in folds]
    gram, products = np.sum(grams, axis=0), y @ matrix

    widths = _widths(sample, gram, products, sample.y, terms)
    straight = terms.roughness == 1
    first = np.array([term[0][0] for term in terms.factors])
    widths[straight & (first == 0)] = _UNPENALISED / sample.rows
    reach = np.where(first == 0, _BALANCED_WITH_X, _BALANCED_WITHOUT_X)
    balanced = _WIDER * widths + (reach / terms.roughness) ** 4 / sample.rows
    balanced[straight & (first <= len(scores))] = _UNPENALISED / sample.rows
    shifts = [design.shift(rows) for rows in folds]
    balancing = matrix @ solved(gram, balanced, np.sum(shifts, axis=0))

    # The estimate is linear in y. Its weights include what each row does to the other folds' fits.
    weights, changes, residuals = balancing.copy(), np.empty_like(balancing), y.copy()
    through_fits = []
    for rows, own_gram, shift in zip(folds, grams, shifts, strict=True):
        # The other folds have an intercept of their own, so these rows are centred on their means.
        others, own = sample.rows - len(rows), matrix[rows]
        sums = own.sum(axis=0)
        own += sums / others
        sides = np.column_stack((products - y[rows] @ own, shift - own.T @ balancing[rows]))
        answers = solved(gram - own_gram - np.outer(sums, sums / others), widths, sides)
        residuals[rows] += y[rows].sum() / others - own @ answers[:, 0]
        changes[rows] = design.changes(rows, answers[:, 0])
        weights[rows] += balancing[rows].sum(axis=0) / others - own @ answers[:, 1:]
        through_fits.append(answers[:, 1:])
    weights = sample.centred(weights + matrix @ np.sum(through_fits, axis=0))
    overlap = unreached(sample.x, expected, settings)
    return Means.of(sample, weights, residuals, changes, None, overlap)


class _Design:
    """The terms, each as a function of x, which is the first variable, times the rest."""

    def __init__(
        self, sample: Sample, bases: Sequence[Basis], terms: Terms, settings: Floats
    ) -> None:
        self.matrix = sample.centred(evaluated(bases, terms.factors, sample.rows))
        self._with_x = [place for place, term in enumerate(terms.factors) if term[0][0] == 0]
        factors = [terms.factors[place] for place in self._with_x]
        self._columns = [term[0][1] for term in factors]
        self._rest = evaluated(bases, [term[1:] for term in factors], sample.rows)
        self._had, self._wanted = bases[0].matrix, bases[0].at(settings)[:, self._columns].T

    def shift(self, rows: Integers) -> Floats:
        """Terms × settings: what these rows add to the change in each term's mean."""
        rest = self._rest[rows]
        had = (self._had[rows][:, self._columns] * rest).sum(axis=0)
        shift = np.zeros((self.matrix.shape[1], self._wanted.shape[1]))
        shift[self._with_x] = self._wanted * rest.sum(axis=0)[:, None] - had[:, None]
        return shift / len(self.matrix)

    def changes(self, rows: Integers, coefficients: Floats) -> Floats:
        """Rows × settings: the change in each row's prediction."""
        slopes = self._rest[rows] * coefficients[self._with_x]
        had = (self._had[rows][:, self._columns] * slopes).sum(axis=1, keepdims=True)
        return np.asarray(slopes @ self._wanted - had)


def _strongest_first(sample: Sample) -> list[Basis]:
    """Where there is no room for every product, those that matter most to x and y get theirs."""
    targets = sample.centred(np.column_stack((sample.x.columns(), sample.y)))
    targets /= targets.std(axis=0).clip(min=1e-12)
    bases = [Basis(z, max(_MOST_CURVES // len(sample.z), _SCORE_CURVES)) for z in sample.z]
    return sorted(bases, key=lambda basis: -float(((targets.T @ basis.matrix) ** 2).sum()))


def _model_of_x(sample: Sample, confounders: Sequence[Basis]) -> tuple[Floats, list[Basis]]:
    """What the confounders predict of x, and the same as new variables: its propensity scores."""
    columns = sample.x.columns()
    left, scores = sample.centred(columns), []
    if confounders:
        terms = terms_of(confounders, _room(sample))
        raw = evaluated(confounders, terms.factors, sample.rows)
        matrix = sample.centred(raw)
        gram = matrix.T @ matrix
        for j in range(int(sample.x.levels == 2), columns.shape[1]):
            products = left[:, j] @ matrix
            widths = _widths(sample, gram, products, columns[:, j], terms)
            coefficients = solved(gram, widths, products)
            left[:, j] -= matrix @ coefficients
            if (score := raw @ coefficients).std() > 1e-6:
                # Rounding must not pass for a difference between rows that are alike.
                score = ((score - score.mean()) / score.std()).round(9)
                scores.append(Basis(Variable(score), _SCORE_CURVES))
        if sample.x.levels == 2:
            left[:, 0] = -left[:, 1]
    if (left.var(axis=0) <= _UNEXPLAINED * columns.var(axis=0)).any():
        raise Determined
    return columns - left, scores


def _widths(sample: Sample, gram: Floats, products: Floats, target: Floats, terms: Terms) -> Floats:
    """Rows that resemble the others of their unit are worth less than independent ones."""
    centred = sample.centred(target)
    total, sums = float(centred @ centred), sample.by_unit(centred)
    if not total:
        return np.zeros(len(gram))
    worth = min(1.0, total / max(float(sums @ sums), 1e-300))
    freedom = max(worth * (sample.rows - len(sample.subjects) + 1), 1)
    return worth * tuned_widths(worth * gram, worth * products, worth * total, freedom, terms)


def _room(sample: Sample) -> int:
    return min(_MOST_PRODUCTS, sample.rows // 3, _MOST_CELLS // sample.rows)


def _folds(sample: Sample) -> list[Integers]:
    """Units are dealt out in order of x, so neither chance nor the rows' order plays a part."""
    sizes = np.diff(sample.units)
    keys = [sample.y, *(z.values for z in sample.z), sample.x.values]
    order = np.lexsort([sample.by_unit(key) / sizes for key in keys])
    fold = np.repeat(np.argsort(order) % FOLDS, sizes)
    return [np.flatnonzero(fold == each) for each in range(min(FOLDS, len(sizes)))]

"""A continuous rail of equal spans on posts that act as equal springs, solved exactly.

The rail turns freely at each post. `flexibility` is EI / (k L^3): the rail's EI, a post's spring rate k and the span L.

The unknowns are the moments M at the inner posts, which obey the five-moment equation (T + flexibility C) M = loads.
T and C depend only on the number of spans, so each pair is diagonalized once and a solution is a short sum over modes.
"""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

# A longer rail is solved as one of this many spans. That overstates the end post's share, and barely.
MAX_SPANS = 12


def _mid(at_posts: Array) -> Array:
    return (at_posts[..., :-1, :] + at_posts[..., 1:, :]) / 2


class _Modes:
    """Each table is indexed by the number of spans, then by post or span where there is one, then by mode.

    Unused places are zero, and so is all of row 0, which stands for a number of spans that is not known.
    """

    def __init__(self) -> None:
        posts, modes = MAX_SPANS + 1, MAX_SPANS - 1
        self.rates = np.zeros((posts, modes))
        self.moments, self.reactions = np.zeros((2, posts, posts, modes))
        for spans in range(2, posts):
            inner = spans - 1
            bending = (4 * np.eye(inner) + np.eye(inner, k=1) + np.eye(inner, k=-1)) / 6
            reactions = np.diff(np.eye(spans + 1), 2)
            scale = np.linalg.inv(np.linalg.cholesky(bending)).T
            rates, shapes = np.linalg.eigh(scale.T @ reactions.T @ reactions @ scale)
            self.rates[spans, :inner] = rates
            self.moments[spans, 1:spans, :inner] = scale @ shapes
            self.reactions[spans, : spans + 1, :inner] = reactions @ scale @ shapes
        self.has_span = np.arange(MAX_SPANS) < np.arange(posts)[:, None]
        self.end_shares = self.reactions[:, 0] ** 2
        # Under a unit line load on every span.
        self.turning = self.moments.sum(axis=-2) / 12
        self.settling = (_mid(self.reactions) * self.has_span[..., None]).sum(axis=-2)
        # Under a unit point load at the middle of each span.
        self.mid_turning = _mid(self.moments) ** 2 / 8
        self.mid_settling = _mid(self.moments) * _mid(self.reactions)


_modes = cache(_Modes)


class _Rail:
    """An array of rails. In its own arrays the last dimension is the modes."""

    def __init__(self, flexibility: ArrayLike, spans: ArrayLike) -> None:
        given, count = np.asarray(flexibility, dtype=float), np.asarray(spans, dtype=float)
        real, whole = np.isfinite(given) & (given > 0), (count >= 1) & (count == np.floor(count))
        self._known = real & whole
        self.spans = np.where(whole, np.minimum(count, MAX_SPANS), 0).astype(np.intp)
        self.flexibility = np.where(real, given, 1.0)[..., None]
        self.gains = 1 / (1 + self.flexibility * _modes().rates[self.spans])

    @property
    def has_span(self) -> NDArray[np.bool_]:
        return _modes().has_span[self.spans]

    def sum_modes(self, table: Array, amounts: Array) -> Array:
        """At each post or span."""
        summed: Array = (table[self.spans] @ amounts[..., None])[..., 0]
        return summed

    def line_load_amounts(self) -> Array:
        """How much of each mode a unit line load on every span brings."""
        modes = _modes()
        amounts: Array = -(modes.turning[self.spans] + self.flexibility * modes.settling[self.spans]) * self.gains
        return amounts

    def result(self, values: Array) -> Any:
        return np.where(self._known, values, np.nan)[()]


def end_post_share(flexibility: ArrayLike, spans: ArrayLike) -> Any:
    """The share of a point load that an end post takes when the load is on it, which is the worst place."""
    rail = _Rail(flexibility, spans)
    return rail.result(1 - rail.flexibility[..., 0] * np.vecdot(rail.gains, _modes().end_shares[rail.spans]))


def inner_post_share(flexibility: ArrayLike, spans: ArrayLike) -> Any:
    """The greatest share of a point load, placed anywhere, that any inner post takes. One span has none: 0."""
    rail = _Rail(flexibility, spans)
    soft, moments, reactions = rail.flexibility[..., None], _modes().moments[rail.spans], _modes().reactions[rail.spans]
    # By reciprocity, a post's influence line is the shape of the rail when that post is loaded: a cubic in each span.
    amounts = -reactions * rail.gains[..., None, :]
    curvature = amounts @ moments.swapaxes(-1, -2)
    share = np.eye(curvature.shape[-1]) + soft * (amounts @ reactions.swapaxes(-1, -2))
    left, right, start = curvature[..., :-1], curvature[..., 1:], share[..., :-1]
    slope = share[..., 1:] - start + left / 3 + right / 6
    with np.errstate(all="ignore"):
        peak = 2 * slope / (left + np.sqrt(left**2 + 2 * (right - left) * slope))
    peak = np.clip(np.nan_to_num(peak), 0, 1)
    highest = np.maximum(start, start + slope * peak - left * peak**2 / 2 - (right - left) * peak**3 / 6)
    counted = rail.has_span[..., 1:, None] & rail.has_span[..., None, :]
    return rail.result(np.where(counted, highest[..., 1:-1, :], 0).max(axis=(-2, -1)))


def inner_post_line_share(flexibility: ArrayLike, spans: ArrayLike) -> Any:
    """The greatest R / (w L) at an inner post, under a line load on every span. One span has none: 0."""
    rail = _Rail(flexibility, spans)
    reactions = 1 + rail.sum_modes(_modes().reactions, rail.line_load_amounts())[..., 1:-1]
    return rail.result(np.where(rail.has_span[..., 1:], reactions, 0).max(axis=-1))


@cache
def _line_share_bounds() -> tuple[Array, Array]:
    """Steps of flexibility, each with the greatest share for any number of spans between it and the next."""
    steps = np.logspace(-6, 3, 900)
    shares = np.max([inner_post_line_share(steps, spans) for spans in range(2, MAX_SPANS + 1)], axis=0)
    return steps, np.maximum(shares, np.append(shares[1:], 1))


def greatest_line_share(flexibility: ArrayLike) -> Any:
    """`inner_post_line_share` for the worst number of spans, rounded up to three decimals."""
    given = np.asarray(flexibility, dtype=float)
    steps, shares = _line_share_bounds()
    share = shares[np.maximum(np.searchsorted(steps, given) - 1, 0)]
    return np.where(np.isfinite(given) & (given > 0), np.ceil(share * 1000) / 1000, np.nan)[()]


def rail_point_coefficient(flexibility: ArrayLike, spans: ArrayLike) -> Any:
    """M / (P L) under a point load at the middle of the worst span."""
    rail = _Rail(flexibility, spans)
    turning, settling = (rail.sum_modes(table, rail.gains) for table in (_modes().mid_turning, _modes().mid_settling))
    held = turning + rail.flexibility * settling
    return rail.result(np.where(rail.has_span, 0.25 - held, 0).max(axis=-1))


def rail_line_coefficient(flexibility: ArrayLike, spans: ArrayLike) -> Any:
    """The greatest M / (w L^2), sagging or hogging, under a line load on every span."""
    rail = _Rail(flexibility, spans)
    at_posts = rail.sum_modes(_modes().moments, rail.line_load_amounts())
    left, rise = at_posts[..., :-1], np.diff(at_posts)
    peak = np.clip(0.5 + rise, 0, 1)
    worst = np.maximum(left + peak * (rise + (1 - peak) / 2), -left)
    return rail.result(np.where(rail.has_span, worst, 0).max(axis=-1))

"""A continuous rail of equal spans on posts that act as equal springs, solved exactly.

The rail turns freely at each post. `flexibility` is EI / (k L^3): the rail's EI, a post's spring rate k and the span L.

The unknowns are the moments M at the inner posts, which obey the five-moment equation (T + flexibility C) M = loads.
T and C depend only on the number of spans, so each pair is diagonalized once and a solution is a short sum over modes.
"""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

# A longer rail is solved as one of this many spans. That overstates the end post's share, and barely.
MAX_SPANS = 12


class Modes(NamedTuple):
    """Indexed by the number of spans, then by post where there is one, then by mode. Unused places are zero."""

    rates: Array
    moments: Array
    reactions: Array


@cache
def _all_modes() -> Modes:
    posts, modes = MAX_SPANS + 1, MAX_SPANS - 1
    table = Modes(np.zeros((posts, modes)), np.zeros((posts, posts, modes)), np.zeros((posts, posts, modes)))
    for spans in range(2, posts):
        inner = spans - 1
        bending = (4 * np.eye(inner) + np.eye(inner, k=1) + np.eye(inner, k=-1)) / 6
        reactions = np.diff(np.eye(spans + 1), 2)
        scale = np.linalg.inv(np.linalg.cholesky(bending)).T
        rates, shapes = np.linalg.eigh(scale.T @ reactions.T @ reactions @ scale)
        table.rates[spans, :inner] = rates
        table.moments[spans, 1:spans, :inner] = scale @ shapes
        table.reactions[spans, : spans + 1, :inner] = reactions @ scale @ shapes
    return table


def _without_repeats(values: Array) -> Array:
    """Shrinks each dimension along which nothing changes, as when rail and post are always the same section."""
    for dimension in range(values.ndim):
        first = values[(slice(None),) * dimension + (slice(1),)]
        if first.shape != values.shape and (values == first).all():
            values = first
    return values


class _Rail:
    """The modes of each rail in an array of them. Posts and modes are the last two dimensions."""

    def __init__(self, flexibility: ArrayLike, spans: ArrayLike) -> None:
        given, count = np.asarray(flexibility, dtype=float), np.asarray(spans, dtype=float)
        real, whole = np.isfinite(given) & (given > 0), (count >= 1) & (count == np.floor(count))
        self._known = real & whole
        self.spans = np.where(whole, np.minimum(count, MAX_SPANS), 1).astype(int)
        self.flexibility = _without_repeats(np.where(real, given, 1.0))[..., None]
        most, table = int(self.spans.max(initial=2)), _all_modes()
        self.moments = table.moments[self.spans, : most + 1, : most - 1]
        self.reactions = table.reactions[self.spans, : most + 1, : most - 1]
        self.gains = 1 / (1 + self.flexibility * table.rates[self.spans, : most - 1])
        self.has_span = np.arange(most) < self.spans[..., None]

    def result(self, values: Array) -> Any:
        return np.where(self._known, values, np.nan)[()]


def _sum_modes(shapes: Array, amounts: Array) -> Array:
    summed: Array = (shapes @ amounts[..., None])[..., 0]
    return summed


def _mid(at_posts: Array) -> Array:
    return (at_posts[..., :-1, :] + at_posts[..., 1:, :]) / 2


def _line_load_amounts(rail: _Rail) -> Array:
    """How much of each mode a unit line load on every span brings."""
    turning = rail.moments.sum(axis=-2) / 12
    settling = (_mid(rail.reactions) * rail.has_span[..., None]).sum(axis=-2)
    amounts: Array = -(turning + rail.flexibility * settling) * rail.gains
    return amounts


def end_post_share(flexibility: ArrayLike, spans: ArrayLike) -> Any:
    """The share of a point load that an end post takes when the load is on it, which is the worst place."""
    rail = _Rail(flexibility, spans)
    shed = np.einsum("...m,...m", rail.gains, rail.reactions[..., 0, :] ** 2)
    return rail.result(1 - rail.flexibility[..., 0] * shed)


def inner_post_share(flexibility: ArrayLike, spans: ArrayLike) -> Any:
    """The greatest share of a point load, placed anywhere, that any inner post takes. One span has none: 0."""
    rail = _Rail(flexibility, spans)
    soft = rail.flexibility[..., None]
    # By reciprocity, a post's influence line is the shape of the rail when that post is loaded: a cubic in each span.
    amounts = -rail.reactions * rail.gains[..., None, :]
    curvature = amounts @ rail.moments.swapaxes(-1, -2)
    share = np.eye(curvature.shape[-1]) + soft * (amounts @ rail.reactions.swapaxes(-1, -2))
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
    reactions = 1 + _sum_modes(rail.reactions, _line_load_amounts(rail))[..., 1:-1]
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
    moments, reactions = _mid(rail.moments), _mid(rail.reactions)
    held = _sum_modes(moments**2 / 8, rail.gains) + rail.flexibility * _sum_modes(moments * reactions, rail.gains)
    return rail.result(np.where(rail.has_span, 0.25 - held, 0).max(axis=-1))


def rail_line_coefficient(flexibility: ArrayLike, spans: ArrayLike) -> Any:
    """The greatest M / (w L^2), sagging or hogging, under a line load on every span."""
    rail = _Rail(flexibility, spans)
    at_posts = _sum_modes(rail.moments, _line_load_amounts(rail))
    left, rise = at_posts[..., :-1], np.diff(at_posts)
    peak = np.clip(0.5 + rise, 0, 1)
    worst = np.maximum(left + peak * (rise + (1 - peak) / 2), -left)
    return rail.result(np.where(rail.has_span, worst, 0).max(axis=-1))

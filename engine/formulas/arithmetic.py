"""The operations of a formula, on float64 scalars and arrays.

NaN means unknown. Truth is 1, 0 or NaN, so an unknown never turns into a false or a chosen branch.
"""

from collections.abc import Callable
from functools import reduce
from hashlib import blake2b
from typing import Any

import numpy as np
from numpy import fmax, fmin, heaviside, maximum, minimum, sign, where

Number = Any  # np.float64, or an array of them that broadcasts over the candidates

scalar = np.float64
TRUE, FALSE, UNKNOWN = scalar(1), scalar(0), scalar("nan")
# Comparisons forgive rounding in the last digits, such as 240 / (240 / 72) against 72.
TOLERANCE = 1e-9
_TRUTHS = {TRUE.tobytes(): TRUE, FALSE.tobytes(): FALSE, (-FALSE).tobytes(): FALSE}
_MOST_COMPARED = 500  # elements; a larger array is first compared at its ends


def text_code(text: str) -> np.float64:
    """A number that stands for a text, so that choices compare as everything else does."""
    return scalar(int.from_bytes(blake2b(text.encode(), digest_size=6).digest()))


class CodedText(np.float64):
    """A text's code that keeps the text, for the measures that are read from it."""

    text: str


def coded_text(text: str) -> CodedText:
    coded = CodedText(text_code(text))
    coded.text = text
    return coded


def collapsed(numbers: np.ndarray) -> Number:
    """One number, where the elements are all the same."""
    if numbers.size > _MOST_COMPARED and numbers.item(0) != numbers.item(-1):
        return numbers
    raw, step = numbers.tobytes(), numbers.itemsize
    return scalar(numbers.item(0)) if raw[step:] == raw[:-step] else numbers


def _settled(truths: np.ndarray) -> Number:
    """TRUE or FALSE itself where every candidate agrees, so that a formula need not work its other branch."""
    raw = truths.tobytes()
    return _TRUTHS.get(raw[:8], UNKNOWN) if raw[8:] == raw[:-8] else truths


def at_most(a: Number, b: Number) -> Number:
    gap = b - a + TOLERANCE
    if type(gap) is scalar:
        return TRUE if gap >= 0 else FALSE if gap < 0 else UNKNOWN
    return _settled(heaviside(gap, TRUE))


def below(a: Number, b: Number) -> Number:
    gap = b - a - TOLERANCE
    if type(gap) is scalar:
        return TRUE if gap > 0 else FALSE if gap <= 0 else UNKNOWN
    return _settled(heaviside(gap, FALSE))


def negate(a: Number) -> Number:
    return FALSE if a is TRUE else TRUE if a is FALSE else TRUE - a


def equal(a: Number, b: Number) -> Number:
    return at_most(abs(a - b), FALSE)


def truth(a: Number) -> Number:
    if type(a) is scalar:
        return FALSE if a == 0 else TRUE if a == a else UNKNOWN
    return _settled(sign(abs(a)))


def both(a: Number, b: Number) -> Number:
    if type(b) is scalar and b == b:
        return a if b else FALSE
    if type(a) is scalar and a == a:
        return b if a else FALSE
    return _settled(where(fmin(a, b), a * b, FALSE))


def either(a: Number, b: Number) -> Number:
    if type(b) is scalar and b == b:
        return TRUE if b else a
    if type(a) is scalar and a == a:
        return TRUE if a else b
    return _settled(where(fmax(a, b) == 1, TRUE, a + b))


def choose(test: Number, yes: Number, no: Number) -> Number:
    if type(test) is scalar:
        return yes if test == 1 else no if test == 0 else UNKNOWN
    return where(test, yes, no) + test * 0.0


def power(base: Number, exponent: Number) -> Number:
    # IEEE gives 1 for NaN ** 0 and 1 ** NaN.
    return base**exponent + (base * 0.0 + exponent * 0.0)


def lesser(a: Number, b: Number) -> Number:
    if type(a) is scalar and type(b) is scalar:
        return a if a <= b else b if b < a else UNKNOWN
    return minimum(a, b)


def greater(a: Number, b: Number) -> Number:
    if type(a) is scalar and type(b) is scalar:
        return a if a >= b else b if b > a else UNKNOWN
    return maximum(a, b)


def least(*numbers: Number) -> Number:
    return reduce(lesser, numbers)


def greatest(*numbers: Number) -> Number:
    return reduce(greater, numbers)


def given(a: Number) -> Number:
    if type(a) is scalar:
        return TRUE if a == a else FALSE
    return (a == a) * TRUE


# Name to function and number of arguments; None is two or more.
FUNCTIONS: dict[str, tuple[Callable[..., Number], int | None]] = {
    "min": (least, None),
    "max": (greatest, None),
    "abs": (abs, 1),
    "sqrt": (np.sqrt, 1),
    "exp": (np.exp, 1),
    "log": (np.log, 1),
    "floor": (lambda a: np.floor(a + TOLERANCE), 1),
    "ceil": (lambda a: np.ceil(a - TOLERANCE) + 0.0, 1),
    "sin": (lambda a: np.sin(np.radians(a)), 1),
    "cos": (lambda a: np.cos(np.radians(a)), 1),
    "tan": (lambda a: np.tan(np.radians(a)), 1),
    "given": (given, 1),
}

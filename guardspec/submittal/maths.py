"""Sets an expression as mathematics: fractions, roots, powers and no more brackets than it needs."""

import re
import unicodedata
from collections.abc import Callable

from engine.formulas import display
from engine.reporting.steps import OPPOSITES, Step, Term
from guardspec.submittal.model import Atom, Maths

# Prints a value, as its symbol or its number. The flag is set where it is read as yes or no.
Leaf = Callable[[Step, bool], list[Atom]]
_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "/", "<=": "≤", ">=": "≥", "<": "<", ">": ">", "==": "=", "!=": "≠"}
_RANKS = {"or": 1, "and": 2, "not": 3, "given": 3, **dict.fromkeys(OPPOSITES, 4), "+": 5, "-": 5, "negative": 5}
_RANKS |= {"*": 6, "/": 6, "**": 8}
_WHOLE = 9
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_FUNCTION_NAMES = {"log": "ln", "sqrt": "√"}
_WIDEST = 44  # characters; a wider fraction or bracket is set in line, where it can be broken
_GREEK = re.compile("alpha|beta|gamma|delta|epsilon|theta|lambda|mu|nu|rho|sigma|tau|phi|psi|omega", re.IGNORECASE)


def word(text: str) -> Atom:
    return ["word", text]


def sign(text: str) -> Atom:
    return ["sign", _SIGNS.get(text, text)]


def number(text: str) -> Atom:
    return ["number", text.replace("-", "−")]


def truth(value: float) -> Atom:
    return word("yes" if value else "no")


def in_words(name: str) -> str:
    return name.replace("_", " ")


def unit_text(unit: str) -> str:
    return re.sub(r"(?<=in|ft|lb)[2-6]\b", lambda power: "²³⁴⁵⁶"[int(power[0]) - 2], unit)


def symbol(text: str, copy: int = 1) -> list[Atom]:
    """`phiM_n` as a pack writes it. A second value with the same symbol gets `(2)` in its subscript."""
    base, _, below = text.partition("_")
    atoms: list[Atom] = []
    if greek := _GREEK.match(base):
        name = greek[0].upper().replace("LAMBDA", "LAMDA")
        case = "CAPITAL" if base[0].isupper() else "SMALL"
        atoms, base = [["letter", unicodedata.lookup(f"GREEK {case} LETTER {name}")]], base[greek.end() :]
    for letter in base.replace("'", "′"):
        atoms.append(["letter" if letter.isascii() and letter.isalpha() else "mark", letter])
    if below.endswith("'"):
        atoms, below = [*atoms, ["mark", "′"]], below[:-1]
    below = "θ" if below == "theta" else below
    below += f"({copy})" if copy > 1 else ""
    return [["sub", atoms, [word(below)]]] if below else atoms


def width_of(atoms: list[Atom]) -> float:
    total = 0.0
    for kind, *parts in atoms:
        widths = [len(part) if isinstance(part, str) else width_of(part) for part in parts]
        if kind in ("sub", "power"):
            widths = [widths[0] * 1.3, widths[1] * 0.7]
        total += max(widths) if kind == "fraction" else sum(widths) + 1.5 * (kind in ("sign", "root"))
    return total


def _fenced(atoms: list[Atom], pair: str = "()") -> list[Atom]:
    if width_of(atoms) > _WIDEST:
        return [["mark", pair[0]], *atoms, ["mark", pair[1]]]
    return [["fence", atoms, pair[0], pair[1]]]


class _Setter:
    def __init__(self, leaf: Leaf) -> None:
        self._leaf = leaf

    def operand(self, term: Term, least: int, *, is_test: bool = False, flat: bool = False) -> list[Atom]:
        """Bracketed, unless it binds at least as tightly as `least`."""
        atoms = self.atoms(term, is_test=is_test, flat=flat)
        rank = _RANKS.get(term.kind, _WHOLE)
        if len(atoms) == 1 and atoms[0][0] == "fraction":
            rank = _RANKS["*"] + 1
        elif atoms and atoms[0][0] == "number" and atoms[0][1].startswith("−"):
            rank = min(rank, _RANKS["negative"])
        return atoms if rank >= least else _fenced(atoms)

    def atoms(self, term: Term, *, is_test: bool = False, flat: bool = False) -> list[Atom]:
        """`flat` keeps a division in line, as in a power or within a fraction."""
        kind, operands = term.kind, term.operands
        rank = _RANKS.get(kind, _WHOLE)
        if term.step:
            return self._leaf(term.step, is_test)
        if not operands:
            literals = {"pi": ["letter", "π"], "text": word(in_words(term.text)), "truth": truth(term.number)}
            return [literals.get(kind) or number(display.figure(term.number, digits=10))]
        if kind == "/" and not flat:
            top, bottom = (self.atoms(each, flat=True) for each in operands)
            if max(width_of(top), width_of(bottom)) <= _WIDEST:
                return [["fraction", top, bottom]]
        if kind in _SIGNS:
            left = self.operand(operands[0], rank + (kind in OPPOSITES), flat=flat)
            tight = kind != "*" or operands[1].kind != "*"
            # a / b x c could be read two ways.
            if kind == "*" and operands[0].kind == "/" and sign("/") in left:
                left = _fenced(left)
            return [*left, sign(kind), *self.operand(operands[1], rank + tight, flat=flat)]
        if kind == "**":
            base = self.operand(operands[0], _WHOLE, flat=flat)
            return [*base[:-1], ["power", base[-1:], self.atoms(operands[1], flat=True)]]
        if kind == "negative":
            negated = self.operand(operands[0], _RANKS["*"], flat=flat)
            if len(negated) == 1 and negated[0][0] == "number":
                return [number(f"-{negated[0][1]}")]
            return [["mark", "−"], *negated]
        return self._logic(term) if rank <= _RANKS["not"] else self._call(term, flat)

    def _logic(self, term: Term) -> list[Atom]:
        first = term.operands[0]
        if term.kind == "given" or (term.kind == "not" and first.kind == "given"):
            subject = first if term.kind == "given" else first.operands[0]
            named = [word(subject.step.title or in_words(subject.step.name))] if subject.step else self.atoms(subject)
            return [*named, word(" is given" if term.kind == "given" else " is not given")]
        if term.kind == "not":
            return [word("not "), *self.operand(first, _WHOLE, is_test=True)]
        return joined([self.operand(each, _RANKS["not"], is_test=True) for each in term.operands], f" {term.kind} ")

    def _call(self, term: Term, flat: bool) -> list[Atom]:
        # Semicolons part the arguments, since numbers hold commas.
        inside = joined([self.atoms(each, flat=flat) for each in term.operands], "; ")
        if term.kind in _FENCES:
            return _fenced(inside, _FENCES[term.kind])
        if term.kind == "sqrt" and width_of(inside) <= _WIDEST:
            return [["root", inside]]
        if term.kind in ("sin", "cos", "tan"):
            inside = [*self.operand(term.operands[0], _WHOLE, flat=flat), ["mark", "°"]]
        return [word(_FUNCTION_NAMES.get(term.kind) or in_words(term.kind)), *_fenced(inside)]


def joined(parts: list[list[Atom]], joint: str) -> list[Atom]:
    return [atom for part in parts for atom in (word(joint), *part)][1:]


def expression(term: Term, leaf: Leaf, *, is_test: bool = False, flat: bool = False) -> list[Atom]:
    return _Setter(leaf).atoms(term, is_test=is_test, flat=flat)


def written(equation: str) -> Maths:
    """An equation of the package's own, with a space between its symbols, numbers and signs."""

    def atoms(text: str) -> list[Atom]:
        if text in _SIGNS or text == "=":
            return [sign(text)]
        return [number(text)] if text.isdigit() else symbol(text)

    return [[atom for text in equation.split() for atom in atoms(text)]]


def line(*sides: list[Atom]) -> Maths:
    """Equal sides, with any that repeats the one before left out. A side is broken only if it is wide."""
    pieces: Maths = []
    for before, side in zip([None, *sides], sides, strict=False):
        if side and side != before:
            pieces.append([sign("=")] if pieces else [])
            for atom in side:
                if width_of(side) > _WIDEST and atom[0] == "sign" and pieces[-1]:
                    pieces.append([])
                pieces[-1].append(atom)
                if width_of(side) > _WIDEST and atom[0] == "word" and atom[1] in ("; ", " and ", " or "):
                    pieces.append([])
    return pieces

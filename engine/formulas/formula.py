"""Reads a formula, a safe subset of Python's expressions, and compiles it to a numpy function."""

import ast
import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from engine.formulas import arithmetic
from engine.formulas.arithmetic import FUNCTIONS, Number, scalar, text_code
from engine.formulas.methods import METHODS
from engine.lazy import cached_property

MAX_LENGTH = 2000
MAX_DEPTH = 40
MAX_NESTED_CALLS = 6
CONSTANTS = {"true": 1.0, "false": 0.0, "pi": math.pi}
PLACEHOLDER = re.compile(r"\{([^{}]*?)(?:/16)?\}")  # {name/16} prints inches to a sixteenth

# Python's parser would skip a comment, and warn of the others.
_STRAY = re.compile(r"#|(?<!\w)[0-9][\w.]{0,40}?(?:if|else|and|or|in|is|not)\b")
_QUOTED = re.compile(r"'[^']*'")
_TEXT_OR_NAME = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.])([A-Za-z]\w*)(?:\.([A-Za-z]\w*))?""")
_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_COMPARISONS = {
    ast.LtE: "at_most({0},{1})",
    ast.GtE: "at_most({1},{0})",
    ast.Lt: "below({0},{1})",
    ast.Gt: "below({1},{0})",
    ast.Eq: "equal({0},{1})",
    ast.NotEq: "negate(equal({0},{1}))",
}
_CALLABLE: dict[str, tuple[Callable[..., Number], int | None]] = FUNCTIONS | {
    name: (method, method.__code__.co_argcount) for name, method in METHODS.items()
}
_PAIRWISE = {"min": "lesser", "max": "greater"}
RESERVED = frozenset(_CALLABLE) | frozenset(CONSTANTS)
_RUNTIME: dict[str, Any] = {
    "__builtins__": {},
    **{name: getattr(arithmetic, name) for name in ("at_most", "below", "equal", "truth", "both", "either", "choose")},
    **{name: getattr(arithmetic, name) for name in ("power", "negate", "lesser", "greater", "TRUE", "FALSE")},
    **{f"call_{name}": function for name, (function, _) in _CALLABLE.items()},
}


class FormulaError(ValueError):
    """A formula that is not in the safe subset."""


@dataclass(frozen=True)
class Reference:
    """A name that a formula reads, with the names that it replaces when it is called."""

    name: str
    bindings: tuple[tuple[str, "Formula"], ...] = ()


def with_names(text: str, names: Mapping[str, str], part_fields: Collection[str] = ()) -> str:
    """A formula with some names changed. The properties of `part_fields` keep theirs."""

    def changed(found: re.Match[str]) -> str:
        head, tail = found.groups()
        if head is None:
            return found[0]
        tail = tail if tail is None or head in part_fields else names.get(tail, tail)
        return ".".join(filter(None, [names.get(head, head), tail]))

    return _TEXT_OR_NAME.sub(changed, text)


class Formula:
    def __init__(self, text: str) -> None:
        if len(text) > MAX_LENGTH:
            raise FormulaError(f"the formula is longer than {MAX_LENGTH} characters; split it into values")
        self.text = " ".join(text.split())
        if "\\" in self.text or _STRAY.search(_QUOTED.sub("", self.text)):
            raise FormulaError("a formula cannot hold #, a backslash, or a number that runs into a word")
        try:
            tree = ast.parse(self.text, mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            raise FormulaError(f"`{self.text[:80]}` is not a formula: {getattr(error, 'msg', 'too deep')}") from None
        # Each argument is compiled apart, so the cost of nesting grows as its square.
        if self.text.count("=") > MAX_NESTED_CALLS and _call_depth(tree) > MAX_NESTED_CALLS:
            raise FormulaError(f"calls of values nest more than {MAX_NESTED_CALLS} deep; split the formula into values")
        self.references: list[Reference] = []
        self.texts: list[tuple[str, str]] = []  # each name and the text that it is compared with
        self._constants: list[Number] = []
        self._variables = 0
        self._tests: dict[ast.IfExp, tuple[Formula, list[int]]] = {}
        self._outlines: dict[ast.expr, tuple[list[int], list[ast.IfExp]]] = {}
        self._source = self._emit(tree, 0)
        self.is_reference = self._source == "v[n[0]]"
        self.is_plain = "choose(" not in self._source and "call_given(" not in self._source
        self.is_truth = _is_truth(tree)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Formula) and other.text == self.text

    def __hash__(self) -> int:
        return hash(self.text)

    @cached_property
    def tree(self) -> ast.expr:
        """Read again when it is wanted. A search needs few, and they are large."""
        return ast.parse(self.text, mode="eval").body

    @cached_property
    def function(self) -> Callable[..., Number]:
        """Takes one argument for each of `references`."""
        work, places = self.work, range(len(self.references))
        return lambda *numbers: work(numbers, places)

    @cached_property
    def work(self) -> Callable[[Any, Sequence[Any]], Number]:
        """`work(numbers, keys)` finds each reference's number under its key, and skips a branch that is not taken."""
        return _template(self._source, len(self._constants))(*self._constants)

    def branch(self, choice: ast.IfExp, argument: Callable[[int], float]) -> ast.expr | None:
        """The side of an `if` that is taken, given each reference's number; None while its test is unknown."""
        if choice not in self._tests:
            compiled = compile_formula(ast.unparse(choice.test))
            self._tests[choice] = compiled, [self.references.index(each) for each in compiled.references]
        test, places = self._tests[choice]
        truth = test.function(*[scalar(argument(place)) for place in places])
        return None if math.isnan(truth) else choice.body if truth else choice.orelse

    def needed(self, argument: Callable[[int], float]) -> set[int]:
        """The places of the references whose numbers the result rests on."""
        found: set[int] = set()
        pending = [self.tree]
        while pending:
            places, choices = self._outline(pending.pop())
            found.update(places)
            for choice in choices:
                taken = self.branch(choice, argument)
                pending += [taken] if taken else [choice.test, choice.body, choice.orelse]
        return found

    def _outline(self, part: ast.expr) -> tuple[list[int], list[ast.IfExp]]:
        """What a part of the formula always reads, and its outermost `if`s."""
        if part not in self._outlines:
            places: list[int] = []
            choices: list[ast.IfExp] = []
            pending: list[ast.AST] = [part]
            while pending:
                node = pending.pop()
                if isinstance(node, ast.expr) and (reference := reference_at(node)) is not None:
                    places.append(self.references.index(reference))
                elif isinstance(node, ast.IfExp):
                    choices.append(node)
                elif not (isinstance(node, ast.Call) and getattr(node.func, "id", "") == "given"):
                    pending += ast.iter_child_nodes(node)
            self._outlines[part] = places, choices
        return self._outlines[part]

    def _constant(self, value: float) -> str:
        self._constants.append(scalar(value))
        return f"k{len(self._constants) - 1}"

    def _emit(self, node: ast.expr, depth: int) -> str:
        if depth > MAX_DEPTH:
            raise FormulaError(f"the formula nests more than {MAX_DEPTH} deep; split it into values")
        depth += 1
        if (reference := reference_at(node)) is not None:
            if reference not in self.references:
                self.references.append(reference)
            return f"v[n[{self.references.index(reference)}]]"
        match node:
            case ast.Constant(value=int() | float() as number) if abs(number) < 1e300:
                return self._constant(number)
            case ast.Name(id=name) if name in CONSTANTS:
                return self._constant(CONSTANTS[name])
            case ast.BinOp(left, ast.Pow(), ast.Constant(value=int() | float()) as right) if right.value:
                return f"({self._emit(left, depth)}**{self._emit(right, depth)})"
            case ast.BinOp(left, ast.Pow(), right):
                return f"power({self._emit(left, depth)},{self._emit(right, depth)})"
            case ast.BinOp(left, operator, right) if type(operator) in _BINARY:
                return f"({self._emit(left, depth)}{_BINARY[type(operator)]}{self._emit(right, depth)})"
            case ast.UnaryOp(ast.USub(), operand):
                return f"(-{self._emit(operand, depth)})"
            case ast.UnaryOp(ast.Not(), operand):
                return f"negate({self._test(operand, depth)})"
            case ast.BoolOp(operator, values):
                return self._logic(isinstance(operator, ast.And), [self._test(each, depth) for each in values])
            case ast.IfExp(test, yes, no):
                name, tested = self._variable(), self._test(test, depth)
                first, second = self._emit(yes, depth), self._emit(no, depth)
                return f"choose({name}:={tested},{name} is FALSE or {first},{name} is TRUE or {second})"
            case ast.Compare(left, operators, rights):
                pairs = zip([left, *rights], operators, rights, strict=False)
                return _chain("both", [self._compare(a, operator, b, depth) for a, operator, b in pairs])
            case ast.Call(ast.Name(id=name), arguments, []) if name in _CALLABLE:
                count = _CALLABLE[name][1]
                if len(arguments) != count and (count is not None or len(arguments) < 2):
                    raise FormulaError(f"{name} takes {count or 'two or more'} argument{'' if count == 1 else 's'}")
                sources = [self._emit(each, depth) for each in arguments]
                return _chain(_PAIRWISE[name], sources) if name in _PAIRWISE else f"call_{name}({','.join(sources)})"
            case ast.Call(ast.Name(id=name), [_, *_], _):
                raise FormulaError(f"{name} is not a function; call a value with name=formula arguments")
        shown = ast.get_source_segment(self.text, node) or ""
        hint = "; write a power as **" if "^" in shown else ""
        raise FormulaError(f"`{shown[:80]}` is not allowed in a formula{hint}")

    def _variable(self) -> str:
        self._variables += 1
        return f"t{self._variables}"

    def _logic(self, is_and: bool, sources: list[str]) -> str:
        if len(sources) == 1:
            return sources[0]
        name, half = self._variable(), len(sources) // 2
        joint, decisive = ("both", "FALSE") if is_and else ("either", "TRUE")
        first, second = self._logic(is_and, sources[:half]), self._logic(is_and, sources[half:])
        return f"({name} if ({name}:={first}) is {decisive} else {joint}({name},{second}))"

    def _test(self, node: ast.expr, depth: int) -> str:
        source = self._emit(node, depth)
        return source if _is_truth(node) else f"truth({source})"

    def _compare(self, left: ast.expr, operator: ast.cmpop, right: ast.expr, depth: int) -> str:
        subject = self._emit(left, depth)
        if isinstance(operator, ast.In | ast.NotIn) and isinstance(right, ast.List | ast.Tuple) and right.elts:
            found = _chain("either", [f"equal({subject},{self._operand(left, each, depth)})" for each in right.elts])
            return found if isinstance(operator, ast.In) else f"negate({found})"
        if type(operator) not in _COMPARISONS:
            raise FormulaError("compare with <, <=, >, >=, ==, != or `in [a, b]`")
        other = self._operand(left, right, depth) if isinstance(operator, ast.Eq | ast.NotEq) else None
        return _COMPARISONS[type(operator)].format(subject, other or self._emit(right, depth))

    def _operand(self, subject: ast.expr, node: ast.expr, depth: int) -> str:
        if isinstance(subject, ast.Name) and isinstance(node, ast.Constant) and isinstance(node.value, str):
            self.texts.append((subject.id, node.value))
            return self._constant(text_code(node.value))
        return self._emit(node, depth)


@lru_cache(maxsize=4096)
def _template(source: str, constants: int) -> Callable[..., Callable[..., Number]]:
    """Formulas of one shape share their code. The source is this module's own: no text of a formula reaches eval."""
    ks = ",".join(f"k{n}" for n in range(constants))
    template: Callable[..., Callable[..., Number]] = eval(f"lambda {ks}:lambda v,n:{source}", _RUNTIME)
    return template


def _is_truth(node: ast.expr) -> bool:
    return isinstance(node, ast.Compare | ast.BoolOp) or isinstance(getattr(node, "op", None), ast.Not)


def _call_depth(tree: ast.AST) -> int:
    deepest, pending = 0, [(tree, 0)]
    while pending:
        node, depth = pending.pop()
        deepest = max(deepest, depth)
        pending += [(each, depth + isinstance(each, ast.keyword)) for each in ast.iter_child_nodes(node)]
    return deepest


def _chain(function: str, sources: list[str]) -> str:
    if len(sources) == 1:
        return sources[0]
    half = len(sources) // 2
    return f"{function}({_chain(function, sources[:half])},{_chain(function, sources[half:])})"


def reference_at(node: ast.expr) -> Reference | None:
    """The name that a piece of a formula reads, if it is one."""
    match node:
        case ast.Name(id=name) if name not in RESERVED:
            return Reference(name)
        case ast.Attribute(ast.Name(id=slot), name):
            return Reference(f"{slot}.{name}")
        case ast.Call(ast.Name(id=name), [], keywords) if name not in RESERVED and all(each.arg for each in keywords):
            try:
                bindings = {str(each.arg): compile_formula(ast.unparse(each.value)) for each in keywords}
            except RecursionError:
                raise FormulaError("the formula nests too deep; split it into values") from None
            if len(bindings) < len(keywords):
                raise FormulaError(f"the call of {name} repeats an argument")
            return Reference(name, tuple(bindings.items()))
    return None


@lru_cache(maxsize=65536)
def compile_formula(text: str) -> Formula:
    return Formula(text)

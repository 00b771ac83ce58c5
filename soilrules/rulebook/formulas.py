"""A rulebook's own formulas: numbers, facts, + - * /, brackets, min and max. Nothing is given to `eval`."""

import ast
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import TypeAlias

import numpy as np

from soilrules.columns import HUGE, Span, least, most, some, where
from soilrules.errors import RuleError
from soilrules.rulebook.yaml_text import Place

MAX_LENGTH = 500

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_FUNCTIONS = ("min", "max")
# A fact's name may hold a point, as in passing_0.063mm, which Python's grammar would split.
_NAME = re.compile(r"(?<![\w.])[A-Za-z_][\w.]*")
_FIX = "Use numbers with no unit, facts, + - * /, brackets, min and max. Write * for every multiplication."

# A number, the position of an input, or an operation and its operands.
Term: TypeAlias = "np.float64 | int | tuple[str, tuple[Term, ...]]"


@dataclass(frozen=True)
class Formula:
    formula: str
    """The text, with each input as `{name}`."""
    inputs: tuple[str, ...]
    term: Term

    def span(self, inputs: Sequence[Span]) -> Span:
        """The range of the result over ranges of the inputs."""
        return _evaluate(self.term, inputs)

    def renamed(self, names: Sequence[str]) -> "Formula":
        """The same formula with its inputs under their glossary names."""
        text = self.formula
        for old, new in zip(self.inputs, names, strict=True):
            text = text.replace(f"{{{old}}}", f"{{{new}}}")
        return Formula(text, tuple(names), self.term)


def parse_formula(text: str, place: Place) -> Formula:
    if len(text) > MAX_LENGTH:
        raise RuleError(f"a formula may be at most {MAX_LENGTH} characters", place=place, fix="Split it in two.")
    refusal = RuleError(f'"{text}" is not a formula', place=place, fix=_FIX)
    if not re.fullmatch(r"[A-Za-z0-9_.+\-*/(),\s]+", text):
        raise refusal
    inputs = tuple(dict.fromkeys(name for name in _NAME.findall(text) if name not in _FUNCTIONS))

    def term(node: ast.expr) -> Term:
        match node:
            case ast.Constant(value=int() | float() as number) if abs(number) < HUGE:
                return np.float64(number)
            case ast.Name(id=name) if name not in _FUNCTIONS:
                return int(name[1:])
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return "-", (np.float64(0), term(operand))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)], (term(left), term(right))
            case ast.Call(func=ast.Name(id=name), args=[_, _, *_] as args, keywords=[]) if name in _FUNCTIONS:
                return name, tuple(term(each) for each in args)
        raise refusal

    coded = _NAME.sub(lambda name: f"_{inputs.index(name[0])}" if name[0] in inputs else name[0], text)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = term(ast.parse(" ".join(coded.split()), mode="eval").body)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise refusal from None
    shown = _NAME.sub(lambda name: f"{{{name[0]}}}" if name[0] in inputs else name[0], text)
    return Formula(shown.replace("*", "×"), inputs, tree)


def _evaluate(term: Term, inputs: Sequence[Span]) -> Span:
    if type(term) is int:
        return inputs[term]
    if type(term) is not tuple:
        return Span(term, term)
    operation, operands = term
    result = _evaluate(operands[0], inputs)
    for operand in operands[1:]:
        result = apply(operation, result, _evaluate(operand, inputs))
    return result


def apply(operation: str, a: Span, b: Span) -> Span:
    """One step of interval arithmetic."""
    exact = a.low is a.high and b.low is b.high
    if operation == "+":
        low = a.low + b.low
        return Span(low, low if exact else a.high + b.high)
    if operation == "-":
        low = a.low - b.high
        return Span(low, low if exact else a.high - b.low)
    if operation in _FUNCTIONS:
        pick = least if operation == "min" else most
        low = pick(a.low, b.low)
        return Span(low, low if exact else pick(a.high, b.high))
    if exact and operation == "*":
        product = a.low * b.low
        return Span(product, product)
    corners = [
        x * y if operation == "*" else x / y
        for x in ((a.low,) if a.low is a.high else (a.low, a.high))
        for y in ((b.low,) if b.low is b.high else (b.low, b.high))
    ]
    result = Span(reduce(least, corners), reduce(most, corners))
    if operation == "/" and some(by_zero := (b.low <= 0) & (b.high >= 0)):
        return Span(where(by_zero, -HUGE, result.low), where(by_zero, HUGE, result.high))
    return result

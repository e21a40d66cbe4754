"""Parse formulas into nodes by recursive descent. docs/language.md describes the grammar."""

import re
from collections.abc import Callable
from itertools import pairwise

from checker.language.syntax import (
    COMPARISONS,
    IN_LIST,
    Aggregate,
    Inquiry,
    Literal,
    Name,
    Node,
    Operation,
    Unlimited,
)
from checker.language.tokens import KEYWORDS, Token, tokenize
from checker.problems import InvalidValue, suggestion

MAX_FORMULA_LENGTH = 4000
MAX_FORMULA_DEPTH = 40

DECIMAL_COMMA = re.compile(r"(?<![\w.])\d+,\d+")

_AGGREGATES = ("any", "all", "sum", "min", "max")
_INQUIRIES = ("given", "stated", "published", "count", "as_given")
_FUNCTIONS = ("sqrt", "abs", "ln", "exp", "min", "max", "si_or_ip", "given_or")


def parse(formula: str) -> Node:
    """Parse a formula, or raise `InvalidValue`. Names and dimensions are not checked here."""
    formula = " ".join(formula.split())
    if len(formula) > MAX_FORMULA_LENGTH:
        raise InvalidValue(
            f"is longer than {MAX_FORMULA_LENGTH} characters; name its parts with `let`"
        )
    try:
        parser = _Parser(formula)
        node = parser.expression()
        parser.expect("end")
    except InvalidValue as error:
        raise InvalidValue(f"{error}{_likely_correction(formula)}") from None
    return node


def _likely_correction(formula: str) -> str:
    """Return the end of a message that corrects a common error in the formula, if it has one."""
    code = re.sub(r"\"[^\"]*\"|'[^']*'", "", formula)
    for word in re.findall(r"(?<![\w.])[A-Za-z]+(?![\w.])", code):
        if word not in KEYWORDS and word.lower() in KEYWORDS:
            return f'; write "{word.lower()}" in lower case'
    if number := DECIMAL_COMMA.search(code):
        return f"; write {number[0]} with a decimal point, or without the comma if that marks thousands"
    return ""


class _Parser:
    def __init__(self, formula: str) -> None:
        self._formula = formula
        self._tokens = tokenize(formula)
        self._position = 0
        self._depth = 0

    @property
    def _next(self) -> Token:
        return self._tokens[self._position]

    def _take(self, *kinds: str) -> Token | None:
        """Consume and return the next token if it is of one of these kinds."""
        token = self._next
        if token.kind not in kinds:
            return None
        self._position += 1
        return token

    def expect(self, kind: str) -> Token:
        wanted = {"end": "an operator or the end", "name": "a name"}.get(kind, f'"{kind}"')
        return self._take(kind) or self._refuse(wanted)

    def _refuse(self, wanted: str) -> Token:
        rest = self._formula[self._next.start :].strip()
        raise InvalidValue(f"expected {wanted} " + (f'at "{rest[:30]}"' if rest else "at the end"))

    def _text_since(self, start: int) -> str:
        return self._formula[start : self._tokens[self._position - 1].end]

    def _operation(self, start: int, operator: str, *operands: Node) -> Node:
        return Operation(operator, operands, text=self._text_since(start), start=start)

    def _nested(self, rule: Callable[[], Node]) -> Node:
        self._depth += 1
        if self._depth > MAX_FORMULA_DEPTH:
            raise InvalidValue("is nested too deeply; name its parts with `let`")
        node = rule()
        self._depth -= 1
        return node

    def expression(self) -> Node:
        start = self._next.start
        if not self._take("if"):
            return self._joined("or", lambda: self._joined("and", self._negation))
        condition = self._nested(self.expression)
        self.expect("then")
        when_true = self._nested(self.expression)
        self.expect("else")
        return self._operation(start, "if", condition, when_true, self._nested(self.expression))

    def _joined(self, keyword: str, operand: Callable[[], Node]) -> Node:
        start = self._next.start
        operands = [operand()]
        while self._take(keyword):
            operands.append(operand())
        if len(operands) == 1:
            return operands[0]
        return self._operation(start, keyword, *operands)

    def _negation(self) -> Node:
        if token := self._take("not"):
            return self._operation(token.start, "not", self._nested(self._negation))
        return self._comparison()

    def _comparison(self) -> Node:
        """Parse `x in [...]`, or a chain of comparisons such as `a < b <= c`."""
        start = self._next.start
        operands = [self._sum()]
        if keyword := self._take("in", "not"):
            if keyword.kind == "not":
                self.expect("in")
            members = self._list_until("]") if self._take("[") else [self._list_name()]
            test = self._operation(
                start,
                "in" if self._tokens[self._position - 1].kind == "]" else IN_LIST,
                *operands,
                *members,
            )
            return self._operation(start, "not", test) if keyword.kind == "not" else test
        signs = []
        while sign := self._take(*COMPARISONS):
            signs.append(sign.kind)
            operands.append(self._sum())
        tests = [
            self._operation(start, sign, *pair)
            for sign, pair in zip(signs, pairwise(operands), strict=True)
        ]
        if not tests:
            return operands[0]
        if len(tests) == 1:
            return tests[0]
        return self._operation(start, "and", *tests)

    def _list_name(self) -> Node:
        token = self._take("name") or self._refuse('"[" or the name of a list')
        return Name(str(token.value), text=str(token.value), start=token.start)

    def _sum(self) -> Node:
        return self._left_to_right(
            ("+", "-"), lambda: self._left_to_right(("*", "/"), self._signed)
        )

    def _left_to_right(self, signs: tuple[str, ...], operand: Callable[[], Node]) -> Node:
        start = self._next.start
        node = operand()
        while sign := self._take(*signs):
            node = self._operation(start, sign.kind, node, operand())
        return node

    def _signed(self) -> Node:
        start = self._next.start
        if self._take("-"):
            return self._operation(start, "negate", self._nested(self._signed))
        base = self._atom()
        if self._take("**"):
            return self._operation(start, "**", base, self._nested(self._signed))
        return base

    def _atom(self) -> Node:
        if self._take("("):
            inner = self._nested(self.expression)
            self.expect(")")
            return inner
        token = self._take("literal", "true", "false", "unlimited", "name")
        token = token or self._refuse("a value")
        text = self._text_since(token.start)
        if token.kind == "unlimited":
            return Unlimited(text=text, start=token.start)
        if token.kind != "name":
            value = token.value if token.kind == "literal" else token.kind == "true"
            return Literal(value, text=text, start=token.start)
        if self._take("("):
            return self._call(text, token.start)
        return Name(text, text=text, start=token.start)

    def _call(self, function: str, start: int) -> Node:
        known = dict.fromkeys(_FUNCTIONS + _AGGREGATES + _INQUIRIES)
        if function not in known:
            raise InvalidValue(f'"{function}" is not a function{suggestion(function, known)}')
        if function in _INQUIRIES:
            name = str(self.expect("name").value)
            self.expect(")")
            return Inquiry(function, name, text=self._text_since(start), start=start)
        first = self._nested(self.expression)
        # `min` and `max` are both functions and aggregates, so the next token decides.
        if function not in _FUNCTIONS or (function in _AGGREGATES and self._next.kind == "for"):
            return self._aggregate(function, start, first)
        others = self._remaining_arguments()
        if function == "si_or_ip":
            return self._si_or_ip(start, first, others)
        if function == "given_or":
            return self._given_or(start, first, others)
        return self._operation(start, function, first, *others)

    def _aggregate(self, function: str, start: int, term: Node) -> Node:
        """Parse the rest of `function(term for item in items if condition)`."""
        self.expect("for")
        item = str(self.expect("name").value)
        self.expect("in")
        items = str(self.expect("name").value)
        condition = self._nested(self.expression) if self._take("if") else None
        self.expect(")")
        text = self._text_since(start)
        return Aggregate(function, term, item, items, condition, text=text, start=start)

    def _si_or_ip(self, start: int, si: Node, others: list[Node]) -> Node:
        if len(others) != 1:
            raise InvalidValue("si_or_ip takes two values: the SI one, then the inch-pound one")
        in_si = Operation("==", (Name("units"), Literal("si")))
        return self._operation(start, "if", in_si, si, others[0])

    def _given_or(self, start: int, field: Node, others: list[Node]) -> Node:
        if len(others) != 1 or not isinstance(field, Name):
            raise InvalidValue(
                "given_or takes an input, and then the value to use if it is not given"
            )
        own = Inquiry("as_given", field.name, text=field.text, start=field.start)
        return self._operation(start, "if", Inquiry("given_or", field.name), own, others[0])

    def _remaining_arguments(self) -> list[Node]:
        if self._take(","):
            return self._list_until(")")
        self.expect(")")
        return []

    def _list_until(self, closing: str) -> list[Node]:
        nodes = [self._nested(self.expression)]
        while self._take(","):
            nodes.append(self._nested(self.expression))
        self.expect(closing)
        return nodes

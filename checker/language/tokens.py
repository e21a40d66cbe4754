"""Split a formula into tokens: words, signs and literals."""

import re
from typing import NamedTuple

from checker.problems import InvalidValue
from checker.units.dimensions import FREQUENCY
from checker.units.literals import ISO_DATE, parse_literal
from checker.units.quantities import Quantity
from checker.units.spellings import UNIT_REMARK, parse_unit

KEYWORDS = frozenset(
    ("and", "or", "not", "if", "then", "else", "for", "in", "true", "false", "unlimited")
)

_TOKEN = re.compile(
    rf"\s*(?:(?P<date>{ISO_DATE})"
    r"""|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    |(?P<word>[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z_][A-Za-z0-9_]*)*)
    |(?P<text>"[^"]*"|'[^']*')
    |(?P<sign>\*\*|<=|>=|==|!=|[-+*/<>()\[\],≤≥×]))""",
    re.VERBOSE,
)
_UNIT_WORD = r"(?:1000 ?ft[3³]|[°%Δ]*[^\W\d][\w°]*%?(?:\([ag]\))?|%)(?:\^-?[0-9]+(?:\.[0-9]+)?)?"
_UNIT = re.compile(rf" ?(/?{_UNIT_WORD}(?:[/*]{_UNIT_WORD})*)")
_UNIT_REMARK = re.compile(UNIT_REMARK)
_SAME_SIGN = {"≤": "<=", "≥": ">=", "×": "*"}
_CORRECTIONS = {"=": '"=="', "^": '"**"', "&": '"and"', "|": '"or"', "!": '"not"'}


class Token(NamedTuple):
    """One token. `kind` is "name", "literal", "end", or else the keyword or the sign itself."""

    kind: str
    start: int
    end: int
    value: Quantity | str = ""


def tokenize(formula: str) -> list[Token]:
    """Return the tokens of a formula, followed by an "end" token."""
    tokens: list[Token] = []
    position = 0
    while match := _TOKEN.match(formula, position):
        group = str(match.lastgroup)
        word = match[group]
        start = match.start(group)
        position = match.end()
        if group == "number":
            position = _end_of_unit(formula, position)
            if _minus_belongs_to_number(tokens, formula, position):
                start = tokens.pop().start
            written = re.sub(r"^- ", "-", formula[start:position])
            tokens.append(Token("literal", start, position, parse_literal(written)))
        else:
            tokens.append(_token(group, word, start, position))
    if rest := formula[position:].strip():
        hint = f"; write {_CORRECTIONS[rest[0]]}" if rest[0] in _CORRECTIONS else ""
        raise InvalidValue(f'cannot read the formula from "{rest[:20]}"{hint}')
    return [*tokens, Token("end", position, position)]


def _token(group: str, word: str, start: int, end: int) -> Token:
    if group in ("date", "text"):
        return Token("literal", start, end, parse_literal(word) if group == "date" else word[1:-1])
    if group == "word" and word not in KEYWORDS:
        return Token("name", start, end, word)
    return Token(_SAME_SIGN.get(word, word), start, end)


def _minus_belongs_to_number(tokens: list[Token], formula: str, end: int) -> bool:
    """Return whether the last token is a minus sign that is part of the number ending at `end`.

    The sign is part of -10 °C, which is not the negative of 283 K. It is not part of the number in
    a subtraction, or in -2 ** 2.
    """
    if not tokens or tokens[-1].kind != "-" or _follows_value(tokens[:-1]):
        return False
    return not formula[end:].lstrip().startswith("**")


def _follows_value(tokens: list[Token]) -> bool:
    return bool(tokens) and tokens[-1].kind in ("name", "literal", ")", "]", "unlimited")


def _end_of_unit(formula: str, position: int) -> int:
    """Return the end of the unit that follows a number, or `position` if there is no unit.

    A unit has no spaces inside it: `2 kg/m3` is one quantity, but `2 kg / volume` is a division.
    """
    match = _UNIT.match(formula, position)
    if not match:
        return position
    word = match[1]
    if word == "in":
        return position if formula[match.end() :].lstrip().startswith("[") else match.end()
    if word.lower() in KEYWORDS and word.lower() != "in":
        return position
    try:
        unit = parse_unit(word)
    except InvalidValue as error:
        if word.startswith("/"):
            return position
        hint = "; put spaces around / and * that are not part of a unit"
        raise InvalidValue(f"{error}{hint if '/' in word or '*' in word else ''}") from None
    # `1e-8 /year` is a rate, but `2/m2` divides by a name.
    if word.startswith("/") and unit.dimension != FREQUENCY:
        return position
    remark = _UNIT_REMARK.match(formula, match.end())
    return (remark or match).end()

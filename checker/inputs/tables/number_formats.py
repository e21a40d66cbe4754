"""Find the text that a spreadsheet shows for a number with a number format.

The number keeps all its digits. What matters is the text beside it, and any scaling.
"""

import operator
import re
from dataclasses import dataclass
from functools import lru_cache

from checker.inputs.tables.cells import UNKNOWN_FORMAT, StoredNumber
from checker.inputs.tables.headers import unit_in

_TOKEN = re.compile(r'(?i)"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|standard|e[-+]0+|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DIGITS = re.compile(r"(?i)[0#?]|general|standard|e[-+]0+|@")
_AMBIGUOUS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


@dataclass(frozen=True)
class _Section:
    """One part of a format. `digits` is its pattern for the number, or None if that is not understood."""

    condition: tuple[str, float] | None
    before: str
    digits: str | None
    after: str
    scale: float


def shown(value: float, number_format: str) -> str:
    """Return a number with the text that its format shows, such as `0.9 kg` or `20 %`."""
    section = _section_for(value, _sections(number_format))
    if section is None or section.digits is None:
        return UNKNOWN_FORMAT
    before, after = section.before, section.after
    if not section.digits:
        return "0" if value == 0 and before in ("", "-", "–") else before or UNKNOWN_FORMAT
    if value < 0:
        before, after = before.strip("-(− "), after.strip(") ")
    if not after and unit_in(before.strip()):
        before, after = "", before.strip()
    number = f"{value * section.scale:.15g}"
    if re.fullmatch(r"0+", section.digits) and number.isdigit():
        number = number.zfill(len(section.digits))
    space = " " if unit_in(after) or " " in after or not after.isascii() else ""
    text = f"{before}{number}{space}{after}"
    padded = f"{value * section.scale:.3f}"
    as_seen = (
        padded if section.digits.endswith(".000") and float(padded) == float(number) else number
    )
    if not _AMBIGUOUS.fullmatch(as_seen):
        return text
    # As text, 1.234 could mean 1234. A fourth decimal shows that the point is a decimal mark.
    return StoredNumber.of(f"{before}{as_seen}0{space}{after}", f"{before}{as_seen}{space}{after}")


def _section_for(value: float, sections: tuple[_Section, ...]) -> _Section | None:
    """Choose as a spreadsheet does: by the conditions, or else by the sign."""
    if not any(each.condition for each in sections):
        wanted = 0 if value > 0 else 1 if value < 0 else 2
        return sections[wanted if wanted < len(sections) else 0]
    for position, section in enumerate(sections):
        # Of three sections, a middle one without a condition is for negative numbers.
        usual = ("<", 0.0) if position == 1 and len(sections) == 3 else None
        condition = section.condition or (usual if position else (">", 0.0))
        if condition is None or _COMPARISONS[condition[0]](value, condition[1]):
            return section
    return _sections("General")[0] if len(sections) == 1 else None


@lru_cache(maxsize=256)
def _sections(number_format: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:500] or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    # A last section with @ is for text.
    if len(parts) > 1 and "@" in parts[-1]:
        parts.pop()
    return tuple(map(_section, parts[:3]))


def _section(tokens: list[str]) -> _Section:
    conditions = [match for token in tokens if (match := _CONDITION.fullmatch(token))]
    condition = (conditions[0][1], float(conditions[0][2])) if conditions else None
    places = [n for n, token in enumerate(tokens) if _DIGITS.fullmatch(token)]
    if not places:
        return _Section(condition, _text(tokens).strip(), "", "", 1.0)
    start, end = places[0], places[-1] + 1
    start -= start > 0 and tokens[start - 1] == "."
    while tokens[end : end + 1] in ([","], ["."]):
        end += 1
    pattern = "".join(tokens[start:end])
    # A comma after the last digit of the whole part, or of the decimals, divides by a thousand.
    thousands = sum(map(len, re.findall(r",+(?![,0#?])", pattern)))
    scale = 100.0 ** min(tokens.count("%"), 9) / 1000.0 ** min(thousands, 9)
    is_plain = all(_DIGITS.fullmatch(token) or token in ",." for token in tokens[start:end])
    # Digits in groups, as in # ##0, and fractions, as in # ?/?, show the number as it is.
    is_known = is_plain or re.fullmatch(r"(#+\\?[ \xa0'])+#*0(\.[0#]*)?|[#0] \?+/\?+", pattern)
    before, after = _text(tokens[:start]).lstrip(), _text(tokens[end:]).strip()
    return _Section(
        condition, before if before.strip() else "", pattern if is_known else None, after, scale
    )


def _text(tokens: list[str]) -> str:
    """Return what the tokens show. Colours, conditions and padding show nothing."""
    parts = []
    for token in tokens:
        if token.startswith("[$"):
            parts.append(token[2:-1].partition("-")[0])
        elif token[0] in '"\\':
            parts.append(token[1:].removesuffix('"') if token[0] == '"' else token[1:])
        elif token[0] not in "[_*":
            parts.append(token)
    return "".join(parts)

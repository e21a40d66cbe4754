"""What all commands share: options, exit codes and the way they print."""

import glob
import json
import math
import os
import re
import sys
from collections.abc import Callable, Iterable
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

if TYPE_CHECKING:
    from checker.report.blocks import Block

BAD_INPUT, UNDECIDED, INTERNAL_ERROR = 2, 3, 4
Options = TypeVar("Options")


class _Path(click.Path):
    """A path in which ~ is the home folder, as the shells of Windows do not make it."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if isinstance(value, str) and value[:2] in ("~/", "~\\"):
            value = os.path.expanduser(value)  # noqa: PTH111 (it never raises)
        return super().convert(value, param, ctx)


PATH = _Path(path_type=Path)


class Finite(click.FloatRange):
    """A range of floats that refuses NaN, which click's own range accepts."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        number = super().convert(value, param, ctx)
        return (
            number if math.isfinite(number) else self.fail(f"{value} is not a number.", param, ctx)
        )


FINITE = Finite(min=0)

format_option = click.option(
    "--format",
    "output_format",
    type=click.Choice(["text", "json"], case_sensitive=False),
    default="text",
    help="What to print.",
)
rules_option = click.option(
    "--rules",
    multiple=True,
    type=PATH,
    metavar="DIR",
    help="A folder of your own packs or overlays, or a sheet of confirmations.",
)
standard_option = click.option(
    "--standard",
    "standards",
    multiple=True,
    metavar="ID",
    help="The id of a standard, in place of the design's own. Repeat it for several.",
)
date_option = click.option(
    "--date",
    type=click.DateTime(["%Y-%m-%d"]),
    metavar="YYYY-MM-DD",
    help="The date on which a design is checked, if not today.",
)
system_option = click.option(
    "--system", default="", metavar="NAME", help="Take only one system of a project."
)
base_option = click.option(
    "--base", type=PATH, metavar="DESIGN", help="What all the designs or rows have in common."
)


def table_options(command: Callable[..., None]) -> Callable[..., None]:
    """Add the options that say how a table is read."""
    marks = {"point": ".", "comma": ",", None: ""}
    for option in (
        click.option(
            "--decimal",
            type=click.Choice(["point", "comma"]),
            callback=lambda _, __, word: marks[word],
            help="A table's decimal mark, where its cells do not show it.",
        ),
        click.option(
            "--encoding", default="", metavar="NAME", help="A table's code page, such as cp1250."
        ),
        click.option("--sheet", default="", metavar="NAME", help="The sheet of a workbook."),
    ):
        command = option(command)
    return command


def with_wildcards(
    _: click.Context, __: click.Parameter, paths: tuple[Path, ...]
) -> tuple[Path, ...]:
    """Expand * and ? in a name that no file has, as the shells of Windows do not. Brackets stay."""
    found: list[Path] = []
    for path in paths:
        pattern = str(path).replace("[", "[[]")
        is_pattern = bool(re.search(r"[*?]", pattern)) and not os.path.lexists(path)
        matches = glob.glob(pattern, recursive=True) if is_pattern else []  # noqa: PTH207 (it may be absolute)
        found += list(map(Path, sorted(matches))) or [path]
    return tuple(found)


def gathered_into(
    options: Callable[..., Options],
) -> Callable[[Callable[[Options], None]], Callable[..., None]]:
    """Pass a command's many parameters to its function as one dataclass, which has their names."""

    def decorate(function: Callable[[Options], None]) -> Callable[..., None]:
        @wraps(function)
        def command(**parameters: object) -> None:
            function(options(**parameters))

        return command

    return decorate


def output_option(help_text: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    return click.option("-o", "--output", type=PATH, metavar="FILE", help=help_text)


def outputs_option(help_text: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Return the option -o for a command that can write several files."""
    return click.option(
        "-o", "--output", "outputs", type=PATH, multiple=True, metavar="FILE", help=help_text
    )


def exit_code(verdict: str) -> int:
    return {"pass": 0, "fail": 1, "error": BAD_INPUT}.get(verdict, UNDECIDED)


def show(parts: "Iterable[Block]") -> None:
    from checker.report.formats import terminal

    if sys.stdout.isatty():
        terminal.show(parts)
    else:
        click.echo(terminal.plain(parts), nl=False)


def answer(output_format: str, data: Callable[[], Any], parts: "Iterable[Block]") -> None:
    """Print a result as --format asks: the JSON that `data` returns, or the parts."""
    if output_format == "json":
        show_json(data())
    else:
        show(parts)


def json_text(data: Any) -> str:
    """Return JSON that is escaped to ASCII, so that it is right in every code page."""
    return json.dumps(data, indent=2, allow_nan=False) + "\n"


def show_json(data: Any) -> None:
    click.echo(json_text(data), nl=False)


def _on_one_line(text: str) -> str:
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)


def say_error(message: str) -> None:
    click.echo(_on_one_line(message), err=True)


def say_lines(*lines: str) -> None:
    """Print sentences that may hold the user's text."""
    for line in lines:
        click.echo(_on_one_line(line))


def say_written(path: Path, output_format: str = "text") -> None:
    """Name a file that was written. A command that prints nothing else may also do so in JSON."""
    if output_format == "json":
        show_json({"written": str(path)})
    say_error(f"Wrote {path}")


_PLAIN = str.maketrans(
    {
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "×": "x",
        "−": "-",
        "─": "-",
        "│": "|",
        "├": "+",
        "└": "`",
        "…": "...",
        "•": "*",
        "°": "deg",
    }
    | {"Δ": "delta ", "µ": "u", "Ω": "ohm", "⁻": "^-"}
    | dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", strict=True))
)


def fall_back(error: UnicodeError) -> tuple[str, int]:
    """Spell out a character that the code page lacks. A "?" in 10⁻⁸ would change its meaning."""
    assert isinstance(error, UnicodeEncodeError)
    absent, before = error.object[error.start : error.end], error.object[: error.start]
    power = "^" if before.endswith("10") and absent[0] in "⁰¹²³⁴⁵⁶⁷⁸⁹" else ""
    return power + absent.translate(_PLAIN).encode("ascii", "replace").decode(), error.end

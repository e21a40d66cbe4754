"""Errors in the input: where each is, what is wrong, and how to correct it."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path


@dataclass(frozen=True, order=True)
class Location:
    """A file and a line in it. Line 0 stands for the whole file."""

    file: str
    line: int = 0
    # The letter of a table's column, as a spreadsheet shows it.
    column: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.column}{self.line}" if self.line else self.file


class ProblemKind(Enum):
    """The kinds of problem that some caller must tell apart. No code may depend on a message."""

    DUPLICATE_KEY = auto()
    NAMES_A_FILE = auto()
    UNKNOWN_FORMAT = auto()
    # A pack lacks its id or its rules, or has a value that no rule uses.
    PACK_INCOMPLETE = auto()
    OTHER = auto()


@dataclass(frozen=True)
class Problem:
    """One error in the input."""

    location: Location
    message: str
    kind: ProblemKind = ProblemKind.OTHER
    # The name of a value or a rule that is not defined, if that is the error.
    unknown_name: str = ""

    @property
    def place(self) -> Location:
        """The name under which `location` was released. Programs that catch `InputError` may read it."""
        return self.location

    def __str__(self) -> str:
        return f"{self.location}: {self.message}"


class InputError(Exception):
    """A design, a rule file or an argument cannot be used. `problems` lists every error found."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda problem: problem.location))
        super().__init__("\n".join(map(str, self.problems)))


def file_error(file: Path | str, message: str) -> InputError:
    """Return an `InputError` about a file as a whole."""
    return InputError(Problem(Location(str(file)), message))


class InvalidValue(ValueError):
    """An error found by code that does not know its location. `Problems.at` adds the location."""

    def __init__(
        self, message: str, kind: ProblemKind = ProblemKind.OTHER, unknown_name: str = ""
    ) -> None:
        super().__init__(message)
        self.kind, self.unknown_name = kind, unknown_name

    def at(self, location: Location, subject: str = "") -> Problem:
        """Return the error with its location, and with its subject before the message."""
        message = f"{subject}: {self}" if subject else str(self)
        return Problem(location, message, self.kind, self.unknown_name)


class Problems:
    """Collects errors, so that all the errors of a file are reported at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []
        self.remarks: list[str] = []

    def add(self, location: Location, message: str, kind: ProblemKind = ProblemKind.OTHER) -> None:
        self.found.append(Problem(location, message, kind))

    @contextmanager
    def at(self, location: Location, subject: str = "") -> Iterator[None]:
        """Record an error that is raised in the block, and continue after the block."""
        try:
            yield
        except InvalidValue as error:
            self.found.append(error.at(location, subject))
        except InputError as error:
            self.found.extend(error.problems)

    def raise_if_any(self) -> None:
        if self.found:
            raise InputError(*self.found)


def suggestion(typed: str, names: Iterable[str], list_up_to: int = 14) -> str:
    """Return the end of a message about an unknown name.

    It suggests the nearest name. If none is near and there are only a few, it lists them all.
    """
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in names}
    if nearest := get_close_matches(typed.lower()[:200], by_lower_case, n=1):
        return f'; did you mean "{by_lower_case[nearest[0]]}"?'
    if 0 < len(by_lower_case) <= list_up_to:
        return f"; expected one of: {', '.join(by_lower_case.values())}"
    return ""


def first_few(names: Sequence[str], limit: int) -> str:
    """Join up to `limit` names, and count the others."""
    more = f" and {len(names) - limit} more" if len(names) > limit else ""
    return ", ".join(names[:limit]) + more

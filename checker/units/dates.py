"""Dates, which are held as seconds so that they can be compared like any other quantity."""

import datetime
import re

import numpy as np
from numpy.typing import NDArray

from checker.problems import InvalidValue

DAY = 86_400.0
MONTH = 365 * DAY / 12
# A spreadsheet shows a bare year in a date cell as a day of 1905, which must be refused.
FIRST_DATE, LAST_DATE = datetime.date(1950, 1, 1), datetime.date(2199, 12, 31)

_YEAR_FIRST = re.compile(r"(\d{4})[-/](\d\d?)[-/](\d\d?)")
_DAY_FIRST = re.compile(r"(\d\d?)\.(\d\d?)\.(\d{4})")
_NUMPY_EPOCH = datetime.date(1970, 1, 1).toordinal()


def seconds_of(date: datetime.date) -> float:
    return date.toordinal() * DAY


def date_of(seconds: float) -> datetime.date:
    """Return the day that a time falls on. One beyond the calendar gives its first or last day."""
    return datetime.date.fromordinal(int(np.clip(seconds // DAY, 1, datetime.date.max.toordinal())))


def parse_date(text: str) -> float:
    """Read 2027-03-01 or 1.3.2027. A form such as 1/3/2027 is refused, since it has two meanings."""
    if match := _YEAR_FIRST.fullmatch(text.strip()):
        year, month, day = map(int, match.groups())
    elif match := _DAY_FIRST.fullmatch(text.strip()):
        day, month, year = map(int, match.groups())
    else:
        raise InvalidValue(
            f'"{text}" is not a date; write the year, month and day, as in 2027-03-01'
        )
    try:
        date = datetime.date(year, month, day)
    except ValueError:
        raise InvalidValue(f'"{text}" is no day of the calendar') from None
    if not FIRST_DATE <= date <= LAST_DATE:
        raise InvalidValue(f'"{text}" must be in the years {FIRST_DATE.year} to {LAST_DATE.year}')
    return seconds_of(date)


def add_months(dates: NDArray[np.float64], time: NDArray[np.float64]) -> NDArray[np.float64]:
    """Add a time that is a whole number of months by the calendar, and any other time as it is.

    A day that the month lacks becomes its last day, so a year after 29 February is 28 February.
    """
    months = np.round(time / MONTH)
    is_integer = (
        (np.abs(time / MONTH - months) < 1e-9) & (np.abs(months) < 1e5) & (np.abs(dates) < 1e12)
    )
    days = (
        (np.where(is_integer, dates // DAY, 0) - _NUMPY_EPOCH)
        .astype(np.int64)
        .astype("datetime64[D]")
    )
    month = days.astype("datetime64[M]")
    later = month + np.where(is_integer, months, 0).astype(np.int64)
    found = np.minimum(later + (days - month), (later + 1).astype("datetime64[D]") - 1)
    return np.where(is_integer, (found.astype(np.int64) + _NUMPY_EPOCH) * DAY, dates + time)

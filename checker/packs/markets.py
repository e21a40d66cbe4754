"""The markets of standards/markets.yaml."""

from collections.abc import Mapping
from functools import cache

from checker import shipped
from checker.inputs.documents import YamlNode, read_document
from checker.problems import InvalidValue, Location, Problems


@cache
def markets() -> dict[str, YamlNode]:
    """Return the entries of standards/markets.yaml, by id."""
    return read_document(shipped.STANDARDS / "markets.yaml", Problems()).entries


def check_markets(named: Mapping[str, Location], problems: Problems) -> None:
    """Add a problem for each market that is not known."""
    for market, location in named.items():
        with problems.at(location, "markets"):
            if market not in markets():
                raise InvalidValue(
                    f'"{market}" is not a known market; expected one of: {", ".join(markets())}'
                )

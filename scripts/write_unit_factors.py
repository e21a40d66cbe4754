"""Write standards/unit-factors.csv with pint, so that a check need not import pint."""

import pint

from checker.units.dimensions import BASE_UNITS
from checker.units.spellings import FACTORS, SPELLINGS

_BASES = ("[mass]", "[length]", "[time]", "[temperature]", "[current]", "[substance]")


def table() -> str:
    registry, rows = pint.UnitRegistry(), [["unit", "factor", *BASE_UNITS]]
    for name in SPELLINGS:
        quantity = registry(name).to_base_units()
        exponents = [f"{quantity.dimensionality.get(base, 0):g}" for base in _BASES]
        rows.append([name, repr(float(quantity.magnitude)), *exponents])
    return "".join(",".join(row) + "\n" for row in rows)


if __name__ == "__main__":
    FACTORS.write_text(table(), encoding="utf-8")

"""Compare the rule packs with published tables."""

from collections.abc import Iterator

from scripts.validation.layout import prose, table
from tests.designs import changed, limits
from tests.false_passes.search import LONG_RUN_RECORD, STANDARDS, search
from tests.false_passes.worsening import STEPS
from tests.validation import test_en_378 as decree
from tests.validation import test_iec_60335 as manuals
from tests.validation import test_maker_examples as makers


def _maker_rows() -> Iterator[list[str]]:
    pairs = zip(makers.lg_values(), makers.LG_THERMA_V, strict=True)
    worst = max(abs(found - printed) for found, printed in pairs)
    yield [
        "LG Therma V: R-32 charge in 16 floor areas",
        "0.28 to 2.74 kg",
        f"within {1000 * worst:.1f} g",
    ]
    yield [
        "Daikin VRV 5: joined rooms with an alarm",
        "23.6 kg",
        f"{makers.daikin_joined_limit():.2f} kg",
    ]
    yield [
        "Daikin Magnitude: longest relief vent for five bores",
        ", ".join(f"{feet:g}" for *_, feet in makers.DAIKIN_VENTS) + " ft",
        ", ".join(f"{makers.vent_length(b, f):.1f}" for b, f, _ in makers.DAIKIN_VENTS) + " ft",
    ]
    yield [
        "Exhaust of an enclosure with 988 g of propane",
        "over 34 m³/h",
        f"{makers.enclosure_airflow():.1f} m³/h",
    ]


def blocks() -> Iterator[str]:
    """Yield the headings, paragraphs and tables of this section."""
    yield "## Rule packs"
    areas = manuals.formula_values(range(1, 46))
    worst = max(
        abs(found - printed) for found, printed in zip(areas, manuals.PANASONIC, strict=True)
    )
    propane = changed(decree.ROOM, equipment__refrigerant="R-290", equipment__charge="300 g")
    floors = [
        limits(changed(propane, equipment__mounting=m), "en-378")["min_area"]["value"]
        for m in ("floor", "window", "wall", "ceiling")
    ]
    yield table(
        ["Case", "Published", "flamecheck"],
        [
            [
                "Panasonic manual: R-32 charge in 45 floor areas",
                "0.138 to 2.299 kg",
                f"within {1000 * worst:.1f} g",
            ],
            [
                "Spanish decree, example 1: R-410A in a bedroom",
                "19 kg",
                f"{decree.largest():.3f} kg",
            ],
            [
                "Its example 5: floor area for 300 g of propane",
                "142.1, 51.2, 15.8, 10.6 m²",
                ", ".join(f"{a:.2f}" for a in floors) + " m²",
            ],
            *_maker_rows(),
        ],
    )
    yield prose("""
        The tests also reproduce the Johnson, Daikin, Goodman, LG, Toshiba and Intrysys tables for IEC and UL 60335-2-40, the
        decree's examples 3 and 7 and its QLMV table, the mechanical code's concentration limits, the fire
        code's exhaust rates, and published relief calculations. Where a source is wrong they expect the
        recomputed value:

        - The CFM Distributors article's 168.3 ft² is the area for 35 lb, not for its 38 lb (182.7 ft²).
        - The decree's example 2 mixes two cells of its own table. By the table the limit is 1.463 kg.
        - The Panasonic manual applies the formula from 1.84 kg. Up to 1.842 kg any room will do.
        - LG's North American table is met with a release height of 2.5 m, which is a guess.
        - Daikin does not give the valve's capacity for its vents. It is fitted to a row that is not compared.

        No published example is known for ASHRAE 15's class 2L formulas, releasable charge or opening sizes,
        nor for edition 7's propane routes, altitude or the floor area of IEC 60335-2-89. Those rules are
        compared only with separate calculations of the same formulas.

        `python -m scripts.mutate_rules` changes each threshold and flips each comparison of the shipped rules,
        one at a time, and lists the changes that no inline example catches. The examples of an edition also
        count for the formulas that it inherits.
        """)
    yield from _search_blocks()


def _search_blocks() -> Iterator[str]:
    """Run the seeded search of the test suite, and yield its size and its result."""
    found = search()
    yield "### Search for false passes"
    yield prose(f"""
        The test suite draws designs at random from the field declarations, for each of the {len(STANDARDS)} packs
        that limit charge or judge ignition sources, and for two pairs of them. It checks each design with no
        evidence, and again with evidence for every rule of the standard. An oracle that shares no code or
        data file with the rules objects to a pass in two cases:

        - The charge is above the standard's small-charge exemption, and is above the LFL when mixed into the
          free volume of a listed room. With evidence, the oracle allows for valves, ducts, openings between
          rooms, a machinery room and a ventilated enclosure.
        - An exposed source of the equipment is a flame, or is hotter than the auto-ignition temperature
          (700 °C for class 2L). With evidence, it allows the faults that EN 1127-1 allows for the category.

        Each drawn design is also made worse: more charge, a smaller or lower room, less airflow, one more
        source, or one protection fewer.
        """)
    yield table(
        ["With the fixed seed", "Count"],
        [
            ["Designs, with the worse ones", f"{found.designs:,}"],
            ["Checks that pass", f"{found.count('pass'):,}"],
            ["Checks that the oracle would not let pass", f"{found.unsafe:,}"],
            ["False passes", f"{len(found.false_passes):,}"],
            ["Comparisons with a worse design", f"{found.comparisons.total():,}"],
            ["Better verdicts outside the steps below", f"{len(found.improvements):,}"],
        ],
    )
    yield "A worse design may get a better verdict only at these steps:"
    yield "\n".join(f"- {step.reason}" for step in STEPS)
    yield prose("""
        The same tests require that plain designs at half their limit pass with the inputs and evidence that
        the first release needed, and that an outdoor monobloc or chiller is never asked for rooms. The oracle
        knows eight refrigerants, and the search draws no inputs of the risk model.

        `pytest tests/false_passes` runs this search. With `--hypothesis-profile long` it goes on with fresh seeds
        for 20 minutes, or for `SEARCH_MINUTES`, and prints its size and the designs that break a property.
        """)
    yield f"The long search ran {LONG_RUN_RECORD.read_text(encoding='utf-8').strip()}"

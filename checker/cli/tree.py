"""The command `flamecheck tree`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from checker.cli import conventions as cli

if TYPE_CHECKING:
    from checker.evaluation.scope import Scope
    from checker.studies.tree_queries import TreeAnswers

_TRIALS = click.IntRange(1, 10_000_000)
_IF_TOO_LARGE = (
    "estimate one gate with --simulate TRIALS and no other analysis, or raise --time-limit"
)


@click.command("tree", short_help="Quantify a fault tree or an event tree exactly.")
@click.argument("files", nargs=-1, required=True, type=cli.PATH, callback=cli.with_wildcards)
@click.option(
    "--top", default="", metavar="GATE", help="The gate to quantify, if not the tree's top."
)
@click.option(
    "--outcome", default="", metavar="NAME", help="The outcome of the event trees to analyse."
)
@click.option(
    "--design", type=cli.PATH, metavar="FILE", help="The design that the tree's formulas read."
)
@click.option("--show", "drawing", is_flag=True, help="Draw the tree, and list its events.")
@click.option("--cut-sets", is_flag=True, help="List the minimal cut sets, the likeliest first.")
@click.option(
    "--most",
    "max_cut_sets",
    type=click.IntRange(1, 1_000_000),
    help="How many to list: 20 as text, 100,000 as JSON.",
)
@click.option(
    "--max-order", type=click.IntRange(1), help="Only cut sets of at most so many events."
)
@click.option("--importance", is_flag=True, help="Rank the events by importance.")
@click.option(
    "--uncertainty", is_flag=True, help="Draw the distributions, and give the mean and percentiles."
)
@click.option(
    "--trials",
    "uncertainty_trials",
    type=_TRIALS,
    default=10_000,
    show_default=True,
    help="The number of draws.",
)
@click.option(
    "--threshold",
    type=cli.FINITE,
    help="Also give the chance of exceeding this (a year, for sequences).",
)
@click.option("--sensitivity", is_flag=True, help="Vary each input in turn.")
@click.option(
    "--sweep",
    "sweeps",
    multiple=True,
    metavar="NAME=V1,V2,...",
    help="Try these values of one input.",
)
@click.option(
    "--simulate",
    "simulation_trials",
    type=click.IntRange(1, 100_000_000),
    metavar="TRIALS",
    help="Cross-check by Monte Carlo simulation, or estimate a tree that is too large.",
)
@click.option(
    "--seed", type=click.IntRange(0), default=0, show_default=True, help="The seed of all draws."
)
@click.option(
    "--mission-time",
    type=cli.FINITE,
    default=8760.0,
    metavar="HOURS",
    help="For Open-PSA; 8760 by default.",
)
@click.option(
    "--time-limit",
    type=cli.FINITE,
    metavar="SECONDS",
    help="Give up an exact calculation after this time; 30 by default.",
)
@cli.rules_option
@cli.format_option
@cli.output_option("Write the tree as Open-PSA (.xml), or the results (.json).")
def command(
    files: tuple[Path, ...],
    design: Path | None,
    mission_time: float,
    rules: tuple[Path, ...],
    output_format: str,
    output: Path | None,
    **asked: Any,
) -> None:
    """Quantify the one tree that FILES hold together, in YAML or in Open-PSA XML."""
    from checker.report.json.tree_json import tree_json
    from checker.studies.tree_queries import TreeQuestions, answer_questions
    from checker.trees.files.tree_loader import load_tree, too_large_as_input_error

    asked["max_cut_sets"] = asked["max_cut_sets"] or (100_000 if output_format == "json" else 20)
    file = load_tree(files, lambda: _design_scope(design, rules), mission_time)
    file.require_values()
    with too_large_as_input_error(file.location, _IF_TOO_LARGE):
        answers = answer_questions(file, TreeQuestions(**asked))

    if output:
        _write(output, answers, inputs=[*files, design] if design else files)
    if output_format == "json":
        cli.show_json(tree_json(answers))
    else:
        from checker.report.sections.tree_view import tree_parts

        # Nothing is printed until the diagram is complete, because drawing it can exceed the limits.
        with too_large_as_input_error(file.location):
            parts = list(tree_parts(answers, asked["drawing"]))
        cli.show(parts)
    if output:
        cli.say_written(output)


def _design_scope(design: Path | None, rules: tuple[Path, ...]) -> "Scope":
    """Return the values that the formulas of the tree can read. Without a design, all are missing."""
    from checker.designs.checks import inputs_of
    from checker.designs.loading import load_design
    from checker.evaluation.scope import Scope
    from checker.inputs.designs import Design
    from checker.packs.library import open_library
    from checker.problems import Location
    from checker.risk.tree_model import tree_scope

    library = open_library(rules)
    loaded = load_design(design, library) if design else Design(Location("--design"))
    return tree_scope(Scope.of(inputs_of(loaded, library), library.symbols))


def _write(output: Path, answers: "TreeAnswers", inputs: Sequence[Path]) -> None:
    from checker.problems import file_error
    from checker.report.json.tree_json import tree_json
    from checker.report.output_files import kind_of_output, write_file
    from checker.trees.files.open_psa_writer import to_open_psa

    if kind_of_output(output, (".xml", ".json")) == ".json":
        content = cli.json_text(tree_json(answers))
    elif answers.is_event_tree:
        raise file_error(output, "event trees are not written as Open-PSA; name a gate with --top")
    else:
        content = to_open_psa(answers.file, answers.analysis.tops[0])
    write_file(output, content, inputs)

"""Check many designs: a table, several files, a folder or a sweep."""

from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from os import PathLike
from pathlib import Path

from checker.api.single import Folders, PathName, library_of
from checker.designs.checks import require_one_system
from checker.designs.loading import load_base, load_design
from checker.inputs.designs import Design
from checker.inputs.tables.files import TableOptions, is_table, open_tables
from checker.inputs.tables.sheets import Tables
from checker.inputs.tables.sweeps import one_blank_row
from checker.packs.library import Library
from checker.problems import Location, file_error
from checker.report.catalogue_summary import Catalogue as Catalogue
from checker.report.output_files import kind_of_output, replacing, require_writable
from checker.studies.catalogue.design_files import design_files, files_run
from checker.studies.catalogue.opening import Layouts, layouts_of
from checker.studies.catalogue.rows import table_run
from checker.studies.catalogue.runs import Job, Run
from checker.studies.catalogue.schedules import project_in

CATALOGUE_ENDINGS = (".csv", ".tsv", ".xlsx", ".xml", ".json")
# The limits of a design take about twenty times as long as its verdict.
MAX_SEARCHED = 10_000
# The public name of the result.


def check_many(
    sources: PathName | Iterable[PathName],
    standards: str | Sequence[str] = (),
    *,
    base: PathName | None = None,
    sweep: Sequence[str] = (),
    output: PathName | None = None,
    rules: Folders = (),
    strict: bool = False,
    sheet: str = "",
    encoding: str = "",
    decimal: str = "",
    columns: Mapping[str, str | None] | None = None,
    limits: bool = True,
) -> Catalogue:
    """Check one table, or any design files and folders. `output` is written as the rows are checked.

    `columns` gives the field for some of a table's headers. None carries a column to the results.
    Without `limits`, the allowed charge and the least area of each design are not searched.
    """
    paths = [Path(sources)] if isinstance(sources, str | PathLike) else list(map(Path, sources))
    ids = [standards] if isinstance(standards, str) else standards
    job = Job(library_of(rules), ids, strict, {}, MAX_SEARCHED if limits else 0)
    options = _table_options(sheet, encoding, decimal, columns)
    return summary_of(paths, _path(base), sweep, job, options, _path(output))


def _path(name: PathName | None) -> Path | None:
    return Path(name) if name else None


def summary_of(
    sources: Sequence[Path],
    base: Path | None,
    sweep: Sequence[str],
    job: Job,
    options: TableOptions,
    output: Path | None,
) -> Catalogue:
    """Do the run that `run_of` prepares, for files and folders, and write its results to `output`."""
    if output:
        kind_of_output(output, CATALOGUE_ENDINGS)
        require_writable(output)
    # The results of an earlier run may lie in a folder that is checked.
    paths = [
        path
        for path in design_files(sources)
        if path in sources or not (output and path.resolve() == output.resolve())
    ]
    run = run_of(paths, base, sweep, job, options)
    return run_and_write(run, job, output, [*paths, base] if base else paths)


def run_of(
    paths: Sequence[Path], base: Path | None, sweep: Sequence[str], job: Job, options: TableOptions
) -> Run:
    """Prepare the run for one table, one design with a sweep, or any number of design files."""
    if not (sweep or any(map(is_table, paths))):
        if options.columns:
            raise file_error(Path("--column"), "is for a table, not for design files")
        if base:
            load_base(base, job.library)
        return files_run(paths, base, job)
    if len(paths) != 1:
        raise file_error(
            paths[1], "a table or a sweep takes one file; check the others by themselves"
        )
    return table_run(open_layouts(paths[0], base, sweep, job.library, options), job)


def load_schedule(
    table: PathName,
    group: str,
    *,
    base: PathName | None = None,
    rules: Folders = (),
    sheet: str = "",
    encoding: str = "",
    decimal: str = "",
    columns: Mapping[str, str | None] | None = None,
) -> Design:
    """Read a table as a project. Each row is a room, and the column `group` names its system."""
    options = _table_options(sheet, encoding, decimal, columns)
    return project_in(
        open_layouts(Path(table), _path(base), (), library_of(rules), options, group), group
    )


def _table_options(
    sheet: str, encoding: str, decimal: str, columns: Mapping[str, str | None] | None
) -> TableOptions:
    mapped = tuple(f"{header}={field or ''}" for header, field in (columns or {}).items())
    return TableOptions(sheet, encoding, decimal, mapped)


def open_layouts(
    path: Path,
    base: Path | None,
    sweep: Sequence[str],
    library: Library,
    options: TableOptions,
    group: str = "",
) -> Layouts:
    """Open a table over its base. A design with a sweep is read as a table of one blank row."""
    if not is_table(path):
        design = require_one_system(load_design(path, library, base))
        row = Tables([one_blank_row(Location(str(path)))])
        return layouts_of(lambda _: row, design, library, options.columns, sweep)
    common = load_base(base, library) if base else Design(Location(str(path)), folder=path.parent)
    return layouts_of(
        lambda headers: open_tables(path, headers, options),
        common,
        library,
        options.columns,
        sweep,
        group,
    )


def run_and_write(
    run: Run, job: Job, output: Path | None, inputs: Sequence[Path] = ()
) -> Catalogue:
    """Do the run and write its results to `output`, which may not be one of the `inputs`."""
    summary = Catalogue(run, job.warnings, job.strict)
    if output is None:
        deque(summary.blocks(), maxlen=0)
        return summary
    from checker.report.catalogue_files import write_results

    with replacing(output, [*inputs, *job.library.own_files]) as draft:
        write_results(draft, kind_of_output(output, CATALOGUE_ENDINGS), summary)
    return summary

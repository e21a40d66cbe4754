"""Check several design files, or the folders that hold them."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from checker import progress
from checker.designs.assembly import unreached_rooms
from checker.designs.checks import inputs_of
from checker.designs.loading import base_for_files, load_design
from checker.designs.ties import ambiguous_findings, without_findings
from checker.engine.pack_choice import choose_packs, with_companions
from checker.inputs.designs import Design
from checker.packs.folders import HEADER
from checker.packs.pack import Pack
from checker.problems import InputError, file_error
from checker.risk.named_files import named_files
from checker.studies.catalogue.blocks import Block
from checker.studies.catalogue.runs import Job, Run, one_line
from checker.studies.catalogue.screening import rule_keys

_Loaded = tuple[Path, tuple[Design, list[Pack]] | InputError]


def design_files(sources: Sequence[Path]) -> list[Path]:
    """List the files. A folder stands for the YAML and JSON files below it, except rule packs."""
    files: list[Path] = []
    for source in sources:
        found = list(_below(source)) if os.path.isdir(source) else [source]  # noqa: PTH112 (it never raises)
        if not found:
            raise file_error(source, "holds no YAML or JSON design")
        files += found
    return list(dict.fromkeys(files))


def _below(source: Path) -> Iterator[Path]:
    def unreadable(error: OSError) -> None:
        raise file_error(error.filename, f"cannot be read: {error.strerror}")

    for folder, inside, names in os.walk(source, onerror=unreadable):
        inside[:] = sorted(name for name in inside if not name.startswith("."))
        for name in sorted(names) if HEADER not in names else ():
            if name.lower().endswith((".yaml", ".yml", ".json")) and not name.startswith("."):
                yield Path(folder, name)


def files_run(files: Sequence[Path], base: Path | None, job: Job) -> Run:
    """Prepare to check the files. The base design and the designs' fault trees are not designs.

    Each system of a project counts as a design.
    """
    shared = base_for_files(base, job.library) if base else None
    loaded = [(file, found) for file in files for found in _load(file, shared, job)]
    if shared:
        loaded = _without_ambiguous(loaded, shared, base, job)
    good = [found for _, found in loaded if not isinstance(found, InputError)]
    named = (path for design, _ in good for path in named_files(design).values())
    parts = {path.resolve() for path in (base, *named) if path}
    loaded = [(file, found) for file, found in loaded if file.resolve() not in parts] or loaded
    packs = with_companions([pack for _, own in good for pack in own], job.library)
    job = job.for_run_of(len(loaded), packs)
    origins = [file.as_posix() for file, _ in loaded]
    names = [
        origin if isinstance(found, InputError) else found[0].text("name", origin)
        for origin, (_, found) in zip(origins, loaded, strict=True)
    ]

    def blocks() -> Iterator[Block]:
        block = Block(rule_keys(packs), names, origins)
        for row, (_, found) in enumerate(loaded):
            progress.advance("Checking designs", row, len(loaded))
            if isinstance(found, InputError):
                block.refuse(row, one_line(found))
            else:
                job.check(inputs_of(found[0], job.library), found[1], block, np.array([row]))
        progress.advance("Checking designs", len(loaded), len(loaded))
        yield block

    return Run(
        packs,
        "file",
        [],
        any(design.describes_risk for design, _ in good),
        "".join([*names, *origins]).isascii(),
        blocks,
        has_limits=bool(job.max_searched),
        units="ip" if {design.text("units") for design, _ in good} == {"ip"} else "si",
    )


def _without_ambiguous(
    loaded: list[_Loaded], shared: Design, base: Path | None, job: Job
) -> list[_Loaded]:
    """Files that differ cannot all take a finding of their base as found for them."""
    designs = [own[0] for file, own in loaded if isinstance(own, tuple) and file != base]
    found = ambiguous_findings(shared, designs, job.library)
    return [
        (file, (without_findings(own[0], found), own[1]) if isinstance(own, tuple) else own)
        for file, own in loaded
    ]


def _load(
    file: Path, base: Design | None, job: Job
) -> list[tuple[Design, list[Pack]] | InputError]:
    try:
        design = load_design(file, job.library, base)
        job.warnings.update(dict.fromkeys(f"{file}: {text}" for text in unreached_rooms(design)))
        return [
            (each, choose_packs(each, job.library, job.standards))
            for each in design.systems or [design]
        ]
    except InputError as error:
        return [error]

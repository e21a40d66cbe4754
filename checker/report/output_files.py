"""Write output files safely. A file is written completely or not at all, and never over an input."""

import os
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from checker.problems import file_error
from checker.report.blocks import Document
from checker.report.formats.rows import to_delimited

SHEET_ENDINGS = (".xlsx", ".csv", ".tsv")
DOCUMENT_ENDINGS = (*SHEET_ENDINGS, ".html", ".pdf")
_IS_OPEN = "is open in another program, such as Excel; close it, or choose another name"


def kind_of_output(path: Path, endings: Collection[str]) -> str:
    """Return the ending of `path` in lower case. Raise `InputError` if it is not one of `endings`."""
    if path.suffix.lower() not in endings:
        raise file_error(
            path, f"the ending chooses the kind of file; use one of {', '.join(endings)}"
        )
    return path.suffix.lower()


def require_writable(path: Path) -> None:
    """Raise `InputError` if another program holds the file, as Excel does on Windows while it is open."""
    try:
        if path.is_file() and os.access(path, os.W_OK):
            path.open("rb+").close()
    except PermissionError:
        raise file_error(path, _IS_OPEN) from None
    except (OSError, ValueError):
        # Any other cause is reported when the file is written.
        return


def _target_and_temporary(path: Path) -> tuple[Path, Path]:
    target = path.resolve()
    if not target.parent.is_dir():
        raise file_error(path, f"cannot be written: there is no folder {path.parent}")
    return target, target.with_name(f".{os.urandom(6).hex()}.part")


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a temporary file to write. It replaces `path` if the block ends without an error.

    Raises `InputError` if `path` is one of the `inputs` or cannot be written.
    """
    try:
        if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
            raise file_error(path, "is one of the inputs; choose another name for the output")
        target, temporary = _target_and_temporary(path)
        try:
            temporary.touch()
            yield temporary
            with temporary.open("rb+") as file:
                os.fsync(file.fileno())
            temporary.replace(target)
        finally:
            if temporary.exists():
                temporary.unlink()
    except OSError as error:
        require_writable(path)
        raise file_error(path, f"cannot be written: {error.strerror}") from None


def write_file(path: Path, content: str | bytes, inputs: Iterable[Path] = ()) -> None:
    """Write `content` to `path`, with text as UTF-8. Refuse to overwrite one of the `inputs`."""
    if isinstance(content, str):
        content = content.encode("utf-8", "replace")
    with replacing(path, inputs) as temporary:
        temporary.write_bytes(content)


def write_document(path: Path, document: Document, inputs: Iterable[Path]) -> None:
    """Write the document in the format that the ending of `path` names."""
    match kind_of_output(path, DOCUMENT_ENDINGS):
        case ".html":
            from checker.report.formats.html import to_html

            write_file(path, to_html(document), inputs)
        case ".pdf":
            from checker.report.formats.pdf import to_pdf

            write_file(path, to_pdf(document), inputs)
        case ".xlsx":
            from checker.report.formats.workbook import to_workbook

            write_file(path, to_workbook(document), inputs)
        case ending:
            write_file(path, to_delimited(document, "\t" if ending == ".tsv" else ","), inputs)


def write_folder(folder: Path, files: Mapping[str, str]) -> None:
    """Write a new folder with these files, each by its path in it. An empty folder may be there."""
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise file_error(folder, "exists already; choose another name, or delete it first")
        target, temporary = _target_and_temporary(folder)
        try:
            for path, text in files.items():
                (temporary / path).parent.mkdir(parents=True, exist_ok=True)
                (temporary / path).write_bytes(text.encode("utf-8", "replace"))
            if target.is_dir():
                for part in temporary.iterdir():
                    part.rename(target / part.name)
            else:
                temporary.rename(target)
        finally:
            from shutil import rmtree

            rmtree(temporary, ignore_errors=True)
    except OSError as error:
        raise file_error(folder, f"cannot be written: {error.strerror}") from None

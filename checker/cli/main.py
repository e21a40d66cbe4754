"""The `flamecheck` command."""

import atexit
import codecs
import errno
import gc
import io
import os
import sys
import traceback
import warnings
from contextlib import suppress
from importlib import import_module

import click

from checker.cli.conventions import BAD_INPUT, INTERNAL_ERROR, fall_back, say_error
from checker.cli.progress_bar import showing_progress
from checker.problems import InputError
from checker.version import __version__

_COMMANDS = (
    "check",
    "limits",
    "risk",
    "cfd",
    "tree",
    "compare",
    "fleet",
    "verify",
    "diff",
    "serve",
    "rules",
    "init",
    "refrigerant",
    "schema",
)
_MAX_ERRORS = 100
_TRACEBACK = "FLAMECHECK_TRACEBACK"
_INTERRUPTED, _BROKEN_PIPE = 130, 141


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"checker.cli.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> None:
        """Run a command, and give each error its own exit code.

        click would exit with 1 on an interrupt or a closed pipe, and here 1 means "fail".
        """
        try:
            with showing_progress():
                super().invoke(ctx)
        except InputError as error:
            for problem in error.problems[:_MAX_ERRORS]:
                say_error(str(problem))
            if more := len(error.problems[_MAX_ERRORS:]):
                say_error(f"... and {more} more")
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            say_error("Interrupted.")
            ctx.exit(_INTERRUPTED)
        except OSError as error:
            if not _is_closed_pipe(error):
                raise
            _drop_output()
            ctx.exit(_BROKEN_PIPE)


def _is_closed_pipe(error: OSError) -> bool:
    """On Windows, writing to a closed pipe raises EINVAL, with no file name."""
    return error.errno == errno.EPIPE or (error.errno == errno.EINVAL and not error.filename)


def _drop_output() -> None:
    """Keep Python from trying again, as it exits, to write what could not be written."""
    with suppress(OSError, ValueError, AttributeError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="flamecheck")
def main() -> None:
    """Check equipment with flammable refrigerants against safety standards.

    Start with "flamecheck init -o design.yaml", then "flamecheck check design.yaml".

    Exit codes: 0 pass, 1 fail, 2 bad input or usage, 3 any other verdict, 4 an internal error.
    """


def run() -> None:
    """Start the command line, with output that is safe in any code page."""
    # Nearly all that a command builds lives until it ends, so searches for garbage find little.
    gc.set_threshold(100_000, 100, 10)
    atexit.register(gc.freeze)
    codecs.register_error("flamecheck", fall_back)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="flamecheck")
    warnings.showwarning = lambda message, *_, **__: say_error(f"Warning: {message}")
    # The matrices are small, so further threads only take time to start and to wait for.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        main(prog_name="flamecheck", windows_expand_args=False)
    except Exception as error:
        # Python would exit with 1, which here means "fail".
        _drop_output()
        with suppress(OSError):
            say_error(_crash_message(error))
            if os.environ.get(_TRACEBACK):
                traceback.print_exc()
        os._exit(INTERNAL_ERROR)


def _crash_message(error: Exception) -> str:
    if isinstance(error, OSError) and error.errno in (
        errno.ENOSPC,
        errno.EIO,
        errno.EFBIG,
        errno.EBADF,
    ):
        return f"The output could not be written: {error.strerror}. No verdict was given."
    return (
        f"flamecheck stopped on an error of its own, and gives no verdict: {type(error).__name__}: "
        f"{str(error)[:300]}. Please report it; {_TRACEBACK}=1 shows the details."
    )

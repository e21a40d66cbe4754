"""Fill Jinja templates, of which a user's folder may replace any."""

import traceback
from collections.abc import Mapping
from pathlib import Path

from jinja2 import (
    ChoiceLoader,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateSyntaxError,
)
from jinja2.sandbox import ImmutableSandboxedEnvironment

from checker.problems import InputError, Location, Problem


def sandbox(shipped: Path, own: Path | None, is_html: bool) -> ImmutableSandboxedEnvironment:
    """Return a sandboxed Jinja environment for the templates in the folder `shipped`.

    A file in `own` replaces the shipped file of the same name. It can still use the shipped file,
    as `default/NAME`.
    """
    built_in = FileSystemLoader(shipped)
    loaders = [FileSystemLoader(own or []), built_in, PrefixLoader({"default": built_in})]
    return ImmutableSandboxedEnvironment(
        loader=ChoiceLoader(loaders),
        autoescape=is_html,
        keep_trailing_newline=not is_html,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def render(
    templates: ImmutableSandboxedEnvironment,
    name: str,
    values: Mapping[str, object],
    own: Path | None,
) -> str:
    """Fill one template. An error in a template of the user's `own` folder raises `InputError`."""
    try:
        return templates.get_template(name).render(values)
    except Exception as error:
        if own is None:
            raise
        message = error.message if isinstance(error, TemplateSyntaxError) else error
        raise InputError(
            Problem(_error_location(error, own), f"cannot be rendered: {message}")
        ) from None


def _error_location(error: Exception, folder: Path) -> Location:
    """Find the line of the user's template that failed. Jinja puts such lines in the traceback."""
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if Path(frame.filename).is_relative_to(folder):
            return Location(frame.filename, frame.lineno or 0)
    return Location(str(folder))

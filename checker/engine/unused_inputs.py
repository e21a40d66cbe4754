"""Find the inputs that a design gives and that nothing read."""

from collections.abc import Collection, Iterator

from checker.inputs.declarations import Fields
from checker.inputs.designs import Design, label
from checker.inputs.field_paths import PIPES_ONLY, ROOM_RELEASE_HEIGHT
from checker.inputs.fields import Field

# These are for the report's reader, and not for any rule.
_DESCRIPTIVE_KEYS = ("name", "notes", "units")
# A project marks each room with only pipes and gives it a release height, whether a rule needs that or not.
_OF_PIPE_ROOMS = (ROOM_RELEASE_HEIGHT, PIPES_ONLY)


def unused_inputs(design: Design, fields: Fields, read: Collection[str]) -> Iterator[str]:
    """Yield the name of each given input whose path is not among those that were `read`.

    They come in the order of their declaration, so that it does not depend on how the file is written.
    """

    def is_unused(field: Field) -> bool:
        return (
            field.path not in read
            and field.key not in _DESCRIPTIVE_KEYS
            and not field.is_about_report
        )

    for field in filter(is_unused, fields.values()):
        owner = fields.list_of(field)
        records = design.lists.get(owner.path, ()) if owner else [design.entries]
        for index, record in enumerate(records):
            if field.path in record and not (field.path in _OF_PIPE_ROOMS and PIPES_ONLY in record):
                yield label(field, fields, index)

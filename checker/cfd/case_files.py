"""Write the files of an OpenFOAM case from their templates."""

from dataclasses import asdict, dataclass
from pathlib import Path

from checker import shipped
from checker.cfd.case_folder import RECORD, fingerprint, record_text
from checker.cfd.layout import block_mesh, layout_of
from checker.models.gas import AIR_MOLAR_MASS, vapour_density
from checker.models.layers import fan_momentum
from checker.risk.imported.room import CfdRoom, Names
from checker.templating import render, sandbox

TEMPLATES = shipped.TEMPLATES / "cfd"
# The fields are written this many times while the gas leaks.
WRITES_IN_LEAK = 24


@dataclass(frozen=True)
class Settings:
    """How a case is solved. `diffusivity` is that of the gas in air (m²/s).

    The run goes on after the leak for `writes_after_leak` of its `WRITES_IN_LEAK` intervals.
    """

    diffusivity: float
    turbulence: str = "laminar"
    refinement: float = 1.0
    writes_after_leak: int = 4


def case_files(
    room: CfdRoom, names: Names, settings: Settings, templates: Path | None = None
) -> dict[str, str]:
    """Return the text of each file of the case, by its path. A file in `templates` replaces ours."""
    layout = layout_of(room, settings.refinement)
    air = float(vapour_density(AIR_MOLAR_MASS))
    gas_in_mixture = room.exit_concentration * room.molar_mass
    mixture = gas_in_mixture + (1 - room.exit_concentration) * AIR_MOLAR_MASS
    interval = room.leak_time / WRITES_IN_LEAK
    values = {
        "room": room,
        "names": names,
        "settings": settings,
        "mesh": block_mesh(layout),
        "air_density": air,
        "air_molar_mass": AIR_MOLAR_MASS,
        "exit_mass_fraction": gas_in_mixture / mixture,
        "exit_density": vapour_density(mixture),
        "outlet_height": sum(layout.outlet[2]) / 2,
        "fan_thrust": air * float(fan_momentum(room.fan + room.extra_fan)),
        "write_interval": interval,
        "end_time": room.leak_time + settings.writes_after_leak * interval,
    }
    environment = sandbox(TEMPLATES, templates, is_html=False)
    environment.finalize = _as_text
    paths = {
        path.relative_to(folder).as_posix()
        for folder in filter(None, (TEMPLATES, templates))
        for path in folder.rglob("[!_.]*")
        if path.is_file() and path.name.lower() not in ("thumbs.db", "desktop.ini")
    }
    files = {path: render(environment, path, values, templates) for path in sorted(paths)}
    files = {path: text for path, text in files.items() if text.strip()}
    record = {
        "format": 1,
        "names": asdict(names),
        "room": asdict(room),
        "files": {path: fingerprint(text.encode()) for path, text in files.items()},
        "own_templates": [path for path in files if templates and (templates / path).is_file()],
    }
    return files | {RECORD: record_text(record)}


def _as_text(value: object) -> object:
    """Round a number to ten digits, and keep the user's text on one line, inside its comment."""
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, str):
        return "".join(each if each.isprintable() else " " for each in value)
    return value

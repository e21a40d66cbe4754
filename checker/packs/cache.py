"""Keep the compiled shipped packs between runs, since compiling them is a third of a check.

A file of the cache is a pickle after a checksum. The checksum covers the pickle, its name, and the
content of every file that it was made from. So a stale or damaged file is never loaded, and is
written anew. Loading a pickle can run code, so the folder and the file must be the user's alone.
If anything stands in the way, the packs are compiled as if there were no cache.
"""

import gc
import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any, TypeVar, cast

from checker import shipped

Kept = TypeVar("Kept")

_PACKAGE = Path(__file__).resolve().parent.parent
# With the modules beside them, these are all the code that `checker.packs` may import.
_CODE = ("packs", "inputs", "language", "models", "units")
_WRITABLE_BY_OTHERS = 0o022


def users_cache() -> "Cache | None":
    """Return the cache that the environment names. There is none where files have no POSIX owner."""
    folder = os.environ.get(shipped.CACHE_VARIABLE)
    return Cache(Path(folder)) if folder and folder != "off" and os.name == "posix" else None


@dataclass(frozen=True)
class Cache:
    """A folder of things that follow from the shipped files alone."""

    folder: Path

    def kept(self, name: str, make: Callable[[], Kept], shared: Sequence[object] = ()) -> Kept:
        """Return what `make` returns. It may refer to the `shared` objects, which are not stored."""
        with suppress(OSError):
            if data := self._read(name):
                loaded = _Unpickler(data, shared).load()
                # All this lives as long as the process, so no search for garbage need visit it.
                gc.freeze()
                return cast(Kept, loaded)
        made = make()
        with suppress(OSError):
            self._write(name, made, shared)
        return made

    @cached_property
    def _sources(self) -> bytes:
        return _fingerprint()

    def _checksum(self, name: str, data: bytes) -> bytes:
        return hashlib.sha256(self._sources + name.encode() + b"\0" + data).digest()

    def _read(self, name: str) -> bytes:
        """Return the pickle, or nothing if it is stale or damaged."""
        size = len(self._sources)
        with (
            self._own_folder() as folder,
            open(name, "rb", opener=partial(_open_own, folder)) as file,
        ):
            checksum, data = file.read(size), file.read()
        return data if checksum == self._checksum(name, data) else b""

    def _write(self, name: str, made: object, shared: Sequence[object]) -> None:
        self.folder.mkdir(0o700, parents=True, exist_ok=True)
        # Another run must never see half a file.
        draft = f"{name}.{os.urandom(8).hex()}"
        with self._own_folder() as folder:
            try:
                with open(draft, "xb", opener=partial(_open_own, folder)) as file:
                    data = _pickled(made, shared)
                    file.write(self._checksum(name, data) + data)
                # A source may have been edited while it was compiled.
                if _fingerprint() == self._sources:
                    os.replace(draft, name, src_dir_fd=folder, dst_dir_fd=folder)
            finally:
                with suppress(FileNotFoundError):
                    os.unlink(draft, dir_fd=folder)

    @contextmanager
    def _own_folder(self) -> Iterator[int]:
        """Yield the open folder, so that it cannot be exchanged once it has been checked."""
        folder = _open_own(None, str(self.folder), os.O_RDONLY | os.O_DIRECTORY)
        try:
            yield folder
        finally:
            os.close(folder)


def _open_own(folder: int | None, name: str, flags: int) -> int:
    """Open a file or a folder. Raise `OSError` if it is a link, or if another user could write it."""
    opened = os.open(name, flags | os.O_NOFOLLOW, 0o600, dir_fd=folder)
    status = os.fstat(opened)
    if status.st_uid != os.geteuid() or status.st_mode & _WRITABLE_BY_OTHERS:
        os.close(opened)
        raise PermissionError(f"another user could have written {name}")
    return opened


def _fingerprint() -> bytes:
    """Return a hash of Python's version, and of the path and content of each source."""
    paths = list(map(str, _PACKAGE.glob("*.py")))
    for top in (shipped.RULES, shipped.STANDARDS, *(_PACKAGE / name for name in _CODE)):
        for folder, inner, names in os.walk(top, followlinks=True):
            inner[:] = [name for name in inner if name != "__pycache__"]
            paths += [f"{folder}/{name}" for name in names]
    found = hashlib.sha256(sys.version.encode())
    for path in sorted(paths):
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123 (a Path costs as much as the reading)
            content = file.read()
        found.update(b"%b\0%d\0%b" % (os.fsencode(path), len(content), content))
    return found.digest()


def _pickled(made: object, shared: Sequence[object]) -> bytes:
    positions = {id(each): position for position, each in enumerate(shared)}

    class Pickler(pickle.Pickler):
        def persistent_id(self, each: object) -> int | None:
            return positions.get(id(each))

    Pickler(output := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(made)
    return output.getvalue()


class _Unpickler(pickle.Unpickler):
    def __init__(self, data: bytes, shared: Sequence[object]) -> None:
        super().__init__(io.BytesIO(data))
        self._shared = shared

    def persistent_load(self, position: Any) -> object:
        return self._shared[position]

"""Say in words where a saved report differs from the one that was calculated again."""

import json
import math
from collections.abc import Iterator, Sequence
from typing import Any

from checker.report.wording import Json

Keys = tuple[str | int, ...]


def differences(saved: Json, fresh: Json, key: str, same_keys: bool) -> Iterator[str]:
    """Yield a sentence for each difference under `key`. Without `same_keys`, new keys do not count."""
    for keys, was, now in _found(saved.get(key), fresh[key], (key,), same_keys):
        yield f"{_place(keys, fresh)} is {_shown(was)} in the report, and {_shown(now)} when recomputed."


def _found(saved: Any, fresh: Any, keys: Keys, same_keys: bool) -> Iterator[tuple[Keys, Any, Any]]:
    """Numbers may differ in their last digits between machines."""
    if isinstance(saved, dict) and isinstance(fresh, dict):
        for key in {**saved, **fresh} if same_keys else saved:
            yield from _found(saved.get(key), fresh.get(key), (*keys, key), same_keys)
    elif isinstance(saved, list) and isinstance(fresh, list) and len(saved) == len(fresh):
        for index, pair in enumerate(zip(saved, fresh, strict=True)):
            yield from _found(pair[0], pair[1], (*keys, index), same_keys)
    elif saved != fresh:
        are_numbers = isinstance(saved, float) and isinstance(fresh, float)
        if not (are_numbers and math.isclose(saved, fresh, rel_tol=1e-9)):
            yield keys, saved, fresh


def _place(keys: Keys, report: Json) -> str:
    if keys[0] == "results" and keys[2:]:
        result = report["results"][keys[1]]
        subject = f" for {result['subject']}" if result["subject"] else ""
        return f"The {_words(keys[2:])} of “{result['title']}”{subject}"
    return f"The {_words(keys)}"


def _words(keys: Sequence[str | int]) -> str:
    kept = [key for key in keys if key not in ("value", "values")] or keys[-1:]
    words = (f"no. {key + 1}" if isinstance(key, int) else key.replace("_", " ") for key in kept)
    return ", ".join(words).replace(", no. ", " no. ")


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return f"a list of {len(value)}"
    if isinstance(value, bool) or value is None:
        return {True: "yes", False: "no", None: "not there"}[value]
    return (
        f"{value:.10g}" if isinstance(value, float) else json.dumps(value, ensure_ascii=False)[:80]
    )

"""The page's whole answer to an edit, beside a cold check by the first release."""

import itertools
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.first_release import first_release
from benchmarks.measuring import Figure, call, in_turns, timing
from checker.api.single import library_of
from checker.web.app import create_app

_EXAMPLE = "vrf-office-r32"


def figures() -> Iterator[Figure]:
    client = create_app(library_of(())).test_client()
    design, grams = client.post(f"/example/{_EXAMPLE}").get_json(), itertools.count(11_500)

    def edit() -> None:
        design["equipment"]["charge"] = f"{next(grams)} g"
        page = client.post("/check", data=json.dumps(design)).text
        if not all(part in page for part in ("the most is", 'id="chart"', "Apply")):
            raise RuntimeError("the answer lacks its limits, its chart or its fixes")

    with tempfile.TemporaryDirectory() as folder:
        check = timing(
            *first_release(Path(folder)), "check", Path(folder, "examples", f"{_EXAMPLE}.yaml")
        )
        whole, cold = in_turns(lambda: call(edit, repeats=3), check, rounds=7)
    yield Figure(
        "An edit's whole answer with limits, chart and fixes, against the first release's cold check",
        whole / cold,
        0.25,
        f"{whole:.3f} s against {cold:.2f} s, for the VRF office",
    )

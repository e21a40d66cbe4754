"""The page's whole answer to an edit, from a running server, beside a cold check by the first release."""

import itertools
import json
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

from benchmarks.first_release import first_release
from benchmarks.measuring import FLAMECHECK, Figure, call, in_turns, timing

_EXAMPLE = "vrf-office-r32"


def figures() -> Iterator[Figure]:
    serve = [*map(str, FLAMECHECK), "serve", "--port", "0"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            whole, cold = _times(server.stdout.readline().split()[1].rstrip("/"))
        finally:
            server.terminate()
    yield Figure(
        "An edit's whole answer with limits, chart and fixes, against the first release's cold check",
        whole / cold,
        0.25,
        f"{whole:.3f} s against {cold:.2f} s, for the VRF office",
    )


def _times(address: str) -> list[float]:
    def post(route: str, data: object) -> str:
        request = Request(
            address + route, json.dumps(data).encode(), {"Content-Type": "text/plain"}
        )
        with build_opener(ProxyHandler({})).open(request) as answer:
            return str(answer.read().decode())

    design, grams = json.loads(post(f"/example/{_EXAMPLE}", {})), itertools.count(11_500)

    def edit() -> None:
        design["equipment"]["charge"] = f"{next(grams)} g"
        page = post("/check", design)
        if not all(part in page for part in ("the most is", 'id="chart"', "Apply")):
            raise RuntimeError("the answer lacks its limits, its chart or its fixes")

    with tempfile.TemporaryDirectory() as folder:
        example = Path(folder, "examples", f"{_EXAMPLE}.yaml")
        check = timing(*first_release(Path(folder)), "check", example)
        return in_turns(lambda: call(edit, repeats=3), check, rounds=7)

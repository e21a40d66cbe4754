"""The page's answers to an edit, beside a cold check on the command line."""

import json
from collections.abc import Iterator

from benchmarks.measuring import EXAMPLES, FLAMECHECK, Figure, call, process
from checker.api.single import library_of
from checker.web.app import create_app


def figures() -> Iterator[Figure]:
    client = create_app(library_of(())).test_client()
    design = json.dumps(client.post("/example/vrf-office-r32").json)
    cold = process(*FLAMECHECK, "check", EXAMPLES / "vrf-office-r32.yaml").seconds

    def answered(route: str) -> None:
        if client.post(route, data=design).status_code != 200:
            raise RuntimeError(f"{route} failed")

    verdict, limits = call(lambda: answered("/check")), call(lambda: answered("/limits"))
    detail = (
        f"{verdict:.3f} s against {cold:.2f} s; the limits and their chart follow in {limits:.2f} s"
    )
    yield Figure(
        "An edit's form, verdict and margins, against a cold check", verdict / cold, 0.2, detail
    )

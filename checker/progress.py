"""Long jobs say how far they are. Whoever started them decides whether that is shown."""

from collections.abc import Callable
from contextvars import ContextVar

# Called with what is being done, how much of it is, and the total if that is known.
Listener = Callable[[str, int, int | None], None]

listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


def advance(job: str, done: int, total: int | None) -> None:
    if listen := listener.get():
        listen(job, done, total)

"""Which matcher a run uses."""

import os
from functools import cache

from ..model.problems import quoted, refusal
from . import plain
from .form import Matcher

VARIABLE = "PERMITLINT_MATCHER"


@cache
def _available() -> dict[str, Matcher]:
    try:
        from . import durable
    except ImportError:
        return {"python": plain.build}
    return {"durable": durable.build, "python": plain.build}


def matcher_name() -> str:
    """`durable` wherever it imports, unless the environment asks for the other."""
    wanted = os.environ.get(VARIABLE, "").strip().lower() or next(iter(_available()))
    if wanted in _available():
        return wanted
    if wanted == "durable":
        raise refusal(
            VARIABLE,
            "durable-rules is not installed here. It needs Python 3.11 or 3.12 and a C compiler, on Linux "
            "or macOS. Unset the variable to use the plain matcher, which gives the same report.",
        )
    raise refusal(VARIABLE, f"{quoted(wanted)} is not a matcher. Set it to durable or python, or unset it.")


def matcher(name: str) -> Matcher:
    return _available()[name]

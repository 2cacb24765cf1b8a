"""A named value that is written as a list of cases."""

from typing import Any

from ..language.syntax import parse
from ..model.problems import BadValue
from ..read.tree import Scalar
from .pack import PackFile, located

_SHAPE = "Give each case a `when` and a `then`, and end the list with one that has only `otherwise`."


def as_expression(file: PackFile, node: Any) -> Scalar:
    """The chain of `if`s that the cases stand for. An expression is returned as it is."""
    if isinstance(node, Scalar):
        return node
    *cases, last = node
    for case in () if file.vetted else node:
        with located(file, case):
            if case.keys() != ({"otherwise"} if case is last else {"when", "then"}):
                raise BadValue(_SHAPE)
        for part in case.values():
            with located(file, part):
                parse(part.text)
    chain = "".join(f"if {case['when'].text} then {case['then'].text} else " for case in cases)
    return Scalar(chain + last["otherwise"].text, node.location)

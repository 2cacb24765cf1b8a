"""What every reader produces: maps and lists of untyped text, each piece with its place."""

from typing import Any, NamedTuple

from ..model.problems import Location
from ..model.submission import Origin


class Scalar(NamedTuple):
    text: str
    location: Location
    #: A unit that the column's header gives.
    unit: str = ""
    #: The decimal places that a spreadsheet displays, where they differ from the text's.
    places: int | None = None
    origin: Origin | None = None

    @property
    def is_assumed(self) -> bool:
        return bool(self.origin and self.origin.basis)


class Map(dict[str, "Tree"]):
    __slots__ = ("keys_at", "location")

    def __init__(self, location: Location) -> None:
        self.location = location
        self.keys_at: dict[str, Location] = {}

    def put(self, key: str, value: "Tree", location: Location) -> None:
        self[key] = value
        self.keys_at[key] = location


class List(list["Tree"]):
    __slots__ = ("location",)

    def __init__(self, location: Location) -> None:
        self.location = location


Tree = Scalar | Map | List


def plain(tree: Tree) -> Any:
    """The same content as ordinary dictionaries, lists and strings."""
    if isinstance(tree, Scalar):
        return tree.text
    if isinstance(tree, Map):
        return {key: plain(value) for key, value in tree.items()}
    return [plain(item) for item in tree]

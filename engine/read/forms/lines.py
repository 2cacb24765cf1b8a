"""What a form is made of, once its cells have been grouped."""

from typing import NamedTuple

from ...model.problems import Location
from ..grid import Cell
from ..labels.written_units import Unit
from .headings import Heading


class Value(NamedTuple):
    cell: Cell
    column: int
    location: Location
    is_number: bool
    #: From its own cell or one beside it. Its label may give one instead.
    unit: Unit | None = None
    heading: Heading = Heading()


class Statement(NamedTuple):
    """A label and the values beside it."""

    #: The cells of words that go with the values, any of which may be the label proper.
    words: tuple[str, ...]
    values: tuple[Value, ...]
    symbol: str = ""
    #: The heading that it stands under.
    section: str = ""
    #: The words that follow the values.
    remark: str = ""
    #: It is part of a table to look things up in, or of a list of constants.
    is_lookup: bool = False
    #: It was picked out of a sentence, as `KB = 1` from a footnote.
    is_prose: bool = False

    @property
    def gives_way(self) -> bool:
        """Whether it counts only where nothing else on the form says the same thing."""
        return self.is_lookup or self.is_prose

    @property
    def label(self) -> str:
        return " ".join((self.words[0] if self.words else self.symbol).split()).rstrip(":= ")

    @property
    def location(self) -> Location:
        return self.values[0].location

    @property
    def has_numbers(self) -> bool:
        return self.values[0].is_number


class Title(NamedTuple):
    """Words on their own: a title, a section's heading or prose."""

    text: str
    location: Location


Line = Statement | Title

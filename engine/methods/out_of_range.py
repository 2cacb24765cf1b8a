"""The error that a numerical method raises outside its range."""


class OutOfRange(ArithmeticError):
    """The method has no meaning for these inputs. The message says why."""

import pytest

from permitlint.model.display import digits


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (6.59416, "6.594"),
        (10.0, "10"),
        (10.000028, "10.00003"),
        (1.99996, "1.99996"),
        (95.00000000000001, "95"),
        (130952.38, "130,952"),
        (0.000181, "0.000181"),
        (0.0, "0"),
    ],
)
def test_a_number_near_a_round_limit_keeps_the_digits_that_tell_them_apart(value, text):
    assert digits(value) == text

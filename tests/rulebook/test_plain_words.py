"""The shipped rule files speak in plain words."""

from collections import Counter

import pytest

from permitlint.rulebook.library import open_library
from permitlint.rulebook.pack import text

LIBRARY = open_library()
FIELDS = LIBRARY.vocabulary.fields


@pytest.mark.parametrize("section", ["fields", "results"])
def test_every_input_and_result_declares_a_label_of_its_own(section):
    labels = {
        f"{owner}: {name}": text(entry, "label")
        for file in LIBRARY.files
        for owner, entries in file.entries(section)
        for name, entry in entries.items()
    }
    assert len(labels) > 30
    assert [name for name, label in labels.items() if not label or "_" in label] == []
    assert [label for label, count in Counter(labels.values()).items() if count > 1] == []


def test_every_value_that_the_working_can_show_has_a_label():
    unlabelled = [
        name
        for file in LIBRARY.files
        for owner, entries in file.entries("derived")
        for name, entry in entries.items()
        if owner != "figure" and not text(entry, "label")
    ]
    assert unlabelled == []

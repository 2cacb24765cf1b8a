"""The shipped rule files speak in plain words."""

import re
from collections import Counter

import pytest

from permitlint.read.tree import plain
from permitlint.rulebook.library import open_library
from permitlint.rulebook.pack import text

LIBRARY = open_library()
FIELDS = LIBRARY.vocabulary.fields
#: What is typed in a submission and is no English word: keys, with or without their group, and choices.
KEYS = {
    word
    for name, field in FIELDS.items()
    for word in (name, name.rpartition(".")[2], *(field.type.choices.values if field.type.choices else ()))
    if "_" in word or "." in word
}
PROSE = ("title", "message", "fix", "passed", "say", "because", "note", "limit", "judgement", "says")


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


def test_a_title_says_must_if_the_rule_can_fail_and_otherwise_should():
    def verb(rule):
        return "must" if any(check.level == "fail" for check in rule.checks) else "should"

    assert [rule.id for rule in LIBRARY.rules() if not re.search(rf"\b{verb(rule)}\b", rule.title)] == []


def prose(node, key=""):
    """Every text that a report can show, with the quoted phrases that expressions put into it."""
    if isinstance(node, dict):
        for name, value in node.items():
            yield from prose(value, name) if name not in ("example", "examples", "starter") else ()
    elif isinstance(node, list):
        for value in node:
            yield from prose(value, key)
    elif isinstance(node, str) and (key in PROSE or key == "not_checked"):
        yield re.sub(r"\{[^{}]*\}", "", node)
        for expression in re.findall(r"\{([^{}]*)\}", node):
            yield from prose(expression)
    elif isinstance(node, str) and key not in ("help", "hint", "about", "label"):
        yield from (phrase for phrase in re.findall(r"'([^']*)'", node) if " " in phrase)


def test_no_shipped_words_show_a_key_outside_backticks():
    bare = [
        (file.jurisdiction, file.name, word)
        for file in LIBRARY.files
        for words in prose(plain(file.whole))
        for word in re.findall(r"\w+(?:\.\w+)*", re.sub(r"`[^`]*`", "", words))
        if word in KEYS
    ]
    assert bare == []

"""Ordinary sites draw nothing, and a typing slip that cuts a source's VOC draws something."""

import re

import pytest

import permitlint
from ordinary_sites import STATES, ordinary_site
from support import assess

SEEDS = range(5)
_NUMBER = re.compile(r"[\d.]+")


def remarks(report):
    return {(each.rule, each.source, each.status) for each in report.findings if each.status != "pass"}


def with_a_digit_dropped(value):
    """Each digit in turn, and the number a place too far to the right."""
    number = _NUMBER.match(str(value))
    if not number or isinstance(value, bool):
        return []
    digits, unit = number[0], str(value)[number.end() :]
    shorter = {digits[:at] + digits[at + 1 :] for at in range(len(digits)) if digits[at] != "."}
    return [f"{each:g}{unit}" for each in sorted({float(digits) / 10, *map(float, shorter - {"", "."})})]


def slips(content):
    """Whether a new finding is drawn, for each slip that cuts its source's VOC as submitted by 30%."""
    before = assess(content)
    for index, source in enumerate(content["sources"]):
        for name, slipped in [(key, each) for key in source for each in with_a_digit_dropped(source[key])]:
            sources = [each | {name: slipped} if each is source else each for each in content["sources"]]
            for after in permitlint.check(content | {"sources": sources}).submissions:
                was, now = (report.sources[index].as_submitted["voc_tpy"] for report in (before, after))
                if now is not None and now <= 0.7 * was:
                    yield f"{name} {source[name]} as {slipped}", bool(remarks(after) - remarks(before))


@pytest.mark.parametrize("state", STATES)
def test_an_ordinary_site_draws_no_finding(state):
    for seed in SEEDS:
        report = assess(ordinary_site(state, seed))
        assert (remarks(report), report.doubts) == (set(), ())


@pytest.mark.parametrize("state", STATES)
def test_nine_in_ten_dropped_digits_that_cut_the_voc_draw_a_finding(state):
    tried = [each for seed in SEEDS for each in slips(ordinary_site(state, seed))]
    missed = [slip for slip, caught in tried if not caught]
    assert len(tried) > 40
    assert len(missed) <= len(tried) / 10, missed

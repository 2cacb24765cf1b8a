from datetime import date

import pytest

from permitlint.judge.assessment import judge_for
from permitlint.language.compiler import Compiler
from permitlint.language.decisions import Deferred
from permitlint.match import plain
from permitlint.model.problems import BadValue
from permitlint.model.unknown import Unknown
from permitlint.read.documents import read_mapping
from permitlint.rulebook.library import open_library
from support import LOAD, site

MONTHS = {f"2025-{month:02}": f"{month} bbl" for month in range(1, 13)} | {"2026-01": "20 bbl"}
CONTENT = site(
    "TX",
    LOAD | {"sample": {"date": "2024-02-29"}, "monthly_throughput": MONTHS},
    LOAD | {"id": "L2", "throughput": None},
)


def compiled(source):
    return Compiler(open_library().vocabulary, {}, {"loop": "loop"}, ("loading",)).compile(source)


def sheet():
    library = open_library()
    submission = read_mapping(CONTENT).bound(library.vocabulary)
    return judge_for(library.rulebook("TX")).site(submission, date(2026, 3, 2)).sheet("L1")


@pytest.mark.parametrize(
    ("source", "truth"),
    [
        ("temperature == 21.11111111111 C", True),
        ("temperature < 21.11111111111 C", False),
        ("temperature + 5 C == 79 F", True),
        ("throughput == 5.5 MMgal/yr", True),
        ("voc_tpy > 13000 lb/yr and (voc_tpy as lb/yr) < 13200", True),
        ("1 + 2 * 3 ^ 2 == 19", True),
        ("sample.date + 1 year == 2025-02-28", True),
        ("as_of - sample.date == 732 days", True),
        ("fill in [bottom, submerged] and liquid != gasoline", True),
        ("rvp > 3 psia", None),
        ("not rvp > 3 psia", None),
        ("rvp > 3 psia or fill == submerged", True),
        ("rvp > 3 psia and fill == splash", False),
        ("shown(rvp > 3 psia)", False),
        ("facility.status in [new, operating]", True),
        ("(if facility.status == new then 5 else 7) < 8", True),
        ("(if facility.status == new then 5 else 7) < 6", None),
        ("sum(voc_tpy over loadouts) <= 6 tpy", False),
        ("sum(voc_tpy over loadouts) <= 7 tpy", None),
        ("sum(voc_tpy over tanks) == 0", True),
        ("count(given(throughput) over sources) == 1", True),
        ("highest(rolling_years(monthly_throughput)) == 97 bbl/yr", True),
        ("highest(calendar_years(monthly_throughput)) == 78 bbl/yr", True),
        ("highest_period(rolling_years(monthly_throughput)) == 'February 2025 to January 2026'", True),
        ("what_if(loading_factor with saturation_factor = 1.2) == 2 * loading_factor", True),
        ("1 / (temperature as F - 70) > 0", None),
    ],
)
def test_a_condition_is_true_false_or_undecided(source, truth):
    value = compiled(source).evaluate(sheet())
    assert (None if isinstance(value, Unknown) else value) is truth
    assert Deferred([compiled(source)], plain.build).decide(sheet()) == (truth,)


def test_only_unknowns_that_could_change_the_answer_are_asked_for():
    value = compiled("(rvp > 3 psia and fill == splash) or api_gravity > 40 API").evaluate(sheet())
    assert value.missing == {"api_gravity"}


def test_a_condition_too_large_to_expand_is_still_decided():
    source = " and ".join(f"(rvp > {limit} psia or temperature > {limit} F)" for limit in range(1, 12))
    assert Deferred([compiled(source)], plain.build).decide(sheet()) == (True,)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("temprature > 95 F", "Did you mean temperature"),
        ("temperature > 95 psig", "wrong kind of unit"),
        ("temperature > 95", "such as 1 °F"),
        ("temperature > throughput", "needs a quantity in °F"),
        ("fill == submarged", "Did you mean submerged"),
        ("fill in [splash, top]", "top is not a choice"),
        ("voc_fraction > 85", "Write 85%"),
        ("diameter > 3 ft", "for tank sources"),
        ("temperature = 95 F", "Equality is written =="),
        ("(temperature > 95 F", "Expected"),
        ("__import__('os')", "no function"),
        ("loop", "in terms of itself"),
        ("(" * 100 + "1" + ")" * 100, "nested too deeply"),
    ],
)
def test_a_faulty_expression_is_refused(source, words):
    with pytest.raises(BadValue, match=words):
        compiled(source)
